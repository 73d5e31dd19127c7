// What a reader has on a workbench, and how it is stored.
import { z } from 'zod';
import type { Value } from '../../../../src/interpreter/values.ts';
import type { RunInput } from '../../../../src/workspace/editor/run.ts';
import type { Format } from '../keeping/format.ts';

/** Every invariant is evaluated after every statement, which takes time that grows as N². */
export const LONGEST_ARRAY = 200;

export interface Work {
  /** In either spelling. Absent while it is the text that the page began with. */
  readonly code?: string;
  /** The same in the other spelling, as it was when the reader switched. */
  readonly twin?: string;
  /** Whether the twin is what was written, and not the other way round. */
  readonly isTranslation?: boolean;
  /** Texts that were written, and left behind by edits to their translations. */
  readonly earlier?: readonly string[];
  readonly byHand?: boolean;
  readonly input?: RunInput;
  /** The grade of this very text, where an earlier edition saved it with the answer. */
  readonly checked?: Checked;
}

export interface Checked {
  readonly status: string;
  readonly score: number;
  /** Whether an earlier edition gave it, by that edition's rules. */
  readonly isOld?: boolean;
}

/** An exercise's work is saved only once it has a text. */
export interface Answer extends Work {
  readonly code: string;
}

export interface SharedWork extends Work {
  readonly step: number;
}

const integer = z.number().int().safe();
const position = integer.nonnegative();
// The editor counts a line's end as one character.
const text = z.string().transform((code) => code.replace(/\r\n?/g, '\n'));

const extended = z.union([integer, z.enum(['Infinity', '-Infinity']).transform(Number)]);

function value(number: z.ZodTypeAny, longest: number, depth: number = 6): z.ZodType<Value> {
  const plain = z.union([number, z.boolean()]) as z.ZodType<Value>;
  if (depth === 0) return plain;
  const part = value(number, longest, depth - 1);
  return z.union([plain, z.array(part).max(longest), z.record(part)]) as z.ZodType<Value>;
}

const course = {
  choices: z.array(position),
  from: z.object({ loop: position, values: z.record(value(extended, Infinity)) }).optional(),
};

export const INPUT = z.object({
  routine: z.string().optional(),
  operands: z.array(value(integer, LONGEST_ARRAY)),
  ...course,
});

const grade = z.object({ status: z.string(), score: z.number() });

const work = z.object({
  code: text.optional(),
  twin: text.optional(),
  isTranslation: z.boolean().optional(),
  earlier: z.array(text).optional(),
  byHand: z.boolean().optional(),
  input: INPUT.optional(),
  checked: grade.extend({ isOld: z.boolean().optional() }).optional(),
});

const times = z.array(integer).max(LONGEST_ARRAY);

/** Version 1 ran only the book's programs, whose arguments it knew by name. */
const work1 = work.pick({ code: true }).extend({
  input: z
    .object({
      office: z.object({ t0: integer, a: times, b: times }),
      desks: integer,
      keepStarts: z.boolean(),
      ...course,
    })
    .transform(({ office, desks, keepStarts, ...rest }) => ({
      operands: [office, desks, keepStarts],
      ...rest,
    })),
});

export const SAVED_WORK: Format<Work> = { version: 2, schema: work, earlier: { 1: work1 } };

export const SHARED_WORK: Format<SharedWork> = {
  version: 2,
  schema: work.omit({ checked: true }).extend({ step: position }),
  earlier: { 1: work1.extend({ step: position }) },
};

const answer = work.extend({ code: text });

const answer1 = answer
  .pick({ code: true, checked: true })
  .transform(({ code, checked }) => ({ code, checked: checked && { ...checked, isOld: true } }));

export const SAVED_ANSWER: Format<Answer> = {
  version: 2,
  schema: answer,
  earlier: { 1: answer1 },
};

/** A grade, with the text that earned it. */
export const SAVED_GRADE: Format<Checked & { readonly code: string }> = {
  version: 1,
  schema: grade.extend({ code: text }),
};
