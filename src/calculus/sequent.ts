// An obligation as a person reads it: what is known, and what is wanted.
import { and, freeVariables, isLiteral, operation, TRUE, typeOf } from '../language/expression.ts';
import { conjuncts, readsElements } from '../language/expression.ts';
import { TooLarge, unlessTooLarge } from '../language/limits.ts';
import { expressionKey } from '../language/sameness.ts';
import { size, substitute } from '../language/substitute.ts';
import type { Assignment, Expression, Relation, Variable } from '../language/syntax.ts';
import { printExpression, unnamed, type PrintOptions } from '../syntax/gcl/write/print.ts';
import { numberChoices } from './choices.ts';
import type { Claim } from './obligations.ts';
import {
  changedBy,
  commandsOn,
  waysThrough,
  without,
  withoutAsserted,
  type Path,
  type PathCommand,
} from './paths.ts';
import { wp } from './wp.ts';

export interface Sequent {
  /** Formulas, each after its name if it has one. */
  readonly known: readonly string[];
  /** The wp of the statements that follow. If that is too long to read, both are about their end. */
  readonly wanted: string;
}

/** What is still worth reading. */
const MOST = { symbols: 300, facts: 40, statements: 60, ways: 8, amount: 12 } as const;

/** `way` is the way through the claim's statements on which it was seen to fail. */
export function sequentOf(
  { givens, context, statements, goal }: Claim,
  options: PrintOptions = {},
  way?: Path,
): Sequent {
  const whole = briefWp(statements, goal);
  const formula = whole ?? (way && briefWp(way, goal));
  const path = formula ? context : [...context, ...statements].slice(-MOST.statements);
  const facts = knownAfter(givens, path);
  const known = facts.length > 2 * MOST.facts ? facts.slice(-2 * MOST.facts) : facts;
  const wanted = formula ?? goal;
  const formulas = [...known.map(({ condition }) => condition), wanted];
  const numbering = numberChoices(formulas.filter(isReadable));
  const apart = (each: Expression): Expression => (isReadable(each) ? numbering.apart(each) : each);
  const lead = whole ? '' : formula ? 'on the way that fails, ' : afterWhat(statements);
  return {
    known: [
      ...(known === facts ? [] : [`${facts.length - known.length} earlier conditions`]),
      ...known.map((each) => labelled(each, options, apart)),
      ...(formula || statements.length === 0 ? [] : ['what the statements on the way have done']),
      ...numbering.notes,
    ],
    wanted: lead + shown(withoutRepeats(apart(wanted)), options),
  };
}

/** `a(i) mod 2` asks twice that i be in range, since it is read as `a(i) − 2 · (a(i) div 2)`. */
function withoutRepeats(formula: Expression): Expression {
  if (!isReadable(formula)) return formula;
  const parts = conjuncts(formula);
  const distinct = new Map(parts.map((part) => [printExpression(part), part]));
  return distinct.size < parts.length ? and(...distinct.values()) : formula;
}

function afterWhat(statements: Path): string {
  return statements.length > 0 ? 'after those statements, ' : '';
}

function isReadable(formula: Expression): boolean {
  return size(formula) <= MOST.symbols;
}

/** The wp, if it can be read. */
function briefWp(all: Path, goal: Expression): Expression | undefined {
  if (all.length > 2 * MOST.statements) return undefined;
  const statements = withoutAsserted(
    without(all, () => true),
    () => true,
  );
  const commands = commandsOn(statements);
  const brief =
    commands.length <= MOST.statements &&
    waysThrough(statements) <= MOST.ways &&
    commands.every((each) => each.kind !== 'havoc' || !each.hole);
  const formula = brief ? unlessTooLarge(() => watchedWp(statements, goal)) : undefined;
  return formula && isReadable(formula) ? formula : undefined;
}

/** Gives up as soon as it is far too long, since it can double at every statement. */
function watchedWp(path: Path, goal: Expression): Expression {
  return path.reduceRight((after, command) => {
    if (size(after) > 4 * MOST.symbols) throw new TooLarge('It is too long to read');
    if (command.kind !== 'choice') return wp([command], after);
    return and(...command.ways.map((way) => watchedWp(way, after)));
  }, goal);
}

