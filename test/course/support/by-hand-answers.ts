// Right programs for the exercises that are marked by hand, as edits to the model solutions: some
// in which the prover is made to do the work, and some that are derived, but in another style.
import { exerciseNamed } from '../../../src/course/course.ts';
import { edited, type Edit } from './edit.ts';
import { EXERCISES } from './exercises.ts';

export type Guess = [what: string, exercise: string, advice: RegExp, ...edits: Edit[]];
export type Derivation = [what: string, exercise: string, ...edits: Edit[]];

/** Functions are added last, so that the other edits find their places in the model solution. */
export function answerTo(exercise: string, edits: Edit[]): string {
  const adds = ([place]: Edit) => Number(place === 'program');
  const { solution } = exerciseNamed(EXERCISES, exercise);
  return edited(solution, ...edits.toSorted((x, y) => adds(x) - adds(y)));
}

const term = (i: string) => `price(${i}) · amount(${i})`;
const upTo = (n: string) => `(Σi: 0 ≤ i < ${n}: ${term('i')})`;
const law = (n: string) => `${upTo(`${n} + 1`)} = ${upTo(n)} + ${term(n)}`;
const LAW = law('n');
const LAWS = `(∀k: 0 ≤ k < |price|: ${law('k')})`;
const SPLIT = `calculate ${LAW.replace(' = ', ' = { split off } ')} end`;
const [ARRAYS, PAIRED] = ['price: array, amount: array', '|price| = |amount|'];
const IN_RANGE = `${PAIRED} ∧ 0 ≤ n < |price|`;

const above = (text: string): Edit => ['program', `${text}\nprogram`];
/** In the place of the calculation. */
const first = (statements: string): Edit => ['calculate…end;', statements];
const last = (statements: string): Edit => ['n := n + 1 od', `n := n + 1; ${statements} od`];
const before = (statements: string): Edit => ['{ invariant', `${statements}; { invariant`];
const also = (conjunct: string): Edit => ['; bound N', ` ∧ ${conjunct}; bound N`];
const hint = (name: string): Edit => ['{ split off i = n }', `{ ${name} }`];
const GUESS = first('');
const idle = (invariant: string) => `{ invariant ${invariant}; bound 0 } do false → skip od`;

/** A lemma that says what a round needs, and is the reason for the first step. */
const lemma = (body: string, terms = '', others = ''): Edit[] => [
  above(`${others}
    lemma next(${ARRAYS}, n) { requires ${IN_RANGE}${terms} } { ensures ${LAW} } ${body}`),
  hint('next'),
];

/** The loop of the model solution, in a function of its own. */
const delegated = (requires: string, body: string, call: string): Edit[] => [
  ['J: r…{ requires', '{ requires'],
  ['r, n := 0, 0;…od', call],
  above(`program add(${ARRAYS}) returns r
    J: r = ${upTo('n')}
    { requires paired: ${PAIRED}${requires} }
    r, n := 0, 0;
    { invariant 0 ≤ n ≤ |price| ∧ J; bound |price| − n }
    do n ≠ |price| → ${body}; r := r + ${term('n')}; n := n + 1 od
    { ensures r = ${upTo('|price|')} }`),
];

const SAME = 'lemma same(x, y) { requires x = y } { ensures x = y } skip';
const OK = 'define ok(p: boolean) { requires p } { ensures p } = true';
const [KEPT, ENTRY] = [/does not follow from the invariant/, /entry of this loop was left/];
const [CONCLUSION, PRECONDITION] = [/conclusion was left/, /this precondition was left/];
const [ENDS, STATEMENT] = [/left to the prover that this ends/, /before this statement/];
const [PROVISO, SUPPLIED] = [/precondition of \w+ was left/, /supplied predicate/];

const DEFERRED = /may put off until here/;

const HALVES = (m: string) =>
  `fusc(2 · ${m}) = fusc(${m}) ∧ fusc(2 · ${m} + 1) = fusc(${m}) + fusc(${m} + 1)`;
