// The workspace's verdicts on the reader's text, and the grade of an answer, in the page's order.
import { Grader } from '../../../../src/course/grading/grader.ts';
import type { Grade } from '../../../../src/course/result.ts';
import type { Routine } from '../../../../src/language/syntax.ts';
import { quickTest } from '../../../../src/workspace/editor/quick-test.ts';
import { isOnlyTested, restsOnFailure, worstFirst } from '../../../../src/workspace/outcomes.ts';
import { functionVerdict } from '../../../../src/workspace/verdicts.ts';
import type { FunctionVerdict, ObligationVerdict } from '../../../../src/workspace/verdicts.ts';
import type { ProofOptions } from '../../../../src/workspace/workspace.ts';
import { workspace } from '../../book/workspace.ts';
import type { Tell } from '../worker/protocol.ts';
import type { Z3 } from '../worker/z3.ts';
import type { Text } from './subject.ts';
import { open } from './texts.ts';
import { INPUT } from './work.ts';

export interface CheckRequest extends Text {
  readonly byHand?: boolean;
}

/** An obligation, or else a check that failed in a run, which has no `kind`. */
export type Finding = Omit<ObligationVerdict, 'kind'> & Partial<Pick<ObligationVerdict, 'kind'>>;

export interface Check {
  /** Those of the text, and any that they rest on and that is itself at fault. The worst first. */
  readonly functions: readonly FunctionVerdict[];
  /** Those that have a place in the text. */
  readonly obligations: readonly Finding[];
  readonly grade?: Grade;
  /** Whether the grade was found with the solver, as the instructor's is. */
  readonly scored?: boolean;
  /** Why there was no solver. */
  readonly unavailable?: string;
}

/** Explaining takes time, and nobody reads more than a few. */
const DETAIL = { explained: 12 } as const;

/** A few runs, which need no solver. Undefined unless one of them fails. */
export function quickCheck(text: Text): Check | undefined {
  const failure = quickTest(open(text).routines.filter(isChecked));
  return failure && checkOf(text, [failure]);
}

/** Without a solver this only tests, and an exercise gets no score. */
export async function check(
  request: CheckRequest,
  tell: Tell,
  fetchSolver?: (tell: Tell) => Promise<Z3>,
): Promise<Check> {
  const { solver, unavailable } = (await fetchSolver?.(tell)) ?? {};
  const doing = solver ? 'Proving' : 'Testing';
  tell({ doing });
  const onRoutine: ProofOptions['onRoutine'] = ({ routine }) =>
    tell({ doing, detail: routine.name });
  const { subject, code, byHand } = request;
  if (subject.kind !== 'exercise')
    return { ...checkOf(request, verdictsOn(request, { solver, byHand, onRoutine })), unavailable };
  const seen = new Map<string, FunctionVerdict>();
  const grade = graderFor(solver).grade(subject.exercise, code, (report) => {
    seen.set(report.routine.name, functionVerdict(report, DETAIL));
    onRoutine(report);
  });
  const found = checkOf(request, [...seen.values()]);
  return { ...found, grade: withoutRepeats(grade, request, found), scored: !!solver, unavailable };
}

/** For each step that is true but unjustified, the reasons from which it does follow. */
export async function reasons(
  text: Text,
  tell: Tell,
  fetchSolver: (tell: Tell) => Promise<Z3>,
): Promise<string[]> {
  const { solver } = await fetchSolver(tell);
  const onRoutine = (): void => tell({ doing: 'Looking for reasons' });
  return verdictsOn(text, { solver, reasons: true, onRoutine })
    .flatMap(({ obligations }) => obligations)
    .flatMap(({ at, outcome }) =>
      outcome.verdict === 'unjustified' && outcome.suffices
        ? `Line ${at.line} follows from: ${outcome.suffices.join(', ')}.`
        : [],
    );
}

/** As on the command line, a shorthand needs a value only where it is called. */
function isChecked({ isShorthand }: Routine, _: number, all: readonly Routine[]): boolean {
  return !isShorthand || all.every((each) => each.isShorthand);
}

function verdictsOn(text: Text, options: ProofOptions): readonly FunctionVerdict[] {
  const reading = open(text);
  const names = reading.routines.filter(isChecked).map(({ name }) => name);
  return workspace.prove(reading, { ...options, names }, DETAIL).functions;
}

const graders = new Map<ProofOptions['solver'], Grader>();

function graderFor(solver: ProofOptions['solver']): Grader {
  if (!graders.has(solver)) graders.set(solver, new Grader(workspace, solver));
  return graders.get(solver) as Grader;
}

function checkOf(text: Text, all: readonly FunctionVerdict[]): Check {
  const { module, routines } = open(text);
  const isInText = ({ at }: Pick<FunctionVerdict, 'at'>): boolean => at.path === module.path;
  const isShown = (each: FunctionVerdict): boolean =>
    (isInText(each) && routines.some(({ name }) => name === each.name)) ||
    (each.outcome.verdict !== 'proved' && !restsOnFailure(each));
  const shown = all.filter(isShown);
  const functions = worstFirst(shown).map((each) => {
    const { name, at, blamed, outcome } = each;
    if (!isInText(each))
      return {
        ...each,
        name: `${name}, in ${at.path},`,
        blamed: undefined,
        counterexample: undefined,
      };
    const canPoint = blamed?.path === module.path && outcome.verdict !== 'open';
    return { ...replayable(each), blamed: canPoint ? blamed : undefined };
  });
  const obligations = shown.filter(isInText).flatMap(obligationsOf).filter(isInText);
  return { functions, obligations: obligations.map(replayable) };
}

/** A run may fail where no obligation has been examined. That place gets a mark too. */
function obligationsOf(verdict: FunctionVerdict): Finding[] {
  const { outcome, obligations, blamed, at } = verdict;
  const examined = obligations.filter((each) => !isOnlyTested(each));
  if (outcome.verdict !== 'wrong' || obligations.some(({ isCulprit }) => isCulprit))
    return examined;
  const name = outcome.fault.message;
  return [...examined, { name, at: blamed ?? at, outcome, isCulprit: true }];
}

/** Drops a counterexample that is larger than the stepper can hold. */
function replayable<T extends Pick<FunctionVerdict, 'counterexample'>>(verdict: T): T {
  const fits = INPUT.safeParse(verdict.counterexample).success;
  return fits ? verdict : { ...verdict, counterexample: undefined };
}

/** The goals and the errors are shown beside the text, so the grade need not repeat them. */
function withoutRepeats(grade: Grade, text: Text, { functions }: Check): Grade {
  const goals = new Set(functions.flatMap(({ goalsExplained }) => goalsExplained));
  const { errors } = open(text);
  const isNew = (line: string): boolean =>
    !goals.has(line) &&
    !errors.some(({ place }) => line.startsWith(`Line ${place.line}, column ${place.column}:`));
  const parts = grade.parts.map((part) => ({
    ...part,
    explanation: part.explanation.filter(isNew),
  }));
  return { ...grade, notes: grade.notes.filter(isNew), parts };
}
