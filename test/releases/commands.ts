// Verdicts and grades from a build of any commit, through its command line alone.
import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** What a build says of one function or one answer. */
export interface Result {
  verdict: string;
  /** A grade's score. For a function, 1 if it is proved and else 0. */
  score: number;
}

export interface Run {
  results: Map<string, Result>;
  /** Everything that was said, by what it is about. */
  output: unknown;
}

/** A folder outside any checkout, in which each build reads the package's name as its own. */
export function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'feijen-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

function feijen(build: string, args: string[], cwd: string) {
  const command = [join(build, 'dist/cli/main.js'), ...args, '--json'];
  return new Promise<{ stdout: string; stderr: string }>((resolve, reject) =>
    execFile(process.execPath, command, { cwd, maxBuffer: 2 ** 30 }, (error, stdout, stderr) => {
      const answered = stdout !== '' || error?.code === 2 || /unknown option/.test(stderr);
      if (answered) resolve({ stdout, stderr });
      else reject(new Error(`${command.join(' ')} crashed.\n${stderr}`));
    }),
  );
}

/** Proves a file, or with none the build's own derivation. A file that is refused has no results. */
export async function proved(build: string, cwd: string, file?: string, ...flags: string[]) {
  const { stdout, stderr } = await feijen(build, ['prove', ...(file ? [file] : []), ...flags], cwd);
  const output = stdout ? JSON.parse(stdout) : { refused: stderr };
  const results = new Map<string, Result>();
  for (const { name, verdict, file: home } of output.functions ?? []) {
    const result = { verdict, score: verdict === 'proved' ? 1 : 0 };
    if (file === undefined) results.set(`${home} ${name}`, result);
    else if (home === file) results.set(name, result);
  }
  return { results, output } satisfies Run;
}

/** Grades a folder of submissions, each of which is named for the kind of answer in it. */
export async function graded(build: string, folder: string): Promise<Run> {
  const out = join(temporaryFolder(), 'grades');
  const { stdout, stderr } = await feijen(build, ['grade', '.', '--out', out], folder);
  if (!stdout) throw new Error(`${build} graded nothing.\n${stderr}`);
  const results = new Map<string, Result>();
  const output: Record<string, string[]> = {};
  for (const { name, exercises, feedback } of JSON.parse(stdout).students) {
    output[name] = readFileSync(join(out, feedback), 'utf8').split('\n');
    for (const { exercise, status, score } of exercises)
      if (status !== 'missing')
        results.set(`${exercise} ${name}`, { verdict: `${status}, ${score} points`, score });
  }
  return { results, output };
}
