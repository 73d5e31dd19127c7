// Which exercises a text answers, by the functions in it and by the name of its file.
import { functionsOf, type Exercise } from '../exercise.ts';
import { withoutComments } from '../text.ts';
import { exerciseAnswered, exerciseIn, resemblance } from './recognise.ts';

export interface Match {
  readonly exercise: Exercise;
  /** `beside` is for a function that stands in the answer to another exercise, perhaps as a helper. */
  readonly by: 'name' | 'function' | 'beside';
}

export interface Matches {
  readonly matches: readonly Match[];
  /** Exercises that ask for the same function, and that the file's name does not tell apart. */
  readonly undecided: readonly Exercise[];
}

/** It is not parsed, since a text with a syntax error is an answer too. */
export function functionsIn(text: string): Set<string> {
  const declared = /\b(?:function|program|define|lemma)\s+(\w+)\s*\(|\bexport\s+const\s+(\w+)/g;
  return new Set([...withoutComments(text).matchAll(declared)].map(([, x, y]) => x ?? y));
}

export function matchesOf(
  path: readonly string[],
  text: string,
  exercises: readonly Exercise[],
): Matches {
  const declared = functionsIn(text);
  const asked = ({ task }: Exercise): string[] => functionsOf(task);
  const fitting = exercises.filter((each) => asked(each).some((name) => declared.has(name)));
  const sharingAFunction = (exercise: Exercise): Exercise[] =>
    fitting.filter((other) => asked(other).some((name) => asked(exercise).includes(name)));

  const named = exerciseAnswered(path, exercises);
  const name = path[path.length - 1];
  if (named && (fitting.includes(named) || (fitting.length === 0 && exerciseIn(name, [named])))) {
    const others = fitting.filter((each) => each !== named && sharingAFunction(each).length === 1);
    const beside = others.map((exercise): Match => ({ exercise, by: 'beside' }));
    return { matches: [{ exercise: named, by: 'name' }, ...beside], undecided: [] };
  }

  const nameScore = (exercise: Exercise): number =>
    Math.max(...path.slice(-2).map((part) => resemblance(part, exercise)));
  // Such as 12-keep-q0.ts in a course that has 11-keep-p, which asks for the same function.
  const namesAnotherExercise = !named && path.slice(-2).some((part) => /^\d\d-[a-z]/.test(part));
  const likely = fitting.filter((each) => !namesAnotherExercise || nameScore(each) > 0);
  const best = likely.filter((each) =>
    sharingAFunction(each).every((x) => nameScore(x) <= nameScore(each)),
  );
  const undecided = best.filter((each) =>
    sharingAFunction(each).some((x) => x !== each && best.includes(x)),
  );
  const decided = best.filter((each) => !undecided.includes(each));
  return { matches: decided.map((exercise) => ({ exercise, by: 'function' })), undecided };
}
