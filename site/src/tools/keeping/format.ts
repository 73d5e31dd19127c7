// Versioned JSON. docs/stored-formats.md describes each format.
import type { ZodType, ZodTypeDef } from 'zod';
import { toJson } from '../../../../src/interpreter/values.ts';

type Schema<Content> = ZodType<Content, ZodTypeDef, unknown>;

export interface Format<Content> {
  readonly version: number;
  readonly schema: Schema<Content>;
  /** For each earlier version, what reads it as today's content. */
  readonly earlier?: Readonly<Record<number, Schema<Content>>>;
}

/** Stored text that cannot be used. The message completes "… could not be read: ". */
export class Unreadable extends Error {
  override readonly name: string = 'Unreadable';
}

export function written<Content>({ version }: Format<Content>, content: Content): string {
  return toJson({ version, ...content });
}

export function parsed<Content>(format: Format<Content>, text: string): Content {
  const { version, earlier } = format;
  let data: { readonly version?: unknown } | null;
  try {
    data = JSON.parse(text) as typeof data;
  } catch {
    throw new Unreadable('it is damaged');
  }
  if (typeof data?.version === 'number' && data.version > version) {
    throw new Unreadable('it comes from a newer edition of this book');
  }
  const schemas = { ...earlier, [version]: format.schema };
  const schema = typeof data?.version === 'number' && schemas[data.version];
  if (!schema) throw new Unreadable('it has no version that this book knows');
  const result = schema.safeParse(data);
  if (result.success) return result.data;
  throw new Unreadable(`its field “${String(result.error.issues[0].path[0])}” is damaged`);
}
