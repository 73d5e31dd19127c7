// Grading a class of 200 on the first 22 exercises.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Random } from '../src/prover/search/random.ts';
import { ANSWERS } from '../test/course/support/answers.ts';
import { edited } from '../test/course/support/edit.ts';
import { EXERCISES } from '../test/course/support/exercises.ts';
import { zipOf } from '../test/course/support/zip.ts';
import { atMost, ROOT, type Figure } from './measure.ts';
import { restyling, rewritten, shapeOf, slip } from './variations.ts';

const FIRST = EXERCISES.filter(({ id }) => Number.parseInt(id, 10) <= 22);
const TRIES = 30;

/**
 * Of ten answers, one is left as the starter, six are right and three are wrong: a typical mistake,
 * or a slip at a random place. Each is then rewritten until no other student has the same program, so
 * that the solver gets questions that it has not seen.
 */
export function classOf(students: number): { zip: Uint8Array; programs: number; answers: number } {
  const random = new Random(1979);
  const files: Record<string, string> = {};
  let [programs, answers] = [0, 0];
  for (const { id, task, starter, solution } of FIRST) {
    const { right = [], wrong = [] } = ANSWERS[id] ?? {};
    const forms = [[], ...right].map((edits) => edited(solution, ...edits));
    const faults = wrong.map(([, ...edits]) => edited(solution, ...edits));
    const seen = new Set<string>();
    const answer = (draw: number): string => {
      const isTypical = draw < 3 && faults.length > 0;
      let text = random.pick(isTypical ? faults : forms);
      if (draw <= 3 && !isTypical) text = rewritten(text, task, slip, random);
      for (let count = 0; count < 2 || (count < TRIES && seen.has(shapeOf(text))); count++)
        text = rewritten(text, task, restyling, random);
      seen.add(shapeOf(text));
      answers += 1;
      return text;
    };
    for (let student = 1; student <= students; student++) {
      const draw = random.between(0, 9);
      files[`Student_${student}_assignsubmission_file/${id}.ts`] =
        draw === 0 ? starter : `// Student ${student}\n${answer(draw)}`;
    }
    programs += seen.size;
  }
  return { zip: zipOf(files), programs, answers };
}

/** Of a process and its workers together. Not a number where there is no `ps`. */
function megabytesOf(pid: number | undefined): number {
  try {
    const table = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,rss='], { encoding: 'utf8' });
    const rows = table.split('\n').map((line) => line.trim().split(/\s+/).map(Number));
    const ours = rows.filter(([own, parent]) => own === pid || parent === pid);
    return ours.reduce((sum, [, , kilobytes]) => sum + (kilobytes * 1024) / 1e6, 0);
  } catch {
    return NaN;
  }
}

async function graded(zip: string, out: string) {
  const start = performance.now();
  const flags = ['--exercises', '1-22', '--out', out, '--jobs', '2'];
  const command = ['dist/cli/main.js', 'grade', zip, ...flags];
  const grader = spawn(process.execPath, command, { cwd: ROOT, stdio: 'ignore' });
  const samples: number[] = [];
  const sampling = setInterval(() => samples.push(megabytesOf(grader.pid)), 1000);
  const [status] = await once(grader, 'exit');
  clearInterval(sampling);
  if (status !== 0) throw new Error(`${command.join(' ')} failed`);
  const files = readdirSync(join(out, 'feedback')).map((name) => join('feedback', name));
  return {
    minutes: (performance.now() - start) / 60_000,
    samples,
    written: ['grades.csv', ...files].map((file) => readFileSync(join(out, file), 'utf8')).join(),
  };
}

export async function grading(students: number = 200): Promise<Figure[]> {
  const folder = mkdtempSync(join(tmpdir(), 'feijen-class-'));
  try {
    const zip = join(folder, 'class.zip');
    const { programs, answers, ...made } = classOf(students);
    writeFileSync(zip, made.zip);
    const first = await graded(zip, join(folder, 'first'));
    const second = await graded(zip, join(folder, 'second'));
    const minutes = Math.max(first.minutes, second.minutes);
    const quarter = first.samples.length / 4;
    const peaks = [0, 1, 2, 3].map((i) =>
      Math.max(...first.samples.slice(i * quarter, (i + 1) * quarter)).toFixed(0),
    );
    const same = first.written === second.written;
    return [
      {
        what: `grade ${students} students, ${FIRST.length} exercises, 2 jobs`,
        measured: `${first.minutes.toFixed(1)} and ${second.minutes.toFixed(1)} min`,
        target: atMost(4, minutes, ' min'),
      },
      { what: 'different programs among the answers', measured: `${programs} of ${answers}` },
      { what: 'peak memory in each quarter of a run', measured: `${peaks.join(', ')} MB` },
      {
        what: 'grades and feedback of the two runs',
        measured: same ? 'identical' : 'different',
        target: { says: 'identical', met: same },
      },
    ];
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
