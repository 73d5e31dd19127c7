// Work saved in the browser. What the browser refuses is held in this tab, and read back from there.
import { parsed, Unreadable, written, type Format } from './format.ts';
import { inMemory, keyOf, latestText, textIn, unsavedText } from './keys.ts';

export interface Saved<Content> {
  readonly content?: Content;
  /** What was there instead, and why it is of no use. */
  readonly damaged?: { readonly text: string; readonly reason: string };
}

export function read<Content>(text: string | undefined, format: Format<Content>): Saved<Content> {
  if (text === undefined) return {};
  try {
    return { content: parsed(format, text) };
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    return { damaged: { text, reason: error.message } };
  }
}

export function load<Content>(name: string, format: Format<Content>): Saved<Content> {
  return read(latestText(name), format);
}

/** What other tabs see: it leaves out what only this one holds. */
export function loadSaved<Content>(name: string, format: Format<Content>): Saved<Content> {
  return read(textIn('localStorage', name), format);
}

function succeeds(action: () => void): boolean {
  try {
    action();
    return true;
  } catch {
    return false;
  }
}

/** Saves the content, or with none forgets what was saved. False if the browser refuses. */
export function save<Content>(
  name: string,
  format: Format<Content>,
  content: Content | undefined,
): boolean {
  const { damaged } = loadSaved(name, format);
  const text = content === undefined ? undefined : written(format, content);
  const isSaved = succeeds(() => {
    if (damaged) setAside(name, damaged.text);
    if (text === undefined) localStorage.removeItem(keyOf(name));
    else localStorage.setItem(keyOf(name), text);
  });
  holdInTab(name, isSaved ? undefined : text);
  return isSaved;
}

/** The session's store has room of its own, and outlasts a reload. */
function holdInTab(name: string, text: string | undefined): void {
  inMemory.delete(name);
  succeeds(() => sessionStorage.removeItem(keyOf(name)));
  if (text === undefined) return;
  if (!succeeds(() => sessionStorage.setItem(keyOf(name), text))) inMemory.set(name, text);
}

function setAside(name: string, text: string): void {
  let count = 1;
  while ((textIn('localStorage', `${name}:unreadable:${count}`) ?? text) !== text) count += 1;
  localStorage.setItem(keyOf(`${name}:unreadable:${count}`), text);
}

/** Whether this tab holds work, or earlier versions of it, that the browser refused to save. */
export function isUnsaved(name: string): boolean {
  return (unsavedText(name) ?? unsavedText(`history:${name}`)) !== undefined;
}

/** Whether the browser would save a short text now. */
export function canSave(): boolean {
  return succeeds(() => {
    localStorage.setItem(keyOf('trial'), ' '.repeat(1000));
    localStorage.removeItem(keyOf('trial'));
  });
}

/** Every name under which there is a text, saved or not. */
export function allNames(): string[] {
  const keys = [...inMemory.keys()].map(keyOf);
  succeeds(() => keys.push(...Object.keys(localStorage)));
  succeeds(() => keys.push(...Object.keys(sessionStorage)));
  const prefix = keyOf('');
  const own = [...new Set(keys)].filter((key) => key.startsWith(prefix));
  return own.map((key) => key.slice(prefix.length)).sort();
}

/** Calls back when another tab may have saved under this name. Returns the means to stop. */
export function watch(name: string, changed: () => void): () => void {
  const control = new AbortController();
  const { signal } = control;
  addEventListener('storage', ({ key }) => key === keyOf(name) && changed(), { signal });
  // The Back button may bring a page back just as it was left.
  addEventListener('pageshow', ({ persisted }) => persisted && changed(), { signal });
  return () => control.abort();
}
