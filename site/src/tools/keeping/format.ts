// Versioned JSON. docs/stored-formats.md describes each format.
import type { ZodType, ZodTypeDef } from 'zod';

export interface Format<Content> {
  readonly version: number;
  readonly schema: ZodType<Content, ZodTypeDef, unknown>;
}

/** Stored text that cannot be used. The message completes "… could not be read: ". */
export class Unreadable extends Error {
  override readonly name: string = 'Unreadable';
}

export function written<Content>({ version }: Format<Content>, content: Content): string {
  return JSON.stringify({ version, ...content });
}

export function parsed<Content>({ version, schema }: Format<Content>, text: string): Content {
  let data: { readonly version?: unknown } | null;
  try {
    data = JSON.parse(text) as typeof data;
  } catch {
    throw new Unreadable('it is damaged');
  }
  if (typeof data?.version === 'number' && data.version > version) {
    throw new Unreadable('it comes from a newer edition of this book');
  }
  if (data?.version !== version) throw new Unreadable('it has no version that this book knows');
  const result = schema.safeParse(data);
  if (result.success) return result.data;
  throw new Unreadable(`its field “${String(result.error.issues[0].path[0])}” is damaged`);
}
