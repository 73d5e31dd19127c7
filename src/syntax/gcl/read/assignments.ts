// x, a(i) := E, F, and TypeScript's ways of saying the same.
import { freeVariables, literal, operation, TRUE } from '../../../language/expression.ts';
import { SourceError } from '../../../language/source-error.ts';
import { ARRAY, BOOLEAN, INTEGER } from '../../../language/syntax.ts';
import type {
  Assignment,
  Expression,
  Operator,
  Place,
  Type,
  Variable,
} from '../../../language/syntax.ts';
import { isTuple } from '../../../language/types.ts';
import { noted } from '../../../language/written.ts';
import { builtRow, elementsOf } from './arrays.ts';
import { readAfterDot } from './dots.ts';
import { readTerm } from './formulas.ts';
import type { Token } from './lexer.ts';
import { notTypeScript } from './native.ts';
import type { Parser } from './parser.ts';
import { fieldOf } from './records.ts';
import { demand, type Term } from './terms.ts';

interface Target {
  readonly name: string;
  readonly index: Term | undefined;
  /** What stood before the index. */
  readonly sign?: string;
  readonly whole: Term;
  /** Its value before the assignment. */
  readonly term: Term;
}

const COMPOUND: ReadonlyMap<string, Operator> = new Map([
  ['+=', '+'],
  ['++', '+'],
  ['-=', '-'],
  ['--', '-'],
  ['*=', '*'],
  ['%=', 'rem'],
]);

export interface PendingAssignment {
  readonly names: readonly string[];
  /** Whether it is written in TypeScript, where an array is a reference. */
  readonly native: boolean;
  readonly build: () => Assignment;
}

/** The variable that a name on the left means. */
export type Assignable = (name: Token, isElement: boolean) => Term;

/** Whether the name that comes next, with its index if it has one, is assigned to. */
export function seesAssignment(parser: Parser): boolean {
  if (parser.peek().kind !== 'name') return parser.sees('[', '++', '--');
  let ahead = 1;
  if (['(', '['].includes(parser.peek(1).text) && !parser.peek(1).first) {
    const close = parser.closing(1);
    ahead = (close ?? 1) + 1;
    // Without its closing bracket, it is known by its `:=`.
    if (!close) while (!['', ';', ':='].includes(parser.peek(ahead).text)) ahead++;
  }
  parser.source.errors?.spend(ahead, parser.peek().at);
  const { text } = parser.peek(ahead);
  // A calculation may begin with a bracket, and its first line may be an equation.
  if (parser.sees('calculate')) return text === ':=' || text === ',';
  return [':=', '=', '==', ',', '.', ...COMPOUND.keys()].includes(text);
}

/** In a file, TypeScript's signs are syntax errors, unless the statement `isExcused` by an earlier one. */
export function readAssignment(
  parser: Parser,
  assignable: Assignable,
  isExcused: boolean = false,
): PendingAssignment {
  const start = parser.peek().at;
  const target = (): Target => readTarget(parser, assignable);
  const prefix = parser.accept('++', '--');
  const pattern = !prefix && parser.accept('[') !== undefined;
  const targets = prefix ? [target()] : parser.list(target);
  if (pattern) parser.expect(']');
  const single = targets.length === 1 && !pattern;
  const sign = prefix ?? parser.accept(':=', '=', ...(single ? COMPOUND.keys() : []));
  if (!sign) throw parser.unexpected('`:=`');
  if (parser.isFile && !isExcused && (pattern || sign.text !== ':='))
    parser.report(
      wrongSign(parser, pattern ? start : sign.at, pattern ? '[' : sign.text, targets[0]),
    );

  let values: Term[];
  const operator = COMPOUND.get(sign.text);
  if (operator) {
    const step = ['++', '--'].includes(sign.text);
    const amount = step ? parser.term(sign.at, INTEGER, () => literal(1)) : readTerm(parser);
    values = [parser.operation(start, operator, [targets[0].term, amount], INTEGER)];
  } else {
    if (pattern) parser.expect('[');
    values = parser.list(() => readTerm(parser));
    if (values.length === 1 && targets.length > 1)
      values = partsOf(parser, values[0], targets.length, sign.at);
    if (pattern) parser.expect(']');
  }
  const at = parser.since(start);
  if (values.length !== targets.length) throw new SourceError(sign.at, UNEVEN);
  // To TypeScript, x = y = 0 is two assignments, and not x := (y = 0).
  const native = !parser.isFile && sign.text !== ':=';
  const chained = native && values.find(({ quoted }) => /^`[\p{L}\d_[\] ]+=(?![=>])/u.test(quoted));
  if (chained) {
    throw new SourceError(chained.at, 'Write one assignment at a time, or compare with ===.');
  }
  targets.forEach(({ term }, position) => demand(values[position], term.slot));
  return {
    names: targets.map(({ name }) => name),
    native,
    build: () => assignment(targets, values, native, at),
  };
}

const UNEVEN = 'Write as many values as variables, as in `x, y := y, x`.';

/** In `q, r := divide(x, y)`, the parts of the tuple. */
function partsOf(parser: Parser, value: Term, count: number, at: Place): Term[] {
  const fit = (type: Type): void => {
    if (type.kind !== 'record' || !isTuple(type) || type.fields.size !== count)
      throw new SourceError(at, UNEVEN);
  };
  value.slot.whenKnown(fit);
  const whole = parser.term(value.at, value.slot, value.build);
  return Array.from({ length: count }, (_, i) => fieldOf(parser, whole, String(i), at));
}

function wrongSign(parser: Parser, at: Place, sign: string, { term }: Target): SourceError {
  if (sign === '=') return new SourceError(at, 'Write `:=` to assign. `=` compares.');
  if (sign === '[') return notTypeScript(parser, at, '`x, y := y, x`');
  const left = term.quoted.slice(1, -1);
  const amount = sign === '++' || sign === '--' ? '1' : '…';
  return notTypeScript(parser, at, `\`${left} := ${left} ${COMPOUND.get(sign)} ${amount}\``);
}

