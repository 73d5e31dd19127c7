import { createHash } from 'node:crypto';

/** A short name for some data, the same in every build. */
export function fingerprint(data: unknown): string {
  return createHash('sha256').update(JSON.stringify(data)).digest('hex').slice(0, 8);
}
