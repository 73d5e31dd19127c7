// Builds of the `feijen` command at other commits. They are kept for the next time.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const CHECKOUT = fileURLToPath(new URL('../..', import.meta.url));
const CACHE = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'feijen-post-office');

const git = (...args: string[]) =>
  execFileSync('git', args, { cwd: CHECKOUT, maxBuffer: 2 ** 30, stdio: 'pipe' });

/** The folder of the package as it was at the commit, built. */
export function buildOf(commit: string): string {
  const root = join(CACHE, hashOf(commit));
  if (!existsSync(root)) {
    console.error(`Building ${commit} in ${root}`);
    // Renamed at the end, so that a build that was stopped is not taken for a whole one.
    const draft = `${root}-${process.pid}`;
    mkdirSync(draft, { recursive: true });
    execFileSync('tar', ['-x', '-C', draft], { input: git('archive', commit) });
    install(draft);
    const tsc = ['node_modules/typescript/bin/tsc', '-p', 'tsconfig.build.json', '--noCheck'];
    execFileSync(process.execPath, tsc, { cwd: draft, stdio: ['ignore', 2, 2] });
    renameSync(draft, root);
  }
  install(root);
  return root;
}

function hashOf(commit: string): string {
  try {
    return String(git('rev-parse', '--verify', '--end-of-options', `${commit}^{commit}`)).trim();
  } catch {
    throw new Error(`This clone has no commit ${commit}.`);
  }
}

/** Borrows this checkout's node_modules if that has the same versions, and else installs. */
function install(root: string) {
  const modules = join(root, 'node_modules');
  const installed = join(root, 'installed');
  if (existsSync(installed)) return;
  rmSync(modules, { recursive: true, force: true });
  const ours = lockedIn(CHECKOUT);
  if ([...lockedIn(root)].every((each) => ours.has(each)))
    return symlinkSync(join(CHECKOUT, 'node_modules'), modules, 'junction');
  execFileSync('npm', ['ci', '--ignore-scripts'], { cwd: root, stdio: ['ignore', 2, 2] });
  mkdirSync(installed);
}

function lockedIn(root: string): Set<string> {
  const { packages } = JSON.parse(readFileSync(join(root, 'package-lock.json'), 'utf8'));
  return new Set(
    Object.keys(packages).flatMap((at) => (at ? `${at}@${packages[at].version}` : [])),
  );
}
