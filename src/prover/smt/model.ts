// Values from the solver, as a lead for the search for counterexamples.
import type { Value } from '../../interpreter/values.ts';
import { ARRAY, type Type } from '../../language/syntax.ts';
import { elementOf, isRow, isTuple } from '../../language/types.ts';
import type { SolverSession } from './session.ts';
import { leaves, type Encoded, type Encoder } from './encode.ts';
import type { Term } from './terms.ts';

/** Short arrays make better examples, but a precondition may ask for long ones. */
const [SHORT, LONG] = [12, 600];
/** The most rows and columns of a matrix. */
const SIDE = 5;

type Limited = readonly [array: Term, type: Type, most: number];

/** Values under which the assertions hold, if there are any with arrays that are not too long. */
export function readModel(
  terms: Encoder,
  session: SolverSession,
  assertions: readonly Term[],
  variables: ReadonlyMap<string, Encoded>,
): Record<string, Value> | undefined {
  const open = [...variables].filter(([, value]) =>
    leaves(value).every(({ head }) => head?.meaning.kind === 'constant'),
  );
  const constants = open.flatMap(([, value]) => leaves(value));
  const typeOf = (constant: Term): Type => terms.types.get(constant) ?? ARRAY;
  const elements = (row: Term, type: Type, length: number): Term[] =>
    Array.from({ length }, (_, i) => terms.decoded(terms.element(row, terms.number(i)), type));
  /** The arrays in it, each with the most elements that it may have. */
  const arraysIn = (row: Term, type: Type, most: number): Limited[] => {
    if (isRow(type)) return [[row, type, most]];
    const inner = elements(row, type, SIDE).map((each): Limited => [each, elementOf(type), SIDE]);
    return [[row, type, SIDE], ...inner];
  };
  const rows = constants.filter(({ sort }) => sort === 'Row');
  const arrays = (most: number): Limited[] =>
    rows.flatMap((row) => arraysIn(row, typeOf(row), most));
  const holdsWith = (most: number): boolean => {
    const limited = arrays(most).map(([row, , limit]) =>
      terms.within(terms.number(0), terms.length(row), terms.number(limit + 1)),
    );
    return session.check([...assertions, ...limited], []).status === 'sat';
  };
  const readableWith = (most: number): boolean => {
    const scalars = constants.filter(({ sort }) => sort !== 'Row');
    session.mention([...scalars, ...arrays(most).flatMap((each) => elements(...each))]);
    return holdsWith(most);
  };
  if (!readableWith(SHORT)) {
    if (rows.length === 0 || !holdsWith(LONG)) return undefined;
    const lengths = session.values(rows.map((row) => terms.length(row)));
    if (!readableWith(Math.max(...lengths.map(Number)))) return undefined;
  }

  function readTerm(term: Term, type: Type): Value {
    if (term.sort !== 'Row') return session.values([term])[0];
    const length = Number(session.values([terms.length(term)])[0]);
    return elements(term, type, length).map((each) => readTerm(each, elementOf(type)));
  }

  function read(value: Encoded): Value {
    if (!(value instanceof Map)) return readTerm(value, typeOf(value));
    const record = Object.fromEntries([...value].map(([name, field]) => [name, read(field)]));
    return isTuple({ kind: 'record', fields: value }) ? Object.values(record) : record;
  }
  return Object.fromEntries(open.map(([name, value]) => [name, read(value)]));
}
