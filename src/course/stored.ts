import type { z } from 'zod';
import { CourseError } from './error.ts';

/** The version of every format of the course. docs/stored-formats.md describes them. */
export const VERSION = 1;

/** Reads one of the course's JSON files. `source` names it in the message. */
export function parseStored<Schema extends z.ZodTypeAny>(
  text: string,
  schema: Schema,
  source: string,
): z.output<Schema> {
  let value: { version?: unknown } | null;
  try {
    value = JSON.parse(text) as typeof value;
  } catch (error) {
    throw new CourseError(`${source}: This is not JSON. ${(error as Error).message}`);
  }
  if (typeof value?.version === 'number' && value.version > VERSION) {
    throw new CourseError(
      `${source}: This has version ${value.version}, and needs a newer feijen-post-office.`,
    );
  }
  const parsed = schema.safeParse(value);
  if (parsed.success) return parsed.data as z.output<Schema>;
  const [{ path, message }] = parsed.error.issues;
  throw new CourseError(`${[source, path.join('.'), message].filter(Boolean).join(': ')}.`);
}