function readTarget(parser: Parser, assignable: Assignable): Target {
  const token = parser.newName();
  const { text: name, at } = token;
  const isDotted = parser.sees('.');
  const isRecord = parser.names.typeNamed(name)?.kind === 'record';
  // Where nothing is declared, `p.x = 1` is TypeScript's, and so is a field.
  const isNative =
    !parser.isFile && parser.peek(1).text !== '(' && ![':=', ','].includes(parser.peek(2).text);
  if (isDotted && (isRecord || parser.peek(1).text === 'length' || isNative)) {
    const reason = `A field cannot be assigned. Assign a whole record, as in \`p := { x: 1, y: p.y }\`.`;
    throw new SourceError(at, reason);
  }
  const whole = assignable(token, parser.sees('[', '(', '.'));
  if (parser.sees(':') && ['number', 'boolean'].includes(parser.peek(1).text)) {
    parser.next();
    const type = parser.next().text === 'number' ? INTEGER : BOOLEAN;
    demand(whole, type === INTEGER && parser.accept('[]') ? ARRAY : type);
  }
  const bracket = parser.accept('[', '(', '.');
  if (!bracket) return { name, index: undefined, whole, term: whole };
  const element = elementsOf(whole, parser.source);
  if (whole.slot.known) builtRow({ ...whole, build: () => TRUE });
  const [index, second] = isDotted ? readAfterDot(parser) : [readTerm(parser)];
  demand(index, INTEGER);
  if (second) throw new SourceError(second.at, `The array \`${name}\` takes one index.`);
  if (!isDotted) parser.expect(bracket.text === '[' ? ']' : ')');
  const term = parser.term(at, element, () => operation('index', whole.build(), index.build()));
  return { name, index, sign: bracket.text, whole, term };
}

/** a(i) := E is a := (a; i: E). */
function assignment(
  targets: readonly Target[],
  values: readonly Term[],
  native: boolean,
  at: Place,
): Assignment {
  const [assigned, variables] = [new Map<string, Expression>(), new Map<string, Variable>()];
  const wholes = new Set(targets.flatMap(({ name, index }) => (index ? [] : name)));
  targets.forEach(({ name, index, whole, term }, position) => {
    const value = values[position].build();
    if (assigned.has(name) && wholes.has(name)) {
      throw new SourceError(term.at, `\`${name}\` is assigned twice in one statement.`);
    }
    if (index && native && [...freeVariables(index.build())].some((each) => assigned.has(each))) {
      const reason =
        'TypeScript evaluates this index after it has assigned to the targets on its left.';
      throw new SourceError(index.at, `${reason} Put it in a variable first, or write :=.`);
    }
    const before = assigned.get(name) ?? (index ? builtRow(whole) : whole.build());
    variables.set(name, whole.build() as Variable);
    const { sign } = targets[position];
    assigned.set(
      name,
      index ? noted(operation('update', before, index.build(), value), { sign }) : value,
    );
  });
  return { kind: 'assign', targets: [...variables.values()], values: [...assigned.values()], at };
}
