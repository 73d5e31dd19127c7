// A program or a lemma: it earns full marks if it is proved, however it is written.
import { explain, type RoutineReport } from '../../prover/index.ts';
import { restsOnFailure } from '../../workspace/outcomes.ts';
import type { ProgramTask } from '../exercise.ts';
import { allOrNothing, type Part } from '../result.ts';
import { creditFor } from './credit/credit.ts';
import { growthOf } from './growth.ts';
import { byHandIn, refused, spanOf, type Job } from './job.ts';
import { changeToFixedParts } from './fixed-parts.ts';
import { forbiddenChange, useOfSpecification } from './rules.ts';

export function gradeProgram(job: Job, task: ProgramTask): Part {
  const { answer, starter } = job;
  const breach =
    forbiddenChange(answer, starter, task.mayChange) ??
    useOfSpecification(answer, task.mayCall) ??
    changeToFixedParts(job, task);
  if (breach) return refused(answer.name, breach);

  const part = provedOrCredited(job, task);
  if (!task.linear || part.share === 0) return part;
  const { isLinear, finding } = growthOf(answer, starter);
  if (isLinear) return part.status === 'proved' ? { ...part, tested: finding } : part;
  return {
    ...part,
    status: part.status === 'proved' ? 'too slow' : part.status,
    share: part.share / 2,
    explanation: [...part.explanation, 'The exercise asks for linear time, so this earns half.'],
    tested: finding,
  };
}

function provedOrCredited(job: Job, task: ProgramTask): Part {
  const { exercises, reading, answer, solver } = job;
  const reports = exercises.prove(reading, answer, { solver, byHand: byHandIn(task) });
  for (const each of reports) job.onReport?.(each);
  const [report] = reports;
  if (report.outcome.verdict === 'proved')
    return allOrNothing(answer.name, 'proved', explain(report));

  const blamed = rootCauseAmong(reports);
  const status = blamed.outcome.verdict;
  const explanation = explain(report);
  if (blamed !== report)
    explanation.push(`${blamed.routine.name} is ${status}.`, ...explain(blamed));
  explanation.push(...adviceOn(blamed, answer.name));
  const at = blamed.at.path === answer.at.path ? spanOf(blamed.at) : undefined;
  if (!solver) return allOrNothing(answer.name, status, explanation, at);

  const { share, goals, remarks } = creditFor({ ...job, solver }, task, reports);
  return { name: answer.name, status, share, explanation: [...explanation, ...remarks], goals, at };
}

/** The first function with a fault of its own, and not merely one that rests on an unproved one. */
function rootCauseAmong(reports: readonly RoutineReport[]): RoutineReport {
  return (
    reports.find((each) => each.outcome.verdict !== 'proved' && !restsOnFailure(each)) ?? reports[0]
  );
}

function adviceOn(blamed: RoutineReport, target: string): string[] {
  const { routine, outcome } = blamed;
  if (routine.name !== target && lacksPrecondition(blamed))
    return [`Give ${routine.name} a \`requires\` that says for which arguments it is meant.`];
  if (routine.role !== 'lemma' || routine.cycle.size === 0 || outcome.verdict !== 'wrong')
    return [];
  if (outcome.fault.kind === 'precondition')
    return [
      'Let the lemma call itself only where there is a smaller case: put the call under an `if`.',
    ];
  return outcome.fault.message.startsWith('No guard')
    ? ['The smallest case needs an alternative too, if only `skip`. Or write `if … then … fi`.']
    : [];
}

function lacksPrecondition({ routine, outcome }: RoutineReport): boolean {
  const isBare = routine.requires.length + routine.ensures.length === 0;
  const isUndefined =
    outcome.verdict === 'wrong' && ['undefined', 'precondition'].includes(outcome.fault.kind);
  return routine.role === 'definition' && isBare && isUndefined;
}
