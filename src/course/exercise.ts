// An exercise as students get it: everything in its folder but the model solution.
import { z } from 'zod';

const name = z.string().regex(/^[A-Za-z_]\w*$/, 'Expected the name of a function');
export const ID = z
  .string()
  .regex(/^[a-z0-9]+(-[a-z0-9]+)*$/, 'Name it in small letters, digits and hyphens')
  .refine((text) => !['given', 'lemmas', 'vendor'].includes(text), 'This name is taken');

const task = z.discriminatedUnion('kind', [
  z
    .object({
      kind: z.literal('program'),
      functions: z.array(name).min(1),
      /** What must stay as the starter has it. */
      keep: z.enum(['statements', 'invariants']).optional(),
      /** The imported functions on which the result may depend. */
      mayCall: z.array(name).default([]),
      /** The array parameters whose elements an answer may change. */
      mayChange: z.array(name).optional(),
      /** Whether invariants must be kept by calculations. */
      byHand: z.boolean().optional(),
      /** The imported predicates that need no calculation even so. */
      supplied: z.array(name).optional(),
      /** Whether the steps of a run may grow only as fast as its input. */
      linear: z.boolean().optional(),
    })
    .strict(),
  z.object({ kind: z.literal('example'), functions: z.array(name).min(1) }).strict(),
  z
    .object({
      kind: z.literal('wp'),
      questions: z
        .array(z.object({ name, statements: z.string(), postcondition: z.string() }).strict())
        .min(1),
    })
    .strict(),
]);

export const TERMS = z.object({
  title: z.string().min(1),
  /** The heading under which it is listed. */
  part: z.string().min(1).default('Further exercises'),
  /** Where it comes in the order of learning, if not at the number in its name. */
  order: z.number().optional(),
  points: z.number().positive().max(10_000),
  minutes: z.number().int().positive(),
  task,
  hints: z.array(z.string().min(1)),
});

export const EXERCISE = TERMS.extend({
  id: ID,
  /** In Markdown. */
  statement: z.string(),
  /** In TypeScript. Its contracts are the specification. */
  starter: z.string(),
  /** The starter in Feijen's notation. A course.json may lack it. */
  notation: z.string().optional(),
  /** The definitions that the starter imports from ./given.ts. */
  given: z.string().optional(),
  /** Lemmas with triggers, which apply to an answer without being cited. */
  lemmas: z.string().optional(),
});

export type Exercise = z.output<typeof EXERCISE>;
export type Task = Exercise['task'];
export type ProgramTask = Extract<Task, { kind: 'program' }>;
export type WpQuestion = Extract<Task, { kind: 'wp' }>['questions'][number];

/** The functions that are graded. Each carries an equal share of the points. */
export function functionsOf(task: Task): string[] {
  return task.kind === 'wp' ? task.questions.map(({ name }) => name) : task.functions;
}

/** Whether the text is the starter in either spelling, but for white space. */
export function isUntouched(
  { starter, notation }: Pick<Exercise, 'starter' | 'notation'>,
  text: string,
): boolean {
  return [starter, notation].some((each) => each?.replace(/\s/g, '') === text.replace(/\s/g, ''));
}

/** The number in its name, which never changes. */
export function numberOf({ id }: Pick<Exercise, 'id'>): number {
  return Number.parseInt(id, 10);
}

export function inOrderOfLearning<T extends Pick<Exercise, 'id' | 'order'>>(
  exercises: readonly T[],
): T[] {
  return exercises.toSorted((x, y) => (x.order ?? numberOf(x)) - (y.order ?? numberOf(y)));
}
