// The reader's text, read on top of what its page gives.
import type { Exercise } from '../../../../src/course/exercise.ts';
import { functionsOf } from '../../../../src/course/exercise.ts';
import { restoreContract } from '../../../../src/course/grading/restore-contract.ts';
import { sameSignature } from '../../../../src/course/grading/same-as-starter.ts';
import { ExerciseLibrary } from '../../../../src/course/grading/exercise-library.ts';
import { isStep } from '../../../../src/workspace/steps.ts';
import { whole } from '../../../../src/workspace/workspace.ts';
import { SourceError, startOf } from '../../../../src/language/source-error.ts';
import type { Library, Module, Routine } from '../../../../src/language/syntax.ts';
import { memoryHost } from '../../../../src/library/host.ts';
import { readLibrary, routineIn } from '../../../../src/library/read.ts';
import { libraryOf, pathOf, SOURCES } from '../../book/sources.ts';
import { spellingIn, type Draft, type Program, type Subject, type Text } from './subject.ts';

export interface Reading {
  readonly library: Library;
  readonly module: Module;
  /** The modules that no edit can affect. They are read, and proved, only once. */
  readonly base: Library;
  /** The modules that the notation uses without saying so. */
  readonly unsaid: readonly string[];
  /** The functions that are to be checked. */
  readonly routines: readonly Routine[];
}

/** A text that speaks of an office has the steps of the derivation to hand. */
export function isOnOffice(code: string): boolean {
  return /:\s*Office\b/.test(code) && !/\btype\s+Office\s*=/.test(code);
}

/** As the book has it, a program's module stands among those that it imports. */
export function isWholeModule({ subject, code }: Text): boolean {
  return (
    subject.kind === 'program' && spellingIn(code) === 'typescript' && /from\s*['"]\./.test(code)
  );
}

/** @throws {SourceError} If the text cannot be read. */
export function readAsWritten({ subject, code }: Text): Reading {
  return subject.kind === 'exercise' ? answer(subject.exercise, code) : standing(subject, code);
}

let last: { readonly key: string; readonly reading: Reading } | undefined;

/** The same, but an answer has its exercise's contracts, as it does when it is graded. */
export function read({ subject, code }: Text): Reading {
  const key = JSON.stringify([subject, code]);
  if (last?.key === key) return last.reading;
  const reading = readAsWritten({ subject, code });
  if (subject.kind === 'exercise') {
    for (const starter of shelf.targets(sameAs(subject.exercise))) {
      const own = reading.routines.find(({ name }) => name === starter.name);
      if (own && sameSignature(own, starter)) restoreContract(own, starter);
    }
  }
  last = { key, reading };
  return reading;
}

const shelf = new ExerciseLibrary(SOURCES);
const exercises = new Map<string, Exercise>();

/** Each message brings a new copy, and what is known of an exercise goes by its object. */
export function sameAs(exercise: Exercise): Exercise {
  const key = JSON.stringify(exercise);
  if (!exercises.has(key)) exercises.set(key, exercise);
  return exercises.get(key) as Exercise;
}

function answer(copy: Exercise, code: string): Reading {
  const exercise = sameAs(copy);
  const { library, module, draft } = whole(shelf.workspace.open(shelf.draft(exercise, code)));
  const asked = functionsOf(exercise.task);
  const routines = module.routines.toSorted(
    (x, y) => Number(asked.includes(x.name)) - Number(asked.includes(y.name)),
  );
  const [base, unsaid] = [shelf.starter(exercise).library, draft.implicitImports ?? []];
  return { library, module, base, unsaid, routines };
}

function standing(subject: Program | Draft, code: string): Reading {
  const home = subject.kind === 'program' ? pathOf(subject.module) : undefined;
  const whole = isWholeModule({ subject, code }) ? home : undefined;
  const name = spellingIn(code) === 'notation' ? 'draft.gcl' : 'draft.ts';
  const path = whole ?? (home ?? '').replace(/[^/]*$/, name);
  const needsBook = home !== undefined || isOnOffice(code) || code.includes('/steps/');
  const base = whole ? unaffectedBy(whole) : needsBook ? libraryOf() : new Map<string, Module>();
  const unsaid = isOnOffice(code) && !whole ? [...base.keys()].filter(isStep) : [];
  const found = readLibrary([path], memoryHost({ ...SOURCES, [path]: code }), {
    base,
    draft: { path, implicitImports: unsaid },
  });
  const own = found.get(path) as Module;
  if (own.routines.length === 0) {
    const advice = 'Begin with a heading such as `program f(x) returns r`.';
    throw new SourceError(startOf(path), `There is no function here yet. ${advice}`);
  }
  // What is called without a `use` brings its lemmas, as it would with one.
  const called = own.routines.flatMap(({ callees }) => [...callees].map(({ at }) => at.path));
  const brought = [...called, ...(home ? [home] : [])].filter((each) => unsaid.includes(each));
  const module = { ...own, uses: [...new Set([...own.uses, ...brought])] };
  const library = new Map(found).set(path, module);
  const routines =
    subject.kind === 'program' ? [routineIn(library, path, subject.routine)] : module.routines;
  return { library, module, base, unsaid, routines };
}

function unaffectedBy(path: string): Library {
  const affected = new Set([path]);
  for (const used of affected) {
    for (const module of libraryOf().values())
      if (module.uses.includes(used)) affected.add(module.path);
  }
  return new Map([...libraryOf()].filter(([each]) => !affected.has(each)));
}

/** Why a text cannot be used. `at` is absent if the place is not in that text. */
export interface Slip {
  readonly message: string;
  readonly at?: SourceError['place'];
}

export interface Refusal {
  readonly slips: readonly Slip[];
}

/** What the work gives, or else the slips of the text. */
export function unlessRefused<T>(subject: Subject, work: () => T): T | Refusal {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    const { path } = error.place;
    if (path in SOURCES && (subject.kind !== 'program' || path !== pathOf(subject.module))) {
      const message = `A file that depends on this one no longer fits it. ${error.message}`;
      return { slips: [{ message }] };
    }
    const slips = [error, ...error.others];
    return { slips: slips.map(({ reason, place }) => ({ message: reason, at: place })) };
  }
}