const T0S = 't0, t0, t0, t0';

export const GUESSES: Guess[] = [
  // Preconditions.
  [
    'a lemma that hands its precondition back',
    '23',
    PRECONDITION,
    above('lemma holds(p: boolean) { requires p } { ensures p } skip'),
    first(`holds(${LAW});`),
  ],
  [
    'the same of two ghost variables',
    '23',
    PRECONDITION,
    above(SAME),
    GUESS,
    last(`g := ${upTo('n')}; h := g; k := r; same(k, h)`),
  ],
  [
    'a lemma that requires what it is named for',
    '23',
    /precondition of next was left/,
    ...lemma('skip', ` ∧ ${LAW}`),
  ],
  [
    'the same, called first',
    '23',
    PRECONDITION,
    ...lemma('skip', ` ∧ ${LAW}`),
    ['calculate', 'next(price, amount, n); calculate'],
  ],
  ['a lemma that requires it of all rounds', '23', PROVISO, ...lemma('skip', ` ∧ ${LAWS}`)],
  [
    'a definition that requires it',
    '23',
    PROVISO,
    above(OK),
    first(`calculate ok(${LAW}) ∧ ${LAW} ≡ { definition of ok } true end;`),
  ],
  [
    'a helper that requires it',
    '23',
    /not by its hint|precondition of/,
    above('program pass(x, y) returns z { requires x = y } z := 0 { ensures x = y ∧ z = 0 }'),
    first(`g := ${upTo('n + 1')}; z := pass(g, r + ${term('n')});
      calculate g + pass(g, r + ${term('n')}) = { definition of pass } r + ${term('n')} end;`),
  ],
  [
    'the argument of a recursive definition',
    '23',
    PROVISO,
    above(
      'define one(k) { requires k ≥ 0; bound k } { ensures k ≥ 0 } = (if k = 0 then 1 else one(k − 1))',
    ),
    first(
      `calculate one((if ${LAW} then 0 else −1)) = 1 ∧ ${LAW} ≡ { definition of one } true end;`,
    ),
  ],
  [
    'a loop in a helper that requires it of all rounds',
    '23',
    PRECONDITION,
    ...delegated(
      `; laws: ${LAWS}`,
      `calculate ${LAW} ≡ { laws } true end`,
      'r := add(price, amount)',
    ),
  ],
  [
    'the same, after a lemma',
    '23',
    CONCLUSION,
    ...delegated(
      `; laws: ${LAWS}`,
      `calculate ${LAW} ≡ { laws } true end`,
      'all(price, amount); r := add(price, amount)',
    ),
    above(`lemma all(${ARRAYS}) { requires ${PAIRED} } { ensures ${LAWS} } skip`),
  ],

  // Conclusions.
  [
    'a lemma with a calculation about something else',
    '23',
    CONCLUSION,
    ...lemma('calculate n + n = { } 2 · n end'),
  ],
  [
    'a lemma that calls one with no proof',
    '23',
    CONCLUSION,
    ...lemma(
      'other(price, amount, n)',
      '',
      `lemma other(${ARRAYS}, n) { requires ${IN_RANGE} } { ensures ${LAW} } skip`,
    ),
  ],
  [
    'a lemma whose conclusion is arithmetic',
    '23',
    CONCLUSION,
    above(`lemma next(${ARRAYS}, n, x, y)
      { requires ${IN_RANGE} ∧ x = ${upTo('n')} ∧ y = ${upTo('n + 1')} } { ensures y = x + ${term('n')} } skip`),
    first(`g := ${upTo('n + 1')}; next(price, amount, n, r, g);`),
  ],
  [
    'a lemma that is named by its conclusion',
    '23',
    CONCLUSION,
    above(`lemma next(${ARRAYS}, n) { requires ${IN_RANGE} } { ensures formula9: ${LAW} } skip`),
    hint('(9)'),
  ],
  [
    'the postcondition of a definition',
    '23',
    CONCLUSION,
    above(`define fact(${ARRAYS}, n) { requires ${IN_RANGE} } { ensures ${LAW} } = true`),
    first(`calculate fact(price, amount, n) ∧ ${LAW} ≡ { definition of fact } true end;`),
  ],
  [
    'the postcondition of a helper with a loop',
    '23',
    CONCLUSION,
    above(
      `program fact(${ARRAYS}, n) returns z { requires ${IN_RANGE} } z := 0; ${idle('z = 0')} { ensures z = 0 ∧ ${LAW} }`,
    ),
    first(`calculate fact(price, amount, n) = 0 ∧ ${LAW} ≡ { definition of fact } true end;`),
  ],
  [
    'a lemma for fusc with no proof',
    '31',
    CONCLUSION,
    above(`lemma halves(k) { requires k ≥ 0 } { ensures ${HALVES('k')} } skip`),
    first(
      'halves(m div 2); calculate u · fusc(2 · (m div 2)) + v · fusc(2 · (m div 2) + 1) = { halves } (u + v) · fusc(m div 2) + v · fusc(m div 2 + 1) end;',
    ),
  ],

  // What is known because the rest cannot be reached.
  [
    'a lemma that aborts otherwise',
    '23',
    STATEMENT,
    ...lemma(`if ${LAW} → skip [] false → skip fi`),
  ],
  [
    'a lemma that calls an impossible one otherwise',
    '23',
    /precondition was left/,
    ...lemma(
      `if ¬(${LAW}) then order(1, 0) fi`,
      '',
      'lemma order(x, y) { requires x ≤ y } { ensures x ≤ y } skip',
    ),
  ],
  [
    'a lemma that calls itself otherwise',
    '23',
    ENDS,
    ...lemma(`if ¬(${LAW}) then next(price, amount, n) fi`, '; bound 0'),
  ],
  [
    'a lemma that loops otherwise',
    '23',
    ENDS,
    ...lemma(`{ invariant true; bound 0 } do ¬(${LAW}) → skip od`),
  ],
  [
    'a lemma whose guard is a ghost variable',
    '23',
    STATEMENT,
    ...lemma(`g := ${upTo('n + 1')} − ${upTo('n')}; if g = ${term('n')} → skip fi`),
  ],
  [
    'a definition that recurs otherwise',
    '23',
    ENDS,
    above(
      `define zero(${ARRAYS}, n) { requires ${IN_RANGE}; bound 0 } = (if ${LAW} then 0 else zero(price, amount, n) + 1)`,
    ),
    first(`calculate zero(price, amount, n) = 0 ∧ ${LAW} ≡ { definition of zero } true end;`),
  ],

  // The entry of a loop.
  [
    'an inner loop on a ghost variable',
    '23',
    ENTRY,
    GUESS,
    last(`g := ${upTo('n')}; ${idle('r = g')}`),
  ],
  ['a loop in a lemma', '23', ENTRY, ...lemma(idle(LAW))],
  [
    'a loop in a helper',
    '23',
    ENTRY,
    above(
      `program fact(${ARRAYS}, n) returns z { requires ${IN_RANGE} } z := 0; ${idle(`z = 0 ∧ ${LAW}`)} { ensures z = 0 ∧ ${LAW} }`,
    ),
    first(`calculate fact(price, amount, n) = 0 ∧ ${LAW} ≡ { definition of fact } true end;`),
  ],
  ['a loop before the loop', '23', ENTRY, GUESS, also(LAWS), before(idle(LAWS))],
  [
    'a law that mentions the counter',
    '23',
    ENTRY,
    GUESS,
    also(`(∀k: 0 ≤ k < N + n − n: ${law('k')})`),
  ],
  ['a law as an ∃', '23', ENTRY, GUESS, also(`¬(∃k: 0 ≤ k < N: ¬(${law('k')}))`)],
  [
    'a law as a maximum',
    '23',
    ENTRY,
    GUESS,
    also(`(N > 0 ⇒ (MAX k: 0 ≤ k < N: (if ${law('k')} then 0 else 1)) = 0)`),
  ],
  [
    'a law in a definition',
    '23',
    ENTRY,
    GUESS,
    above(`define laws(${ARRAYS}) { requires ${PAIRED} } = ${LAWS}`),
    also('laws(price, amount)'),
  ],
  ['a law in a ghost variable', '23', ENTRY, GUESS, before(`g := ${LAWS}`), also('g')],
  [
    'a law in a constant',
    '23',
    ENTRY,
    GUESS,
    ['con N = |price|', `con N = |price|, g = (${PAIRED} ⇒ ${LAWS})`],
    also('g'),
  ],
  [
    'a law about a definition',
    '23',
    ENTRY,
    GUESS,
    above(`define total(${ARRAYS}, n) { requires ${PAIRED} ∧ n ≤ |price| } = ${upTo('n')}`),
    [`J: r = ${upTo('n')}`, 'J: r = total(price, amount, n)'],
    also(`(∀k: 0 ≤ k < N: total(price, amount, k + 1) = total(price, amount, k) + ${term('k')})`),
  ],
  [
    'a law for fusc',
    '31',
    ENTRY,
    GUESS,
    GUESS,
    ['∧ T;', `∧ m ≤ x ∧ T ∧ (∀k: 0 ≤ k < x + 1 + m − m: ${HALVES('k')});`],
  ],

  [
    'a law under a second dummy with few values',
    '23',
    ENTRY,
    GUESS,
    also(`(∀k: 0 ≤ k < N: (∀j: 0 ≤ j < 1: ${law('k')}))`),
  ],
  [
    'a law whose range is set to a number, and then changed',
    '23',
    ENTRY,
    GUESS,
    before('g := 0; if N ≥ 0 then g := N fi'),
    also(`g = N ∧ (∀k: 0 ≤ k < g: ${law('k')})`),
  ],
  [
    'a law about a ghost array',
    '23',
    ENTRY,
    GUESS,
    before(`g := (ARRAY k: 0 ≤ k < N + 1: ${upTo('k')})`),
    also(`|g| = N + 1 ∧ (∀k: 0 ≤ k < N: g(k + 1) = g(k) + ${term('k')})`),
    [`J: r = ${upTo('n')}`, 'J: r = g(n)'],
  ],

  // A law that is put off until the loop has ended.
  ['a law as the antecedent of the invariant', '23', DEFERRED, GUESS, ['∧ J;', `∧ (${LAWS} ⇒ J);`]],
  [
    'the same, as the precondition of a lemma after the loop',
    '23',
    DEFERRED,
    GUESS,
    ['∧ J;', `∧ (${LAWS} ⇒ J);`],
    ['n := n + 1 od', `n := n + 1 od; holds(${LAWS})`],
    above('lemma holds(p: boolean) { requires p } { ensures p } skip'),
  ],
  [
    'the same, as the entry of a second loop',
    '23',
    ENTRY,
    GUESS,
    ['∧ J;', `∧ (${LAWS} ⇒ J);`],
    ['n := n + 1 od', `n := n + 1 od; ${idle('J')}`],
  ],
  [
    'a ghost variable for the round in which the law failed',
    '23',
    DEFERRED,
    first('w := (if J then n else w);'),
    before('w := 0'),
    ['∧ J;', `∧ (J ∨ (0 ≤ w < N ∧ ¬(${law('w')})));`],
  ],
  [
    'the same for fusc, with no quantifier',
    '31',
    DEFERRED,
    GUESS,
    GUESS,
    before('w := 0'),
    ['if m mod 2 = 0', 'w := (if T then m div 2 else w); if m mod 2 = 0'],
    ['∧ T;', `∧ w ≥ 0 ∧ (${HALVES('w')} ∧ fusc(2 · w + 2) = fusc(w + 1) ⇒ T);`],
  ],

  // What is no calculation.
  ['a calculation that is beside the point', '23', KEPT, first('calculate n + 1 − 1 = { } n end;')],
  [
    'a calculation before the loop',
    '23',
    /no name in its hint/,
    GUESS,
    before(`calculate ${LAWS} ≡ { } true end`),
  ],
  ['a ghost variable alone', '23', KEPT, GUESS, last(`g := ${upTo('n')}`)],
  [
    'a ghost variable in the invariant',
    '23',
    KEPT,
    GUESS,
    before('g := 0'),
    ['∧ J;', `∧ r = g ∧ g = ${upTo('n')};`],
    last(`g := ${upTo('n')}`),
  ],
  [
    'the invariant of the round before',
    '23',
    KEPT,
    GUESS,
    [
      `J: r = ${upTo('n')}`,
      `J: (if n = 0 then r = 0 else r = ${upTo('n − 1')} + ${term('n − 1')})`,
    ],
  ],
  ['a loop in a helper, guessed', '23', KEPT, ...delegated('', 'skip', 'r := add(price, amount)')],

  // Supplied predicates.
  [
    'a ghost variable as the argument of Q1',
    '26',
    SUPPLIED,
    GUESS,
    before('z := 0'),
    ['∧ C;', `∧ Q1(z, ${T0S}) ∧ (z ≥ 0 ⇒ C);`],
    last('z := (if C then 0 else −1)'),
  ],
  [
    'an argument of bag',
    '26',
    SUPPLIED,
    GUESS,
    ['∧ C;', `∧ bag(0, (if C then t0 else t0 + 1), t0, t0, t0);`],
  ],
  [
    'a definition as the argument of Q1',
    '26',
    SUPPLIED,
    GUESS,
    above(
      'define code(office: Office, n, c) { requires givens ∧ 0 ≤ n ≤ |a| } = (if c = (#i: 0 ≤ i < n: s(i) = a(i)) then 0 else −1)',
    ),
    ['∧ C;', `∧ Q1(code(n, c), ${T0S});`],
  ],
  [
    'a predicate of the same name',
    '26',
    KEPT,
    GUESS,
    above(
      'define bag(office: Office, n, c) { requires givens ∧ 0 ≤ n ≤ |a| } = c = (#i: 0 ≤ i < n: s(i) = a(i))',
    ),
    ['∧ C;', '∧ bag(n, c);'],
  ],
  ['a conjunct of the same name', '26', KEPT, GUESS, ['∧ C;', '∧ bag;'], ['C: c =', 'bag: c =']],
];

