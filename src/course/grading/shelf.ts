// What answers rest on: the derivation, and each exercise's own files. All is read and proved once.
import type { Obligation } from '../../calculus/obligations.ts';
import { memoryHost, type Host } from '../../library/host.ts';
import { readLibrary, routineIn } from '../../library/read.ts';
import { SourceError } from '../../language/source-error.ts';
import type { Library, Module, Routine } from '../../language/syntax.ts';
import { prove, type RoutineReport, type Solver } from '../../prover/index.ts';
import { spellingOf } from '../../syntax/spelling.ts';
import { CourseError } from '../error.ts';
import { functionsOf, type Exercise } from '../exercise.ts';

/** The texts of src/derivation and proofs, by their paths in the package. */
export type Sources = Readonly<Record<string, string>>;

/** A text that has been read on top of what its exercise gives. */
export interface Reading {
  readonly library: Library;
  readonly module: Module;
}

export class Shelf {
  readonly #sources: Sources;
  readonly #starters = new WeakMap<Exercise, Reading>();
  readonly #reports = new Map<Routine, RoutineReport>();
  #derivation: Library | undefined;

  constructor(sources: Sources) {
    this.#sources = sources;
  }

  get derivation(): Library {
    return (this.#derivation ??= readLibrary(
      Object.keys(this.#sources),
      memoryHost(this.#sources),
    ));
  }

  /** The instructor's copy. */
  starter(exercise: Exercise): Reading {
    const known = this.#starters.get(exercise);
    if (known) return known;
    const files = filesOf(exercise);
    const host = memoryHost({ ...this.#sources, ...files });
    const library = readLibrary(Object.keys(files), host, { base: this.derivation });
    const reading = using(library, pathOf(exercise, 'starter'), Object.keys(files).slice(1));
    this.#starters.set(exercise, reading);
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
   * Reads an answer afresh. It may import the contracts, the steps and ./given.ts, and so cannot
   * cite the proofs. Whatever it imports, it has the same lemmas to hand as the starter. In the
   * notation, given.ts needs no `use`, and in an exercise on the post office nor do the steps.
   */
  answer(exercise: Exercise, text: string): Reading {
    const starter = this.starter(exercise);
    const path = pathOf(exercise, 'answer', spellingOf(text) === 'notation' ? 'gcl' : 'ts');
    const steps = Object.entries(this.#sources).filter(([each]) => each.startsWith('src/'));
    const given = exercise.given && { [pathOf(exercise, 'given')]: exercise.given };
    const host: Host = memoryHost({ ...Object.fromEntries(steps), ...given, [path]: text });
    const unsaid = this.unsaid(exercise);
    const library = readLibrary([path], host, { base: starter.library, unsaid });
    // What is called without a `use` brings its lemmas, as it would with one.
    const called = pathsCalledIn(library.get(path) as Module).filter((x) => unsaid.includes(x));
    return using(library, path, [...starter.module.uses, ...called]);
  }

  /** The modules that an answer in the notation uses without saying so. */
  unsaid(exercise: Exercise): string[] {
    const { library, module } = this.starter(exercise);
    const given = module.uses.filter((path) => path === pathOf(exercise, 'given'));
    const uses = [module, ...given.flatMap((path) => library.get(path) ?? [])];
    const isOnOffice = uses.some((each) => each.uses.some(isStep));
    return [...given, ...(isOnOffice ? [...library.keys()].filter(isStep) : [])];
  }

  /** The report on `routine`, followed by those on the other routines of its file that it rests on. */
  prove(
    { library, module }: Reading,
    routine: Routine,
    solver: Solver | undefined,
    byHand?: (obligation: Obligation) => boolean,
  ): RoutineReport[] {
    const isOwn = (report: RoutineReport): boolean => report.routine.at.path === module.path;
    const { routines } = prove(library, {
      paths: [module.path],
      names: [routine.name],
      solver,
      byHand: byHand && ((each) => each.routine.at.path === module.path && byHand(each)),
      earlier: { verdict: 'proved', routines: [...this.#reports.values()] },
      onRoutine: (report) =>
        void (isOwn(report) || !solver || this.#reports.set(report.routine, report)),
    });
    const own = routines.filter(isOwn);
    return [
      ...own.filter((report) => report.routine === routine),
      ...own.filter((report) => report.routine !== routine),
    ];
  }
}

/** The exercise's own modules by their paths, the starter first. */
export function filesOf(exercise: Exercise): Sources {
  const { starter, given, lemmas } = exercise;
  return Object.fromEntries(
    Object.entries({ starter, given, lemmas }).flatMap(([name, text]) =>
      text === undefined ? [] : [[pathOf(exercise, name), text]],
    ),
  );
}

export function pathOf({ id }: Pick<Exercise, 'id'>, name: string, ending: string = 'ts'): string {
  return `exercises/${id}/${name}.${ending}`;
}

export function isStep(path: string): boolean {
  return path.startsWith('src/derivation/');
}

function pathsCalledIn({ routines }: Module): string[] {
  return routines.flatMap(({ callees }) => [...callees].map(({ at }) => at.path));
}

function using(library: Library, path: string, more: readonly string[]): Reading {
  const read = library.get(path) as Module;
  const module = { ...read, uses: [...new Set([...more, ...read.uses])] };
  return { library: new Map(library).set(path, module), module };
}
