// Whether an answer keeps what its exercise fixes. Variables may be renamed, and a guard may be rewritten.
import { allCommands, bodies, loopsOf } from '../../language/command.ts';
import { conjuncts, operation } from '../../language/expression.ts';
import { substitute } from '../../language/substitute.ts';
import type { Command, Expression, Loop, Routine, Variable } from '../../language/syntax.ts';
import type { ProgramTask } from '../exercise.ts';
import { Trial } from './credit/trial.ts';
import type { Job } from './job.ts';
import { inTermsOf, keyOf } from './same-as-starter.ts';
import { variablesOf, type Breach } from './rules.ts';

/** For each variable of the starter, the answer's. */
type Renaming = ReadonlyMap<string, Variable>;

const MOST_RENAMINGS = 1_000;

const STATEMENTS =
  'The statements must stay as the starter has them. Change only invariants and bounds. You may also calculate, cite lemmas and add variables of your own.';

export function changeToFixedParts(job: Job, { keep }: ProgramTask): Breach | undefined {
  if (!keep) return undefined;
  const { answer, starter } = job;
  const loopsIn = (routine: Routine): Loop[] =>
    keep === 'statements' ? loopsOf(routine.body) : routine.body.filter((x) => x.kind === 'do');
  const [own, original] = [loopsIn(answer), loopsIn(starter)];
  let nearest: string | undefined;
  for (const renaming of renamings(localsOf(starter), localsOf(answer))) {
    const inAnswer = (expression: Expression): Expression =>
      inTermsOf(starter, substitute(expression, renaming), answer);
    const fault =
      keep === 'statements'
        ? changedStatements(answer, starter, renaming, inAnswer)
        : lostConjunct(answer, own, original, inAnswer);
    if (!fault) return changedGuard(job, own, original, inAnswer);
    nearest ??= fault;
  }
  const reason = nearest ?? "The starter's variables must stay, though they may have other names.";
  return { reason, at: answer.at };
}

/** Parameters are left out: they are matched by position, so a local copy cannot stand in for one. */
function localsOf(routine: Routine): Variable[] {
  return variablesOf(routine).filter((each) => !routine.parameters.includes(each));
}

/** Each variable keeps its name if the answer has that, and otherwise takes any new one. */
function renamings(original: readonly Variable[], own: readonly Variable[]): Renaming[] {
  const among = (some: readonly Variable[], { name }: Variable): boolean =>
    some.some((each) => each.name === name);
  const fresh = own.filter((each) => !among(original, each));
  return original.reduce<Renaming[]>(
    (sofar, each) =>
      sofar
        .flatMap((renaming) => {
          const free = fresh.filter((other) => !among([...renaming.values()], other));
          // The answer may also have dropped the variable, so it may stay unmatched.
          const choices = among(own, each) ? [each] : [...free, each];
          return choices.map((choice) => new Map(renaming).set(each.name, choice));
        })
        .slice(0, MOST_RENAMINGS),
    [new Map()],
  );
}

/** Assertions, calculations, citations and assignments to new variables change nothing that the starter does. */
function changedStatements(
  answer: Routine,
  starter: Routine,
  renaming: Renaming,
  inAnswer: (expression: Expression) => Expression,
): string | undefined {
  const names = new Set([...answer.parameters, ...renaming.values()].map(({ name }) => name));
  const outline = (commands: readonly Command[], renamed: typeof inAnswer): unknown[] => {
    const key = (expression: Expression): string => keyOf(answer, renamed(expression));
    return commands.flatMap((command): unknown[] => {
      const inner = bodies(command).map((body) => outline(body, renamed));
      switch (command.kind) {
        case 'cite':
        case 'assert':
        case 'calculate':
          return [];
        case 'assign': {
          const pairs = command.targets.flatMap((target, position) => {
            const { name } = renamed(target) as Variable;
            return names.has(name) ? [[name, key(command.values[position])]] : [];
          });
          return pairs.length > 0 ? [pairs] : [];
        }
        case 'if':
          if (inner.every((body) => body.length === 0)) return [];
          return [['if', command.alternatives.map(({ guard }) => key(guard)), inner]];
        case 'return':
          return [['return', command.value && key(command.value)]];
        default:
          return [[command.kind, inner]];
      }
    });
  };
  const [own, original] = [outline(answer.body, (each) => each), outline(starter.body, inAnswer)];
  return JSON.stringify(own) === JSON.stringify(original) ? undefined : STATEMENTS;
}

/** A break or an early return is refused too: it would let a result bypass the invariant. */
function lostConjunct(
  answer: Routine,
  own: readonly Loop[],
  original: readonly Loop[],
  inAnswer: (expression: Expression) => Expression,
): string | undefined {
  const jumps = allCommands(answer.body).some(
    (each) => each.kind === 'break' || (each.kind === 'return' && each !== answer.body.at(-1)),
  );
  if (jumps || own.length !== original.length)
    return "The answer must keep the starter's loop, with no early return or break.";
  const [lost] = original.flatMap(({ invariant }, position) => {
    const keys = own[position].invariant
      .flatMap(({ condition }) => conjuncts(condition))
      .map((each) => keyOf(answer, each));
    return invariant.filter(({ condition }) =>
      conjuncts(inAnswer(condition)).some((each) => !keys.includes(keyOf(answer, each))),
    );
  });
  return lost && `The loop must keep the starter's invariant ${lost.name}.`;
}

/** A guard may be any that is the same wherever the invariant holds. */
function changedGuard(
  { answer, reading, solver }: Job,
  own: readonly Loop[],
  original: readonly Loop[],
  inAnswer: (expression: Expression) => Expression,
): Breach | undefined {
  const isSame = (loop: Loop, guard: Expression, other: Expression): boolean => {
    if (!solver || keyOf(answer, guard) === keyOf(answer, other)) return true;
    const trial = new Trial(answer, reading.library, solver, () => false);
    const inLoop = trial.obligations.find((x) => x.kind === 'invariance' && x.loop === loop);
    if (!inLoop) return false;
    // Its context ends with the guard that is in question.
    const atHead = { ...inLoop, context: inLoop.context.slice(0, -1), statements: [] };
    const goal = operation('=', guard, other);
    return trial.follows({ ...atHead, goal }, { conjuncts: trial.conjuncts });
  };
  const changed = own.find((loop, position) => {
    const guards = original[position].alternatives.map(({ guard }) => inAnswer(guard));
    return (
      guards.length !== loop.alternatives.length ||
      !loop.alternatives.every(({ guard }, each) => isSame(loop, guard, guards[each]))
    );
  });
  const reason =
    "The loop must keep the starter's guard, or have one that is the same wherever the invariant holds.";
  return changed && { reason, at: changed.at };
}
