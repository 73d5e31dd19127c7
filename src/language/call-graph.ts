// What follows from who calls whom: recursion, determinism, and each routine's role.
import type { Spelling } from './spelling.ts';
import { findChanges, spellOutChanges } from './changes.ts';
import { checkRoutine } from './check.ts';
import { allCommands, evaluatedBy, loopsOf, statedBy } from './command.ts';
import { children, freeVariables, subexpressions } from './expression.ts';
import { settleInfinities } from './infinity.ts';
import { contractOf, reachable, type Draft } from './routine.ts';
import { SourceError } from './source-error.ts';
import type { Call, Command, Expression, Routine } from './syntax.ts';
import { unknownsOf } from './unknown.ts';

/** Completes and checks the routines of one module. Those that they import are complete already. */
export function link(routines: readonly Draft[], spelling: Spelling): void {
  settleInfinities(routines);
  findChanges(routines);
  for (const routine of routines) {
    const calls = callsIn([...inContracts(routine), ...inBody(routine), ...routine.trigger]);
    routine.callees = new Set(
      calls.map(({ callee }) => callee).filter(({ role }) => role !== 'unknown'),
    );
  }
  const reach = new Map<Routine, ReadonlySet<Routine>>(
    routines.map((routine) => [routine, reachable(routine)]),
  );
  const choosing = new Set<Routine>(routines.filter(({ body }) => allCommands(body).some(chooses)));
  for (const routine of routines) {
    const below = [...(reach.get(routine) ?? [])];
    routine.cycle = new Set(below.filter((other) => reach.get(other)?.has(routine)));
    routine.deterministic = [routine, ...below].every((other) =>
      reach.has(other) ? !choosing.has(other) : other.deterministic,
    );
    const unfoldable =
      routine.deterministic &&
      allCommands(routine.body).every(({ kind }) => kind !== 'do' && kind !== 'hole');
    const isLemma = routine.result.type.kind === 'void' && routine.changes.length === 0;
    routine.role = isLemma ? 'lemma' : unfoldable ? 'definition' : 'program';
  }
  for (const routine of routines) {
    refuseCircularContract(routine);
    refuseRepeatedChoice(routine);
    refuseLooseTrigger(routine);
    spellOutChanges(routine, spelling);
    checkRoutine(routine);
  }
  markShorthands(routines);
}

/** Of the routines of one file. */
export function markShorthands(routines: readonly Routine[]): void {
  const stated = new Set(callsIn(routines.flatMap(inContracts)).map(({ callee }) => callee));
  for (const routine of stated)
    if (mayBeShorthand(routine)) routine.callees.forEach((callee) => stated.add(callee));
  for (const routine of routines)
    Object.assign(routine, { isShorthand: stated.has(routine) && mayBeShorthand(routine) });
}

const LONGEST_SHORTHAND = 10;

function mayBeShorthand(routine: Routine): boolean {
  const { role, cycle, changes } = routine;
  const isPlain = role === 'definition' && cycle.size + changes.length === 0;
  return isPlain && hasShapeOfShorthand(routine) && unknownsOf(routine).length === 0;
}

/** As far as its own text tells. */
export function hasShapeOfShorthand(routine: Routine): boolean {
  const { exported, requires, ensures, exactIf, bound, body } = routine;
  const commands = allCommands(body);
  return (
    !exported &&
    !bound &&
    requires.length + ensures.length + exactIf.length === 0 &&
    commands.length <= LONGEST_SHORTHAND &&
    commands.every(
      (x) => x.kind === 'assign' || x.kind === 'return' || (x.kind === 'if' && x.twoWay),
    )
  );
}

function chooses(command: Command): boolean {
  if (command.kind === 'if') return !command.twoWay && command.alternatives.length !== 1;
  return command.kind === 'do' && command.alternatives.length > 1;
}

function inContracts(routine: Routine): Expression[] {
  return [...contractOf(routine), ...allCommands(routine.body).flatMap(statedBy)];
}

function inBody({ body }: Routine): Expression[] {
  return allCommands(body).flatMap(evaluatedBy);
}

function callsIn(expressions: readonly Expression[]): Call[] {
  return expressions.flatMap(subexpressions).filter((part) => part.kind === 'call');
}

function refuseCircularContract(routine: Routine): void {
  const call = callsIn([...inContracts(routine), ...routine.trigger]).find(({ callee }) =>
    routine.cycle.has(callee),
  );
  if (!call) return;
  const reason = `A contract of \`${routine.name}\` may not depend on \`${routine.name}\` itself. State it with another function.`;
  throw new SourceError(call.at, reason);
}

/** A formula has one value. So a call that may have several must be evaluated once, in the body. */
function refuseRepeatedChoice(routine: Routine): void {
  const refuseIn = (expressions: readonly Expression[], advice: string): void => {
    const call = callsIn(expressions).find(({ callee }) => !callee.deterministic);
    if (!call) return;
    const reason = `\`${call.callee.name}\` chooses among guards, so two calls may differ. ${advice}`;
    throw new SourceError(call.at, reason);
  };
  refuseIn(
    [...inContracts(routine), ...routine.trigger],
    'Call it in the body only, and state the contract without it.',
  );
  refuseIn(
    loopsOf(routine.body).flatMap(evaluatedBy),
    'Keep its result in a variable, assigned before the loop and again at the end of each round.',
  );
  refuseIn(
    allCommands(routine.body).flatMap(writtenAgain),
    'So both guards may hold, or neither. Put its result in a variable first.',
  );
  const evaluated = inBody(routine);
  const quantified = evaluated.flatMap(subexpressions).filter((part) => part.kind === 'quantified');
  refuseIn(
    quantified.map(({ body }) => body),
    'Write a loop that calls it in each round.',
  );
  refuseIn([...quantified, ...metTwice(evaluated)], 'Put its result in a variable first.');
}

/** The second guard of `if B → … [] ¬B → … fi`, which is taken to be the opposite of the first. */
function writtenAgain(command: Command): Expression[] {
  if (command.kind !== 'if' || !command.twoWay) return [];
  const [yes, no] = command.alternatives;
  return yes.at.start === no.at.start ? [] : [no.guard];
}

/** The parts that stand once in the text, but more than once in the expressions. */
function metTwice(expressions: readonly Expression[]): Expression[] {
  const [seen, twice] = [new Set<Expression | number>(), [] as Expression[]];
  const visit = (part: Expression): void => {
    // A call goes by its place, since the index in `a[f()] += 1` is read twice.
    const key = part.kind === 'call' ? part.at.start : part;
    if (seen.has(key)) return void twice.push(part);
    seen.add(key);
    children(part).forEach(visit);
  };
  expressions.forEach(visit);
  return twice;
}

function refuseLooseTrigger({ trigger, parameters }: Routine): void {
  const missing = parameters.find(
    ({ name }) => !trigger.some((call) => freeVariables(call).has(name)),
  );
  if (trigger.length > 0 && missing) {
    throw new SourceError(
      trigger[0].at,
      `The trigger must mention every parameter, but lacks \`${missing.name}\`.`,
    );
  }
}
