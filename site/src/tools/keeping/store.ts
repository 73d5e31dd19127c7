// Work saved in the browser.
import { parsed, Unreadable, written, type Format } from './format.ts';
import { keyOf, savedText } from './keys.ts';

export interface Saved<Content> {
  readonly content?: Content;
  /** What was there instead, and why it is of no use. */
  readonly damaged?: { readonly text: string; readonly reason: string };
}

export const NOT_SAVED =
  'This browser will not save your work: its store is full or switched off. Copy what you want to keep.';

export function load<Content>(name: string, format: Format<Content>): Saved<Content> {
  const text = savedText(name);
  if (text === undefined) return {};
  try {
    return { content: parsed(format, text) };
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    return { damaged: { text, reason: error.message } };
  }
}

/** Saves the content, or with none forgets what was saved. False if the browser refuses. */
export function save<Content>(
  name: string,
  format: Format<Content>,
  content: Content | undefined,
): boolean {
  const { damaged } = load(name, format);
  try {
    if (damaged) setAside(name, damaged.text);
    if (content === undefined) localStorage.removeItem(keyOf(name));
    else localStorage.setItem(keyOf(name), written(format, content));
    return true;
  } catch {
    return false;
  }
}

function setAside(name: string, text: string): void {
  let count = 1;
  while ((savedText(`${name}:unreadable:${count}`) ?? text) !== text) count += 1;
  localStorage.setItem(keyOf(`${name}:unreadable:${count}`), text);
}

/** Calls back when another tab saves under this name. Returns the means to stop. */
export function watch(name: string, changed: () => void): () => void {
  const listener = ({ key }: StorageEvent): unknown => key === keyOf(name) && changed();
  addEventListener('storage', listener);
  return () => removeEventListener('storage', listener);
}
