// What answers rest on: the derivation, and each exercise's own files.
import { markShorthands } from '../../language/call-graph.ts';
import { sameSignature } from '../../language/sameness.ts';
import { SourceError } from '../../language/source-error.ts';
import type { Routine } from '../../language/syntax.ts';
import { routineIn } from '../../library/read.ts';
import type { RoutineReport } from '../../prover/index.ts';
import { isStep, stepsAmong } from '../../workspace/steps.ts';
import { Workspace, withoutErrors } from '../../workspace/workspace.ts';
import type { Draft, DraftReading, ProofOptions, Sources } from '../../workspace/workspace.ts';
import { spellingOf } from '../../language/spelling.ts';
import { CourseError } from '../error.ts';
import { functionsOf, type Exercise } from '../exercise.ts';
import { restoreContract } from './restore-contract.ts';

/** An answer as it is graded: each function that is asked for has the starter's contract. */
export interface AnswerReading extends DraftReading {
  /** The functions to which the student had given another contract. */
  readonly restored: readonly string[];
}

export class ExerciseLibrary {
  readonly workspace: Workspace;
  /** By the exercise's name. */
  readonly #starters = new Map<string, DraftReading>();

  /** `sources` are the texts of src/derivation and proofs, or a workspace that has them. */
  constructor(sources: Sources | Workspace) {
    this.workspace = sources instanceof Workspace ? sources : new Workspace(sources);
  }

  /**
   * The instructor's copy. The exercise's other files are in its library.
   *
   * @throws {SourceError} If one of them has an error.
   */
  starter(exercise: Exercise): DraftReading {
    const [files, known] = [filesOf(exercise), this.#starters.get(exercise.id)];
    const isAsItWas = (name: string): boolean =>
      known?.draft.files?.[pathOf(exercise, name)] === files[pathOf(exercise, name)];
    if (known && FILES.every(isAsItWas)) return known;
    const [path, ...lemmasFrom] = Object.keys(files);
    const reading = withoutErrors(
      this.workspace.open({ path, text: files[path], files, lemmasFrom }),
    );
    this.#starters.set(exercise.id, reading);
    return reading;
  }

  /**
   * The starter's functions that are graded.
   *
   * @throws {CourseError} If the exercise's own files are at fault.
   */
  targets(exercise: Exercise): Routine[] {
    try {
      const { library, module } = this.starter(exercise);
      const targets = functionsOf(exercise.task).map((name) =>
        routineIn(library, module.path, name),
      );
      if (exercise.task.kind === 'example' && targets.some((each) => each.parameters.length > 0))
        throw new CourseError(`${exercise.id}: The function of an example takes no parameters.`);
      return targets;
    } catch (error) {
      throw error instanceof SourceError ? new CourseError(error.message) : error;
    }
  }

  /**
   * An answer may import the contracts, the steps and ./given.ts, and so cannot cite the proofs.
   * Whatever it imports, it has the same lemmas to hand as the starter. In the notation, given.ts
   * needs no `use`, and in an exercise on the post office nor do the steps.
   */
  draft(exercise: Exercise, text: string): Draft {
    const { library, module, draft } = this.starter(exercise);
    const given = module.uses.filter((path) => path === pathOf(exercise, 'given'));
    const own = [module, ...given.flatMap((path) => library.get(path) ?? [])];
    const isOnOffice = own.some(({ uses }) => uses.some(isStep));
    return {
      path: pathOf(exercise, 'answer', spellingOf(text) === 'notation' ? 'gcl' : 'ts'),
      text,
      files: draft.files,
      implicitImports: [...given, ...(isOnOffice ? stepsAmong(this.workspace.sources) : [])],
      lemmasFrom: module.uses,
      mayImport: (path) => isStep(path) || given.includes(path),
      ignorePrints: true,
    };
  }

  /** Every contract is put right before anything is proved, since one function may call another. */
  answer(exercise: Exercise, text: string): AnswerReading {
    const starters = this.targets(exercise);
    const reading = this.workspace.open(this.draft(exercise, text));
    const { routines } = reading.module;
    // Nobody imports an answer, so a predicate of its own must have a value only where it is called.
    for (const each of routines)
      Object.assign(each, { exported: starters.some(({ name }) => name === each.name) });
    markShorthands(routines);
    const restored = starters.filter((starter) => {
      const own = routines.find(({ name }) => name === starter.name);
      return own && sameSignature(own, starter) && restoreContract(own, starter);
    });
    return { ...reading, restored: restored.map(({ name }) => name) };
  }

  /** The report on `routine`, followed by those on the other routines of its file that it rests on. */
  prove(reading: DraftReading, routine: Routine, options: ProofOptions): RoutineReport[] {
    const { routines } = this.workspace.proveAfresh(reading, {
      ...options,
      names: [routine.name],
    });
    const own = routines.filter((report) => report.routine.at.path === reading.module.path);
    return [
      ...own.filter((report) => report.routine === routine),
      ...own.filter((report) => report.routine !== routine),
    ];
  }
}

const FILES = ['starter', 'given', 'lemmas'] as const;

/** The exercise's own modules by their paths, the starter first. */
export function filesOf(exercise: Exercise): Sources {
  return Object.fromEntries(
    FILES.flatMap((name) =>
      exercise[name] === undefined ? [] : [[pathOf(exercise, name), exercise[name]]],
    ),
  );
}

export function pathOf({ id }: Pick<Exercise, 'id'>, name: string, ending: string = 'ts'): string {
  return `exercises/${id}/${name}.${ending}`;
}
