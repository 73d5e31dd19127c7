// The one grader: the student's check, the page and the instructor's command all call it.
import { isTooLarge } from '../../language/limits.ts';
import { obligationsOf } from '../../calculus/obligations.ts';
import { sameSignature } from '../../language/sameness.ts';
import { SourceError } from '../../language/source-error.ts';
import type { Routine } from '../../language/syntax.ts';
import type { Solver } from '../../prover/index.ts';
import type { Sources, Workspace } from '../../workspace/workspace.ts';
import type { Exercise } from '../exercise.ts';
import { COURSE_LIMITS } from '../limits.ts';
import { gradeOf, allOrNothing, ungraded, type Grade, type Part } from '../result.ts';
import { gradeExample } from './example.ts';
import { ExerciseLibrary } from './exercise-library.ts';
import { refused, spanOf, type Job, type OnReport } from './job.ts';
import { gradeProgram } from './program.ts';
import { gradeWp } from './wp.ts';

export type { Sources };

/** The reader's advice on a missing import is to use a relative path, which an answer may not do. */
const OWN_FILE = /^(.{1,2}\.\.?\/.*) cannot be found here\..*/s;

export class Grader {
  readonly exercises: ExerciseLibrary;
  readonly #solver: Solver | undefined;

  /** Without a solver, programs are only tested: that finds faults, but gives no score. */
  constructor(sources: Sources | Workspace, solver: Solver | undefined) {
    this.exercises = new ExerciseLibrary(sources);
    this.#solver = solver;
  }

  /**
   * The grade depends on the exercise and the text alone. What the exercise rests on is proved only once.
   *
   * @throws {CourseError} If the fault is in the exercise and not in the answer.
   */
  grade(exercise: Exercise, text: string, onReport?: OnReport): Grade {
    const starters = this.exercises.targets(exercise);
    const unreadable = (why: string): Grade => ungraded(exercise, 'unreadable', [why]);
    if (text.length > COURSE_LIMITS.characters)
      return unreadable(`The answer is longer than ${COURSE_LIMITS.characters} characters.`);
    try {
      return this.#graded(exercise, starters, text, onReport);
    } catch (error) {
      if (isTooLarge(error)) return unreadable('The answer is too large or too deeply nested.');
      if (!(error instanceof SourceError)) throw error;
      return withErrors(exercise, [error, ...error.others]);
    }
  }

  #graded(
    exercise: Exercise,
    starters: readonly Routine[],
    text: string,
    onReport?: OnReport,
  ): Grade {
    const { exercises } = this;
    const reading = exercises.answer(exercise, text);
    const { routines } = reading.module;
    const isRead = ({ name }: Routine): boolean => routines.some((each) => each.name === name);
    const errorsIn = ({ name }: Routine): readonly SourceError[] =>
      reading.unread.find(({ names }) => names.includes(name))?.errors ?? [];
    const inGraded = [...new Set(starters.filter((each) => !isRead(each)).flatMap(errorsIn))];
    const elsewhere = reading.errors.filter((x) => !inGraded.some((y) => x.message === y.message));
    if (reading.errors.length > 0 && !starters.some(isRead))
      return withErrors(exercise, [...inGraded, ...elsewhere]);
    const notes = [
      ...elsewhere.map((each) => `${described(each)} This was passed over.`),
      ...reading.restored.map(
        (name) => `The contract of ${name} was changed. It is graded against the original one.`,
      ),
    ];
    const jobs = starters.map((starter): Job | Part => {
      const { name } = starter;
      const answer = routines.find((routine) => routine.name === name);
      const errors = errorsIn(starter);
      if (!answer && errors.length > 0)
        return allOrNothing(name, 'unreadable', errors.map(described), spanOf(errors[0].place));
      if (!answer)
        return allOrNothing(name, 'missing', [`There is no function named \`${name}\`.`]);
      if (!sameSignature(answer, starter)) {
        const reason = `\`${name}\` must take and return what it does in the starter.`;
        return refused(name, { reason, at: answer.at });
      }
      return { exercises, solver: this.#solver, onReport, exercise, reading, answer, starter };
    });
    if (routines.flatMap(obligationsOf).length > COURSE_LIMITS.obligations) {
      const why = `The answer has more than ${COURSE_LIMITS.obligations} obligations.`;
      return ungraded(exercise, 'unreadable', [why]);
    }
    const parts = jobs.map((job, position) => ('answer' in job ? gradePart(job, position) : job));
    return gradeOf(exercise, parts, notes);
  }
}

function described({ place, reason }: SourceError): string {
  const rule = 'An answer must be one file: copy into it what it needs from there.';
  return `Line ${place.line}, column ${place.column}: ${reason.replace(OWN_FILE, `$1 is not read. ${rule}`)}`;
}

function withErrors(exercise: Exercise, errors: readonly SourceError[]): Grade {
  return {
    ...ungraded(exercise, 'unreadable', errors.map(described)),
    at: spanOf(errors[0].place),
  };
}

function gradePart(job: Job, position: number): Part {
  const { task } = job.exercise;
  if (task.kind === 'wp') return gradeWp(job, task.questions[position]);
  return task.kind === 'example' ? gradeExample(job) : gradeProgram(job, task);
}
