// One line of the ultimate program is changed, and the file is checked again with the proofs that `--watch` keeps.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { summary } from '../src/cli/prove/summary.ts';
import { pathsOf } from '../src/node/read-files.ts';
import { nodeHost } from '../src/node/host.ts';
import { loadSolver } from '../src/node/solver.ts';
import { Workspace } from '../src/workspace/workspace.ts';
import { besideDafny, dafny } from './dafny.ts';
import { inTurns, ROOT, type Figure } from './measure.ts';

const ROUNDS = 5;

/** By the verdict that each must get. */
const EDITS: Readonly<Record<string, readonly [from: string, to: string]>> = {
  proved: ['q := a(0)', 'q := min(t0, a(0))'],
  open: ['r := r + p − max(a(n), q)', 'r := r + ?x'],
  wrong: ['r := r + p − max(a(n), q)', 'r := r + p − a(n)'],
  'not inductive': [' ∧ Q0', ''],
};

export async function editing(): Promise<Figure[]> {
  const [solver, workspace] = [await loadSolver(), new Workspace()];
  const text = readFileSync(join(ROOT, 'docs/samples/ultimate.gcl'), 'utf8');
  const folder = mkdtempSync(join(tmpdir(), 'feijen-'));
  const file = join(folder, 'ultimate.gcl');

  function check(edited: string, wanted: string): void {
    writeFileSync(file, edited);
    const reading = workspace.read(pathsOf([file]), nodeHost());
    const report = workspace.prove(reading, { solver });
    summary(report, reading.library);
    if (report.verdict !== wanted) throw new Error(`An edit is ${report.verdict}, not ${wanted}`);
  }

  try {
    check(text, 'proved');
    const edits = Object.entries(EDITS);
    const ours = edits.map(
      ([verdict, [from, to]]) =>
        () =>
          check(text.replace(from, to), verdict),
    );
    const times = inTurns(ROUNDS, ...ours, ...dafny());
    return edits.map(([verdict], position) =>
      besideDafny(`An edit that is ${verdict}`, times[position], times[edits.length], 0.2),
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}