/** The conjunction of what the claims want of the state in which their statements begin. */
export function wantedOf(claims: readonly Claim[], options: PrintOptions = {}): string {
  const [calculated, others] = [[] as Expression[], [] as string[]];
  for (const { statements, goal } of claims) {
    const formula = briefWp(statements, goal);
    if (formula) calculated.push(formula);
    else others.push(statements.length > 0 ? `wp("…", ${shown(goal, options)})` : '…');
  }
  const distinct = new Map(calculated.map((each) => [expressionKey(each), each]));
  const first = distinct.size > 0 ? [printExpression(and(...distinct.values()), options)] : [];
  return [...first, ...new Set(others)].join(' ∧ ');
}

/** What was assumed or assigned along the path, and is about variables that have not changed since. */
function knownAfter(givens: readonly Relation[], path: Path): Relation[] {
  let known: Relation[] = [];
  const forget = (changed: readonly Variable[]): void => {
    known = known.filter(({ condition }) => !mentions(condition, changed)).slice(-MOST.facts);
  };
  for (const command of path) {
    if (command.kind === 'assign') known = known.map((each) => carriedOver(each, command));
    forget(
      commandsOn([command]).flatMap((each) => (each === command ? lost(each) : changedBy(each))),
    );
    if (command.kind === 'assume') known.push(command.relation);
    if (command.kind === 'havoc') known.push(...command.suchThat);
    if (command.kind !== 'assign') continue;
    const { targets, values, at } = command;
    targets.forEach((target, position) => {
      const value = values[position];
      const isScalar = ['integer', 'boolean'].includes(typeOf(value).kind);
      if (isScalar && !mentions(value, targets) && size(value) <= MOST.symbols)
        known.push(unnamed(operation('=', target, value), at));
    });
  }
  const changed = commandsOn(path).flatMap(changedBy);
  const arrays = [...new Set(changed.filter(({ type }) => type.kind === 'array'))];
  const lasting = givens.filter(
    ({ condition }) => !arrays.some(({ name }) => readsElements(condition, name)),
  );
  return [...lasting, ...known].filter(({ condition }) => !isLiteral(condition, true));
}

/** x := x + E can be undone, so what was known of x is now known of x − E. */
function undoing({ targets, values }: Assignment): Map<string, Expression> {
  const undone = targets.flatMap((target, position): [string, Expression][] => {
    const value = values[position];
    if (value.kind !== 'operation' || !['+', '-'].includes(value.operator)) return [];
    const [first, amount] = value.operands;
    const isOwn = first.kind === 'variable' && first.name === target.name;
    if (!isOwn || mentions(amount, targets) || size(amount) > MOST.amount) return [];
    return [[target.name, operation(value.operator === '+' ? '-' : '+', target, amount)]];
  });
  return new Map(undone);
}

function carriedOver(relation: Relation, assignment: Assignment): Relation {
  if (size(relation.condition) > MOST.symbols) return unnamed(TRUE, relation.at);
  const condition = substitute(relation.condition, undoing(assignment));
  return condition === relation.condition ? relation : unnamed(condition, relation.at);
}

function lost(command: PathCommand): readonly Variable[] {
  const kept = command.kind === 'assign' ? undoing(command) : new Map();
  return changedBy(command).filter(({ name }) => !kept.has(name));
}

function mentions(expression: Expression, variables: readonly Variable[]): boolean {
  return variables.some(({ name }) => freeVariables(expression).has(name));
}

/** Such as `J: w = 0`. A relation that only calls the definition of its name is just that call. */
export function labelled(
  { name, condition }: Relation,
  options: PrintOptions = {},
  apart: (formula: Expression) => Expression = (formula) => formula,
): string {
  if (size(condition) > MOST.symbols) return name.length > 80 ? `${name.slice(0, 79)}…` : name;
  const isCall = condition.kind === 'call' && condition.callee.name === name;
  const text = printExpression(apart(condition), options);
  return isCall || name === printExpression(condition) ? text : `${name}: ${text}`;
}

function shown(formula: Expression, options: PrintOptions): string {
  return isReadable(formula) ? printExpression(formula, options) : '…';
}
