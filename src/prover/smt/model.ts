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
  const scalars = constants.flatMap((term) => {
    if (term.sort === 'Row') return [];
    return term.sort === 'Extended' ? terms.partsOf(term) : term;
  });
  /** The values of the scalars and the lengths, and of the elements too if `inFull`. */
  const modelWith = (most: number, inFull: boolean): Map<Term, number | boolean> | undefined => {
    const limited = arrays(most).map(([row, , limit]) =>
      terms.within(terms.number(0), terms.length(row), terms.number(limit + 1)),
    );
    const wanted = [
      ...scalars,
      ...arrays(most).map(([row]) => terms.length(row)),
      ...(inFull ? arrays(most).flatMap((each) => elements(...each)) : []),
    ].filter(({ sort }) => sort !== 'Row');
    const answer = session.finish(session.check({ fixed: [...assertions, ...limited], wanted }));
    if (answer.status !== 'sat') return undefined;
    return new Map(wanted.map((term, position) => [term, answer.values[position]]));
  };
  const longModel = (): ReturnType<typeof modelWith> => {
    const outline = rows.length > 0 ? modelWith(LONG, false) : undefined;
    const lengths = rows.map((row) => Number(outline?.get(terms.length(row))));
    return outline && modelWith(Math.max(...lengths), true);
  };
  const model = modelWith(SHORT, true) ?? longModel();
  if (!model) return undefined;

  function readTerm(term: Term, type: Type): Value {
    if (term.sort === 'Extended') {
      const [isTop, isBottom, finite] = terms.partsOf(term).map((part) => model?.get(part) ?? NaN);
      return isTop ? Infinity : isBottom ? -Infinity : finite;
    }
    if (term.sort !== 'Row') return model?.get(term) ?? NaN;
    const length = Number(model?.get(terms.length(term)));
    return elements(term, type, length).map((each) => readTerm(each, elementOf(type)));
  }
  function read(value: Encoded): Value {
    if (!(value instanceof Map)) return readTerm(value, typeOf(value));
    const record = Object.fromEntries([...value].map(([name, field]) => [name, read(field)]));
    return isTuple({ kind: 'record', fields: value }) ? Object.values(record) : record;
  }
  return Object.fromEntries(open.map(([name, value]) => [name, read(value)]));
}
