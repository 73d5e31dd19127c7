import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** The built command. `npm test` builds it first. */
export const MAIN = join(ROOT, 'dist', 'cli', 'main.js');

interface Options {
  input?: string | Uint8Array;
  cwd?: string;
  env?: NodeJS.ProcessEnv;
}

/** Runs `feijen` as a process of its own, in the repository's root unless told otherwise. */
export function feijen(args: string[], { input = '', cwd = ROOT, env }: Options = {}) {
  const { status, stdout, stderr, error } = spawnSync(process.execPath, [MAIN, ...args], {
    input,
    cwd,
    env: { ...process.env, FORCE_COLOR: undefined, NO_COLOR: undefined, ...env },
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  if (error) throw error;
  return { status, stdout, stderr };
}

/** An empty folder, which is removed when the current test ends. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'feijen-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