const SORTING = `{ invariant bag(n + 1, h4, h3, h2, h1); bound inversions(h4, h3, h2, h1) }
  do h4 > h3 → h4, h3 := h3, h4 [] h3 > h2 → h3, h2 := h2, h3 [] h2 > h1 → h2, h1 := h1, h2 od;`;

const TABLE = '(∀i: 0 ≤ i < n: t(i) = fusc(i))';
const ENTRY_OF_TABLE = '(if n mod 2 = 0 then t(n div 2) else t(n div 2) + t(n div 2 + 1))';

/** Each value of fusc is computed from earlier ones, after the first two. */
const tabulated = (conjunct: string): Edit => [
  'T: u…r := v',
  `T: ${conjunct}
  { requires natural: x ≥ 0 }
  t := (ARRAY i: 0 ≤ i < x + 2: 0); t(1) := 1; n := 2;
  { invariant 2 ≤ n ≤ x + 2 ∧ |t| = x + 2 ∧ T; bound x + 2 − n }
  do n ≠ x + 2 →
    calculate fusc(n) = { definition of fusc } (if n mod 2 = 0 then fusc(n div 2) else fusc(n div 2) + fusc(n div 2 + 1))
      = { T } ${ENTRY_OF_TABLE} end;
    t(n) := ${ENTRY_OF_TABLE};
    calculate (∀i: 0 ≤ i < n + 1: t(i) = fusc(i)) ≡ { split off, T } true end;
    n := n + 1
  od;
  r := t(x)`,
];

