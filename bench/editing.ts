// One line of a file is changed, and the file is checked again with what `--watch` would have kept.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { summary } from '../src/cli/prove/summary.ts';
import { nodeHost } from '../src/node/host.ts';
import { pathsOf } from '../src/node/read-files.ts';
import { loadSolver, type Solver } from '../src/node/solver.ts';
import { Workspace } from '../src/workspace/workspace.ts';
import { besideDafny, dafny } from './dafny.ts';
import { inTurns, median, ROOT, type Figure } from './measure.ts';

const ROUNDS = 5;
const [ULTIMATE, BY_HAND] = ['docs/samples/ultimate.gcl', 'docs/samples/by-hand.gcl'];
const ADDS = 'r := r + p − max(a(n), q)';

const EDITS: readonly (readonly [verdict: string, sample: string, from: string, to: string])[] = [
  ['proved', ULTIMATE, 'q := a(0)', 'q := min(t0, a(0))'],
  ['open', ULTIMATE, ADDS, 'r := r + ?x'],
  ['wrong', ULTIMATE, ADDS, 'r := r + p − a(n)'],
  ['not inductive', ULTIMATE, ' ∧ Q0', ''],
  ['unknown', ULTIMATE, '; bound N − n', ''],
  [
    'proved',
    'test/fixtures/school/zeros.gcl',
    'r ↑ (↑p: 0 ≤ p ≤ n + 1 ∧ Z(a, p, n + 1): n + 1 − p)',
    'r ↑ (↑p: 0 ≤ p < n + 2 ∧ Z(a, p, 1 + n): 1 − p + n)',
  ],
  ['unjustified', BY_HAND, '{ newPiece }', '{ arithmetic }'],
];

export async function editing(): Promise<Figure[]> {
  const z3 = await loadSolver();
  const folder = mkdtempSync(join(tmpdir(), 'feijen-'));
  const file = join(folder, 'edited.gcl');

  /** The seconds that the edit takes, when nothing but the text before it has been seen. */
  function timed([verdict, sample, from, to]: (typeof EDITS)[number]): number {
    // Each solver object has its own cache of replies, so a new one knows none from an earlier round.
    const solver: Solver = { ask: (query) => z3.ask(query), begin: z3.begin?.bind(z3) };
    const [workspace, text] = [new Workspace(), readFileSync(join(ROOT, sample), 'utf8')];
    const check = (edited: string, wanted: string): void => {
      writeFileSync(file, edited);
      const reading = workspace.read(pathsOf([file]), nodeHost());
      const verdicts = workspace.prove(reading, { solver });
      summary(verdicts, reading.library);
      if (verdicts.verdict !== wanted)
        throw new Error(`An edit is ${verdicts.verdict}, not ${wanted}`);
    };
    if (!text.includes(from)) throw new Error(`${sample} does not contain ${from}`);
    check(text, 'proved');
    return inTurns(1, () => check(text.replace(from, to), verdict))[0];
  }

  try {
    const rounds = Array.from({ length: ROUNDS }, () => [
      ...EDITS.map(timed),
      ...inTurns(1, ...dafny()),
    ]);
    const times = rounds[0].map((_, position) => median(rounds.map((round) => round[position])));
    return EDITS.map(([verdict, sample], position) =>
      besideDafny(
        `An edit of ${basename(sample)} that is ${verdict}`,
        times[position],
        times[EDITS.length],
        0.15,
      ),
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}
