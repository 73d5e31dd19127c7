// Formulas as people type them, in every spelling of every operation.
import fc from 'fast-check';

/**
 * For each kind of formula, its forms. A capital in «» is a part of that kind: an Integer, a
 * Boolean or an Array. A part gets brackets more often than not, so that most texts can be read.
 */
type Grammar = Record<'I' | 'B' | 'A', { leaves: string[]; forms: string[] }>;

const split = (text: string) => text.trim().split(/ {2,}|\n\s*/);

const RANGES = split(`0 ≤ i < «I»   «I» ≥ i > 0   0 ≤ i ∧ i ≤ «I» ∧ «B»   i = «I» ∨ i = 0   false`);
const PAIRS = split(`0 ≤ i < j < «I»   0 ≤ j ≤ i ≤ «I» ∧ «B»   0 ≤ i, j < «I»   i, j ∈ [0..«I»)`);

function quantified(signs: string, term: string): string[] {
  return signs.split(' ').map((sign, position) => {
    const [open, close] = position % 3 === 1 ? '⟨⟩' : '()';
    const inside =
      position % 2 === 0 ? `i: ${RANGES[position % 5]}` : `i, j: ${PAIRS[(position >> 1) % 4]}`;
    return `${open}${sign} ${inside}: ${term}${close}`;
  });
}

/** What the calculator reads too. */
export const NOTATION: Grammar = {
  I: {
    leaves: split(`x  y  i  j  e  0  1  2  12  a.i  a.0  a.length  |a|  2x  3y²`),
    forms: [
      ...split(`
        «I» + «I»   «I» − «I»   «I» · «I»   «I» div «I»   «I» mod «I»   «I» rem «I»   «I» quot «I»
        «I» / «I»   −«I»   +«I»   «I»²   «I»^2   «I»^«I»   2(«I»)   |(«I»)|   abs(«I»)   |«A»|
        floor((«I») / («I»))   trunc((«I») / 2)   Math.floor((«I») / 2)   Math.max(«I», «I»)
        max(«I», «I»)   min(«I», «I», «I»)   «I» ↑ «I»   «I» ↓ «I»   «I» max «I»   «I» min «I»
        «A»(«I»)   «A»[«I»]   «A».(«I»)   «A».x   #(«B»)   (if «B» then «I» else «I»)
        «I» ↑ −∞   +∞ ↓ «I»   «I» ↓ infinity`),
      ...quantified('Σ Π ↑ ↓ MAX MIN SUM PRODUCT S max ∑', '«I»'),
      ...quantified('# N #', '«B»'),
    ],
  },
  B: {
    leaves: split(`p  q  true  false  x < y  0 ≤ i`),
    forms: [
      ...split(`
        «I» < «I»   «I» ≥ «I»   «I» = «I»   «I» ≠ «I»   «I» ≤ «I» < «I»   «I» > «I» ≥ «I» = «I»
        «I» < x ∧ x ≤ «I»   «B» ∧ «B»   «B» ∧ «B» ∧ «B»   «B» ∨ «B»   «B» ⇒ «B»   «B» ⇐ «B»
        «B» ≡ «B»   «B» ≢ «B»   («B») = («B»)   ¬«B»   not «B»   (if «B» then «B» else «B»)`),
      ...quantified('∀ ∃ forall A E', '«B»'),
    ],
  },
  A: { leaves: ['a', 'b'], forms: ['(«A»; «I»: «I»)', '[«I», «I»]', 'a', 'b'] },
};

/** The names that `inFile` declares, and what needs declarations. */
export const IN_FILE: Grammar = extended(NOTATION, {
  I: `LIMIT   −LIMIT   STEP   t   o.t   o.x   g   g(«I»)   g(o, «I»)   g.x   twice(«I»)   twice.(«I»)
      m(«I», «I»)   m[«I»][«I»]   m.i.j   m.0.1   {u: «I», v: «B»}.u   («I», «B»).0   ?u`,
  B: `P   Q   R   P[x := «I»]   Q(x, y := «I», «I»)   R[y\\«I»]   («B»)[x := «I»]   includes(«A», «I»)
      wp("x := «I»", «B»)   wp("if «B» → y := «I» [] «B» → a(«I») := 0 fi", P)`,
  A: `row   o.row   made   append(«A», «I»)   (ARRAY i: 0 ≤ i < «I»: «I»)   m(«I»)`,
});

