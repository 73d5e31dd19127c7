// A verdict in the program's own terms.
import type { Obligation } from '../calculus/obligations.ts';
import { printValue, printValues } from '../interpreter/values.ts';
import { describeSides } from '../interpreter/steps.ts';
import { printingFor } from '../calculus/printing.ts';
import { sequentOf, type Sequent } from '../calculus/sequent.ts';
import { loopsOf } from '../language/command.ts';
import type { Routine } from '../language/syntax.ts';
import { holdsArray } from '../language/types.ts';
import { computesWithUnknowns } from '../language/unknown.ts';
import { noInvariant } from './advice.ts';
import { counted } from '../language/counted.ts';
import { arithmeticOf } from './exactness.ts';
import type {
  Goal,
  NotInductive,
  Proved,
  RoutineReport,
  Unknown,
  Values,
  Wrong,
} from './report.ts';

/** The verdict on a routine, with its reasons, as sentences of plain text. */
export function explain(report: RoutineReport): string[] {
  return [
    ...explainOutcome(report),
    ...report.findings.flatMap(({ obligation, outcome }) =>
      outcome.verdict === 'proved'
        ? (outcome.remarks ?? []).map((remark) => `Line ${obligation.at.line}: ${remark}`)
        : [],
    ),
    ...report.goals.flatMap((goal, i, all) =>
      explainGoal(goal).slice(goal.at === all[i - 1]?.at ? 1 : 0),
    ),
  ];
}

function explainOutcome({ routine, outcome, culprit, way, at }: RoutineReport): string[] {
  const sequent =
    culprit && !culprit.unbounded
      ? explainSequent(sequentOf(culprit, printingFor(routine), way))
      : [];
  switch (outcome.verdict) {
    case 'proved':
      return explainProved(outcome, routine);
    case 'wrong':
      return [
        ...explainWrong(outcome, routine.name),
        ...sequent,
        ...adviceOnAssertion(routine, culprit),
      ];
    case 'not inductive': {
      const lines = explainNotInductive(outcome, routine, culprit);
      return lines.toSpliced(-1, 0, ...sequent);
    }
    case 'unknown':
      return [
        ...(culprit ? [`Line ${at.line}: it was not shown that ${culprit.name}.`] : []),
        ...sequent,
        ...explainUnknown(outcome),
      ];
    case 'open':
      return [];
    case 'unjustified': {
      const { advice, suffices } = outcome;
      return [
        `Line ${at.line}: it is not justified that ${culprit?.name}.`,
        advice,
        ...(suffices ? [`It follows from: ${suffices.join(', ')}.`] : []),
        ...sequent,
      ];
    }
  }
}

/** Books write the precondition as an assertion before the first statement. */
function adviceOnAssertion({ body }: Routine, culprit: Obligation | undefined): string[] {
  const isFirst = culprit?.kind === 'assertion' && culprit.statement === body[0];
  return isFirst
    ? ['An assertion is to be proved. If this is given, make it a precondition, with `requires`.']
    : [];
}

function explainGoal({ name, at, changes, known, wanted }: Goal): string[] {
  const frame = changes?.length ? ` They may assign to ${changes.join(', ')}.` : '';
  return [
    `Line ${at.line}: ${changes ? `the statements at ? are yet to be found.${frame}` : `${name} is yet to be found.`}`,
    ...(wanted ? explainSequent({ known, wanted }) : ['No obligation is waiting for this.']),
  ];
}

function explainSequent({ known, wanted }: Sequent): string[] {
  return [`Known: ${known.join('; ') || 'nothing'}`, `Wanted: ${wanted}`];
}

