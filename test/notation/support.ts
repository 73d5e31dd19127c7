import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { SourceError } from '../../src/language/source-error.ts';
import { memoryHost } from '../../src/library/host.ts';
import { readLibrary } from '../../src/library/read.ts';
import { ROOT } from '../support/feijen.ts';

export const MINE = 'mine.gcl';

export const readGcl = (text: string, others = {}) =>
  readLibrary([MINE], memoryHost({ ...others, [MINE]: text })).get(MINE);

export const routineOf = (text: string, others = {}) =>
  readGcl(text, others).routines.find(({ name }) => name === 'f');

/** Each as `line:column: reason`. */
export function errorsIn(text: string, others = {}): string[] {
  try {
    readGcl(text, others);
    return [];
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    return [error, ...error.others].map(
      ({ place, reason }) => `${place.line}:${place.column}: ${reason}`,
    );
  }
}

/** The guarded commands as plain data, without their places. A callee goes by its name. */
export function shapeOf(value: unknown) {
  return JSON.parse(
    JSON.stringify(value, (key, part) => {
      if (['at', 'constantsAt', 'written', 'worksOut'].includes(key)) return undefined;
      if (key === 'callee') return part.name;
      if (key === 'mentioned') return [...part.keys()];
      if (part instanceof Set) return [...part].map(({ name }) => name).sort();
      return part instanceof Map ? [...part] : part;
    }),
  );
}

export const ULTIMATE = readFileSync(join(ROOT, 'docs/samples/ultimate.gcl'), 'utf8');

/** Has most of the notation in it. */
export const SAMPLE = `// Sums, café.
type Pair = { x, y }
con LIMIT = 100
define S(a: array, q) { requires 0 ≤ q ≤ |a| } = (Σi: 0 ≤ i < q: a(i))
private define turned(p: Pair) = { x: y, y: x }
lemma empty(a: array) { ensures S(a, 0) = 0 } { trigger S(a, 0) }

program f(b: array) returns w
con N = |b|
range: 0 ≤ n ≤ N
J: w = S(b, n)
{ requires small: N < LIMIT }
w, n := 0, 0; h1 := copy(b);
{ invariant range ∧ J; bound N − n }
do n ≠ N →
   calculate
        S(b, n + 1)
      =   { definition of S, and J }
        w + b(n)
   end;
   if b(n) > 0 → h1(n) := 2 · w [] b(n) ≤ 0 → empty(b) fi;
   if ¬(w = 0) then w := w + b(n) else w := ?e fi;
   n := n + 1
od
{ ensures w = S(b, N) }
`;