export const TYPESCRIPT: Grammar = {
  I: {
    leaves: split(`x  y  i  0  2  -1  LIMIT  -LIMIT  a.length  o.t  o.x`),
    forms: split(`
      («I») + («I»)   («I») - («I»)   («I») * («I»)   («I») % («I»)   («I») ** («I»)   -(«I»)
      Math.floor((«I») / («I»))   Math.trunc((«I») / 2)   Math.abs(«I»)   Math.max(«I», «I»)
      Math.max(«I», -Infinity)   «A»[«I»]   m[«I»][«I»]   ((«B») ? («I») : («I»))   twice(«I»)   g(o, «I»)
      sum(«I», «I», (i) => «I»)   count(0, «I», (j) => «B»)   product(0, «I», (i) => «I»)
      over(0, «I»).max((i) => «I»)   over(0, «I»).over((j) => [0, j]).where((j, i) => «B»).sum((j, i) => «I»)`),
  },
  B: {
    leaves: split(`p  q  true  x < y`),
    forms: split(`
      («I») < («I»)   («I») >= («I»)   («I») === («I»)   («B») !== («B»)   («I») <= x && x < («I»)
      («B») && («B»)   («B») || («B»)   !(«B»)   forAll(«I», «I», (i) => «B»)   exists(0, «I», (x) => «B»)`),
  },
  A: { leaves: ['a', 'b', 'o.row'], forms: ['[«I», «I»]', 'a'] },
};

function extended(grammar: Grammar, more: Record<keyof Grammar, string>): Grammar {
  const add = (kind: keyof Grammar) => {
    const all = split(more[kind]);
    return {
      leaves: [...grammar[kind].leaves, ...all.filter((form) => !form.includes('«'))],
      forms: [...grammar[kind].forms, ...all.filter((form) => form.includes('«'))],
    };
  };
  return { I: add('I'), B: add('B'), A: add('A') };
}

export function formulas(grammar: Grammar, kind: keyof Grammar, depth = 3): fc.Arbitrary<string> {
  const { leaves, forms } = grammar[kind];
  const leaf = fc.constantFrom(...leaves);
  if (depth === 0) return leaf;
  const compound = fc.constantFrom(...forms).chain((form) => {
    const pieces = form.split(/«(.)»/).map((piece, position) => {
      if (position % 2 === 0) return fc.constant(piece);
      const part = formulas(grammar, piece as keyof Grammar, depth - 1);
      const mayBracket = (text: string) => grammar !== TYPESCRIPT && / /.test(text);
      return fc
        .tuple(part, fc.nat(3))
        .map(([text, n]) => (n > 0 && mayBracket(text) ? `(${text})` : text));
    });
    return fc.tuple(...pieces).map((texts) => texts.join(''));
  });
  return fc.oneof({ weight: 1, arbitrary: leaf }, { weight: 4, arbitrary: compound });
}

/** With the plainest parts. */
export const eachForm = (grammar: Grammar) =>
  Object.values(grammar)
    .flatMap(({ leaves, forms }) => [...leaves, ...forms])
    .map((form) => form.replace(/«(.)»/g, (_, kind) => grammar[kind].leaves[0]));

/** A file whose program `f` has these statements. */
export const inFile = (statements: string) => `
type O = { t, x, row: array }
con LIMIT = 100
con STEP = LIMIT + 1
define twice(n) = 2 · n
define g(o: O, y) = t + x + y
define made(o: O) = append(row, 0)
program f(o: O, m: matrix, e, q: boolean)
P: 0 ≤ x < y
Q: x + i = y
R: P ∨ p
x, y, i, j, p, a, b := 0, 0, 0, 0, true, [1], [2];
${statements}
`;

export const inTypeScript = (value: string) => `
import { count, exists, forAll, over, product, sum } from 'feijen-post-office/contracts';
interface O { t: number; x: number; row: number[] }
const LIMIT = 100;
function twice(n: number): number { return 2 * n; }
function g(o: O, y: number): number { return o.t + o.x + y; }
export function f(o: O, m: number[][], x: number, y: number, i: number, p: boolean, q: boolean, a: number[], b: number[]): void {
  const value = ${value};
}`;
