// A student's work on one exercise, as the browser keeps it.
import { z } from 'zod';
import type { Format } from '../tools/keeping/format.ts';
import { load, save, watch, type Saved } from '../tools/keeping/store.ts';

const schema = z.object({
  code: z.string(),
  /** The grade of this very text, if it has been checked. */
  checked: z.object({ status: z.string(), score: z.number() }).optional(),
});

export type Work = z.infer<typeof schema>;

const FORMAT: Format<Work> = { version: 1, schema };

export const loadWork = (id: string): Saved<Work> => load(`exercise:${id}`, FORMAT);

export const saveWork = (id: string, work: Work | undefined): boolean =>
  save(`exercise:${id}`, FORMAT, work);

export const watchWork = (id: string, changed: () => void): (() => void) =>
  watch(`exercise:${id}`, changed);
