// Where work is kept. The page asks this before it loads anything that could read the work.

/** Sites on one host share a store, so the keys carry the book's name. */
export function keyOf(name: string): string {
  return `feijen-post-office:${name}`;
}

/** A browser may refuse all access to its store. Then nothing is saved. */
export function savedText(name: string): string | undefined {
  try {
    return localStorage.getItem(keyOf(name)) ?? undefined;
  } catch {
    return undefined;
  }
}

export interface Link {
  /** The id of the workbench. */
  readonly id: string;
  readonly payload: string;
}

export function linkIn(hash: string): Link | undefined {
  const parts = /^#workbench=([^.]*)\.?(.*)$/.exec(hash);
  return parts ? { id: parts[1], payload: parts[2] } : undefined;
}

export function hashOf({ id, payload }: Link): string {
  return `#workbench=${id}.${payload}`;
}
