// Where work is kept. The page asks this before it loads anything that could read the work.

/** Sites on one host share a store, so the keys carry the book's name. */
export function keyOf(name: string): string {
  return `feijen-post-office:${name}`;
}

/** What the browser refused to save, for as long as this page is open. */
export const inMemory = new Map<string, string>();

/** A browser may refuse all access to its stores. */
export function textIn(store: 'localStorage' | 'sessionStorage', name: string): string | undefined {
  try {
    return globalThis[store].getItem(keyOf(name)) ?? undefined;
  } catch {
    return undefined;
  }
}

/** What could not be saved, and will go when this tab is closed, or sooner. */
export function unsavedText(name: string): string | undefined {
  return inMemory.get(name) ?? textIn('sessionStorage', name);
}

/** The latest text that this tab knows, saved or not. */
export function latestText(name: string): string | undefined {
  return unsavedText(name) ?? textIn('localStorage', name);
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
