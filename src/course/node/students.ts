// Whose files are whose, in a download from Moodle or Canvas or in plain folders.
import { statSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { COURSE_FILE } from '../course.ts';
import type { Exercise } from '../exercise.ts';
import { fileEntry, folderEntries, zipEntries, type Entry, type Listing } from './entries.ts';
import { exerciseAnswered, exerciseIn, isZip, maybeSubmission } from './recognise.ts';

export interface Student {
  readonly name: string;
  readonly platform?: 'moodle' | 'canvas';
  /** The platform's number for the student. */
  readonly id?: string;
  readonly late?: boolean;
  readonly files: readonly Entry[];
}

const MOODLE = /^(.*)_(\d+)_assignsubmission_(?:file|onlinetext)_?(.*)$/s;
const CANVAS =
  /^(?:(LATE)_)?([^_\s]+?)(?:_(LATE))?_(\d+|(?<=anon_)[A-Za-z0-9]+)_(?:\d+|text|link)(?:_(.+)|\.html)$/s;

export async function listingOf(path: string): Promise<Listing> {
  const isFolder = statSync(path).isDirectory();
  if (!isFolder && isZip(path)) return zipEntries(path, path);
  const entries = isFolder ? folderEntries(path) : [fileEntry(path, [basename(path)])];
  return { entries, close() {} };
}

/** Every file goes to some student, so that nobody is dropped. */
export function studentsIn(
  path: string,
  entries: readonly Entry[],
  exercises: readonly Exercise[],
): Student[] {
  const name = basename(resolve(path));
  const byPlatform = new Map<string, Student & { files: Entry[] }>();
  const others: Entry[] = [];
  for (const entry of entries) {
    // The path may itself be one student's folder from such a download.
    const found = onPlatform([name, ...entry.path]);
    if (!found) others.push(entry);
    else {
      const { file, ...who } = found;
      const key = `${who.platform} ${who.id}`;
      const student = byPlatform.get(key) ?? { ...who, files: [] };
      student.files.push({ ...entry, path: file });
      byPlatform.set(key, student);
    }
  }
  if (byPlatform.size === 0) return inFolders(withoutEnding(name), entries, exercises);
  const strays = others.filter(({ isFolder }) => !isFolder);
  const rest = strays.length > 0 ? inFolders(`other files in ${name}`, strays, exercises) : [];
  return [...byPlatform.values(), ...rest];
}

function onPlatform(
  path: readonly string[],
): (Omit<Student, 'files'> & { readonly file: readonly string[] }) | undefined {
  for (const [position, part] of path.entries()) {
    const inside = (rest: string | undefined): string[] => {
      const file = [...(rest ? [rest] : []), ...path.slice(position + 1)];
      return file.length > 0 ? file : [part];
    };
    const moodle = MOODLE.exec(part);
    if (moodle) {
      const [, name, id, rest] = moodle;
      return { platform: 'moodle', name, id, file: inside(rest) };
    }
    // Canvas's zip is flat. A folder such as lab_2026_01_final is no student.
    const canvas = position === path.length - 1 ? CANVAS.exec(part) : null;
    if (canvas) {
      const [, lateBefore, name, lateAfter, id, rest] = canvas;
      const late = Boolean(lateBefore ?? lateAfter);
      return { platform: 'canvas', name, id, late, file: inside(rest) };
    }
  }
  return undefined;
}

/** One student's work, or else a folder, a zip or a submission file for each student. */
function inFolders(
  name: string,
  entries: readonly Entry[],
  exercises: readonly Exercise[],
): Student[] {
  const children = new Map<string, Entry[]>();
  for (const entry of entries) {
    const [first] = entry.path;
    if (!children.has(first)) children.set(first, []);
    children.get(first)?.push(entry);
  }
  if (children.size === 0 || children.has(COURSE_FILE)) return [{ name, files: entries }];

  const isFolder = (files: readonly Entry[]): boolean =>
    files.some(({ path, isFolder }) => isFolder || path.length > 1);
  const isLoose = ([child, files]: readonly [string, Entry[]]): boolean =>
    isFolder(files)
      ? exercises.some(({ id }) => id === child.toLowerCase())
      : exerciseIn(child, exercises) !== undefined || /^submission\b/i.test(child);
  const holdsWork = ({ path, isFolder }: Entry): boolean => {
    const last = path[path.length - 1];
    return (
      !isFolder && (isZip(last) || maybeSubmission(last) || !!exerciseAnswered(path, exercises))
    );
  };
  const loose = [...children].filter(isLoose).flatMap(([, files]) => files);
  const named = [...children].filter((child) => !isLoose(child));
  if (loose.length > 0 && !named.some(([, files]) => files.some(holdsWork)))
    return [{ name, files: entries }];

  const below = (files: readonly Entry[]): Entry[] =>
    files.flatMap((entry) =>
      entry.path.length > 1 ? { ...entry, path: entry.path.slice(1) } : [],
    );
  if (children.size === 1 && isFolder(entries)) {
    // An extra level, round a class or round one student's work.
    return inFolders(`${name}/${named[0][0]}`, below(entries), exercises);
  }
  return [
    ...named.map(([child, files]) =>
      isFolder(files)
        ? { name: child, files: below(files) }
        : { name: withoutEnding(child), files },
    ),
    ...(loose.length > 0 ? [{ name: `loose files in ${name}`, files: loose }] : []),
  ];
}

function withoutEnding(name: string): string {
  return name.replace(/\.(zip|json|ts)$/i, '');
}