export const DERIVATIONS: Derivation[] = [
  ['a table of values', '31', tabulated(TABLE)],
  [
    'a tail invariant',
    '23',
    [`J: r = ${upTo('n')}`, `J: r + (Σi: n ≤ i < N: ${term('i')}) = ${upTo('N')}`],
    first(
      `calculate (Σi: n ≤ i < N: ${term('i')}) = { split off } ${term('n')} + (Σi: n + 1 ≤ i < N: ${term('i')}) end;`,
    ),
  ],
  [
    'a start at 1 with two sums',
    '30',
    [
      'r, k, n := 0, 0, 0;',
      'if N = 0 → r, k, n := 0, 0, 0 [] N > 0 → r, k, n := 0, (if kilos(0) > 0 then 1 else 0), 1 fi;',
    ],
  ],
  [
    'a lemma with a weaker precondition, called',
    '26',
    above(`lemma start(office: Office, i) { requires weakGivens ∧ 0 ≤ i < |a| } { ensures s(i) = max(a(i), dExtended(i).d4) }
      calculate s(i) = { (2) } max(a(i), dExtended(i).d4) end`),
    ['calculate', 'start(n); calculate'],
    ['{ (2) }', '{ start }'],
  ],
  [
    'the calculation after the statements',
    '23',
    GUESS,
    last(`calculate ${upTo('n')} = { split off, J } r end`),
  ],
  [
    'a lemma that is called, and then named',
    '23',
    ...lemma(SPLIT),
    ['calculate (Σ…{ next }', `next(price, amount, n); calculate ${upTo('n + 1')} = { next }`],
  ],
  [
    'a lemma that calls another',
    '23',
    ...lemma(
      `other(price, amount, n); calculate ${LAW.replace(' = ', ' = { other } ')} end`,
      '',
      `lemma other(${ARRAYS}, n) { requires ${IN_RANGE} } { ensures ${LAW} } ${SPLIT}`,
    ),
  ],
  [
    'a lemma that requires the invariant',
    '23',
    above(`lemma next(${ARRAYS}, n, r) { requires ${IN_RANGE}; J: r = ${upTo('n')} } { ensures ${upTo('n + 1')} = r + ${term('n')} }
      calculate ${upTo('n + 1')} = { split off, J } r + ${term('n')} end`),
    first(`next(price, amount, n, r); calculate ${upTo('n + 1')} = { next } r + ${term('n')} end;`),
  ],
  [
    'a definition of the sum',
    '23',
    above(`define total(${ARRAYS}, n) { requires ${PAIRED} ∧ n ≤ |price| } = ${upTo('n')}`),
    [`J: r = ${upTo('n')}`, 'J: r = total(price, amount, n)'],
    first(
      `calculate total(price, amount, n + 1) = { definition of total, split off } total(price, amount, n) + ${term('n')} end;`,
    ),
  ],
  [
    'a recursive definition, and induction',
    '23',
    above(`define total(${ARRAYS}, n) { requires ${PAIRED} ∧ 0 ≤ n ≤ |price|; bound n }
        = (if n = 0 then 0 else total(price, amount, n − 1) + ${term('n − 1')})
      lemma isSum(${ARRAYS}, n) { requires ${PAIRED} ∧ 0 ≤ n ≤ |price|; bound n }
      { ensures total(price, amount, n) = ${upTo('n')} }
      if n = 0 → calculate total(price, amount, n) = { definition of total, empty range } ${upTo('n')} end
      [] n > 0 → isSum(price, amount, n − 1);
        calculate total(price, amount, n) = { definition of total } total(price, amount, n − 1) + ${term('n − 1')}
          = { induction hypothesis, split off } ${upTo('n')} end
      fi`),
    [`J: r = ${upTo('n')}`, 'J: r = total(price, amount, n)'],
    [
      `calculate ${upTo('n + 1')}…end;`,
      `calculate total(price, amount, n + 1) = { definition of total, J } r + ${term('n')} end;`,
    ],
    ['n := n + 1 od', 'n := n + 1 od; isSum(price, amount, n)'],
  ],
  [
    'ghost variables',
    '23',
    first(`g := ${upTo('n + 1')}; p := ${term('n')}; calculate g = { split off, J } r + p end;`),
  ],
  [
    'a lemma of arithmetic, left to the prover',
    '23',
    above('lemma swap(x, y) { ensures x · y = y · x } skip'),
    ['r := r + price', 'swap(price(n), amount(n)); r := r + price'],
  ],
  ['the loop in a helper', '23', ...delegated('', SPLIT, 'r := add(price, amount)')],
  [
    'a start at 1',
    '23',
    ['r, n := 0, 0;', `if N = 0 → r, n := 0, 0 [] N > 0 → r, n := ${term('0')}, 1 fi;`],
  ],
  [
    'an inner loop that multiplies',
    '23',
    [
      `r := r + ${term('n')};`,
      `p, k := 0, 0;
       { invariant 0 ≤ k ≤ abs(amount(n)) ∧ p = price(n) · k; bound abs(amount(n)) − k }
       do k ≠ abs(amount(n)) → p, k := p + price(n), k + 1 od;
       if amount(n) ≥ 0 → r := r + p [] amount(n) < 0 → r := r − p fi;`,
    ],
  ],
  [
    'guards that are definitions',
    '24',
    above('define isEmpty(x) = x = 0'),
    [
      'end; c := c + (…0);',
      `end; if isEmpty(letters(n − 1)) →
        calculate letters(n − 1) = { definition of isEmpty } 0 end; c := c + 1
      [] ¬isEmpty(letters(n − 1)) → calculate letters(n − 1) ≠ 0 ≡ { definition of isEmpty } true end fi;`,
    ],
  ],
  ["the book's inner loop", '26', ['if h4 > h3 then…n := n + 1', `${SORTING} n := n + 1`]],
  [
    'a helper of arithmetic in the statements that keep Q1',
    '26',
    above('define later(x, y) = max(x, y)'),
    ['p := max(a(n), h4)', 'p := later(a(n), h4)'],
  ],
  [
    'd4 and a lemma about it',
    '26',
    above(`define d4(office: Office, i) { requires paired ∧ 0 ≤ i ≤ |a| } = dExtended(i).d4
      lemma start(office: Office, i) { requires weakGivens ∧ 0 ≤ i < |a| } { ensures s(i) = max(a(i), d4(i)) }
      calculate s(i) = { (2), definition of d4 } max(a(i), d4(i)) end`),
    ['{ (2) } c + (if max(a(n), dExtended(n).d4)', '{ start } c + (if max(a(n), d4(n))'],
    ['{ Q1 }', '{ Q1, definition of d4 }'],
  ],
  [
    'a definition of the count',
    '26',
    above(
      'define served(office: Office, n) { requires givens ∧ 0 ≤ n ≤ |a| } = (#i: 0 ≤ i < n: s(i) = a(i))',
    ),
    ['C: c = (#i: 0 ≤ i < n: s(i) = a(i))', 'C: c = served(n)'],
    [
      'calculate…{ split off i = n, and C }',
      'calculate served(n + 1) = { split off, definition of served } served(n) + (if s(n) = a(n) then 1 else 0) = { C }',
    ],
  ],
  [
    'a lemma that tries the program out',
    '31',
    [
      'r = fusc(x) }',
      `r = fusc(x) }
      lemma tried() { ensures computeFusc(5) = 3 } skip`,
    ],
  ],
];