function explainProved(
  { givens, lemmas, runs = 0, unwitnessed, unrun }: Proved,
  routine: Routine,
): string[] {
  const inputs = `all inputs${routine.requires.length > 0 ? ' that meet its precondition' : ''}`;
  return [
    routine.ensures.length > 0
      ? `It meets its contract for ${inputs}, ${arithmeticOf(routine)}.`
      : `It has no postcondition. For ${inputs} it ends, and every operation in it is defined.`,
    ...explainChanges(routine),
    ...(givens.length > 0 ? [`Givens used: ${givens.join(', ')}.`] : []),
    ...(lemmas.length > 0 ? [`Lemmas used: ${lemmas.join(', ')}.`] : []),
    ...(runs > 0 ? [`As a check on the prover, it also passed ${counted(runs, 'run')}.`] : []),
    ...(unrun
      ? [
          'No run of it was finished, as a check on the prover: each was too long, or met numbers too large.',
        ]
      : []),
    ...(unwitnessed
      ? ['No input was found that meets its precondition. Check that there is one.']
      : []),
  ];
}

function explainChanges({ changes, parameters }: Routine): string[] {
  if (changes.length === 0) return [];
  const names = changes.map(({ name }) => name).join(' and ');
  const isAlone = parameters.filter(({ type }) => holdsArray(type)).length === 1;
  return [
    `It changes ${names}, which the postcondition sees as ${changes.length > 1 ? 'they end' : 'it ends'}.`,
    ...(isAlone ? [] : ['The proof takes it that no other argument holds an array that changes.']),
  ];
}

function explainWrong(wrong: Wrong, name: string): string[] {
  const { input, choices, fault, ending, proverAtFault } = wrong;
  const where = fault.routine === name ? '' : ` of ${fault.routine}`;
  const later = ending && fault.kind !== 'postcondition';
  const returns = ending?.result === undefined ? 'ends' : `returns ${printValue(ending.result)}`;
  return [
    `Line ${fault.at.line}${where}: ${fault.message}.`,
    ...listed('Input', input),
    ...(choices.length > 0
      ? [
          `Guards chosen where several held: ${choices
            .slice(0, 20)
            .map((position) => position + 1)
            .join(', ')}`,
        ]
      : []),
    ...listed('State', fault.values),
    ...(later ? [`Left to run on, it ${returns}, which breaks ${ending.relation}.`] : []),
    ...(ending?.expected === undefined
      ? []
      : [`It ${returns} where ${printValue(ending.expected)} would be right.`]),
    ...(proverAtFault
      ? ['The prover is at fault too: the solver had accepted this function. Please report it.']
      : []),
  ];
}

function explainNotInductive(
  { input, loop, before, after, sides, index }: NotInductive,
  routine: Routine,
  obligation: Obligation | undefined,
): string[] {
  const { body } = routine;
  const moved = printValues(before) !== printValues(after);
  const bare = loopsOf(body).some(({ at, invariant }) => at === loop && invariant.length === 0);
  const failure = bare ? 'nothing ensures' : 'the invariant does not ensure';
  // That no run got there says nothing of the invariant, if an unknown stops the runs.
  const isOpenStep = obligation?.kind === 'step' && computesWithUnknowns(routine);
  const claim = isOpenStep
    ? `${obligation.name.replace(/ holds( \(\d+\))?$/, '')} is false in a state that the invariant allows`
    : `${failure} that ${obligation?.name}`;
  const ending = isOpenStep
    ? 'Whether a run gets into that state depends on what is yet to be found. Look at the step first.'
    : `No run was found that gets into that state. If none can, say why in ${bare ? 'an' : 'the'} invariant.`;
  return [
    ...(obligation ? [`Line ${obligation.at.line}: ${claim}.`] : []),
    ...(bare ? [noInvariant(loop)] : []),
    ...listed('Input', input),
    ...listed(
      bare ? 'For all that is known' : `The invariant of the loop at line ${loop.line} allows`,
      before,
    ),
    ...(moved ? listed('From there it fails with', after) : []),
    ...(index ? [`What is wanted fails for ${index}.`] : []),
    ...(sides ? [`There ${describeSides(sides)}.`] : []),
    ending,
  ];
}

function explainUnknown({ advice, tested: { runs, states } }: Unknown): string[] {
  return [
    advice,
    ...(runs + states > 0
      ? [`Tested without a fault: ${counted(runs, 'run')} and ${counted(states, 'state')}.`]
      : []),
  ];
}

function listed(label: string, values: Values): string[] {
  return Object.keys(values).length > 0 ? [`${label}: ${printValues(values)}`] : [];
}
