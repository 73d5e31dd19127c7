// `npm run compare`: the verdicts and grades of a commit, beside those of this checkout.
import { join } from 'node:path';
import { program } from 'commander';
import { writeSubmission } from '../../src/course/submission.ts';
import { ANSWERS } from '../course/support/answers.ts';
import { edited } from '../course/support/edit.ts';
import { EXERCISES } from '../course/support/exercises.ts';
import { buildOf, CHECKOUT } from './builds.ts';
import { graded, proved, temporaryFolder, type Run } from './commands.ts';
import { differences } from './differences.ts';
import { EXAMPLES, EXTRAS, frozenPrograms, programsIn, RELEASES, writeFiles } from './programs.ts';

type Job = [name: string, run: (build: string) => Promise<Run>];
type Chosen = (name: string) => boolean;

/** Each distinct text once: today's, and then those of the releases that have since been edited. */
function proofs(chosen: Chosen): Job[] {
  const folder = temporaryFolder();
  const jobs: Job[] = [['derivation', (build) => proved(build, folder)]];
  const seen = new Set<string>();
  const versions = [
    ['', programsIn(CHECKOUT, [...EXAMPLES, EXTRAS])] as const,
    ...RELEASES.toReversed().map((each) => [`${each.commit}/`, frozenPrograms(each)] as const),
  ];
  for (const [prefix, files] of versions) {
    writeFiles(join(folder, prefix), files);
    for (const [path, text] of files) {
      if (seen.has(text)) continue;
      seen.add(text);
      const file = prefix + path;
      jobs.push([file, (build) => proved(build, folder, file)]);
      if (path.endsWith('.gcl'))
        jobs.push([`${file} --by-hand`, (build) => proved(build, folder, file, '--by-hand')]);
    }
  }
  return jobs.filter(([name]) => chosen(name));
}

/** One class, in which a student hands in all the starters, another all the solutions, and so on. */
function grades(chosen: Chosen): Job[] {
  const students = new Map<string, Map<string, string>>();
  for (const { id, starter, notation, solution } of EXERCISES) {
    if (!chosen(`exercises/${id}`)) continue;
    const { right = [], guessed, wrong = [] } = ANSWERS[id] ?? {};
    const answers = [
      // An untouched starter would not be graded.
      ['starter', `${starter}\n// Begun.\n`],
      ['starter-gcl', notation && `${notation}\n// Begun.\n`],
      ['solution', solution],
      ['guessed', guessed && edited(solution, ...guessed)],
      ...right.map((edits, i) => [`right-${i}`, edited(solution, ...edits)]),
      ...wrong.map(([, ...edits], i) => [`wrong-${i}`, edited(solution, ...edits)]),
    ];
    for (const [name, text] of answers)
      if (text) students.set(name, (students.get(name) ?? new Map()).set(id, text));
  }
  const folder = temporaryFolder();
  for (const [name, answers] of students)
    writeFiles(folder, new Map([[`${name}/submission.json`, writeSubmission(answers)]]));
  return students.size > 0 ? [['exercises', (build) => graded(build, folder)]] : [];
}

async function compare(
  old: string,
  now: string | undefined,
  { only, identical }: { only?: string[]; identical?: boolean },
) {
  const chosen: Chosen = (name) => only?.some((part) => name.includes(part)) ?? true;
  const jobs = [...proofs(chosen), ...grades(chosen)];
  if (jobs.length === 0) throw new Error(`No file or exercise has ${only?.join(' or ')} in it.`);
  const builds = [buildOf(old), now === undefined ? CHECKOUT : buildOf(now)];
  let [compared, different, worse] = [0, 0, 0];
  for (const [name, run] of jobs) {
    // One at a time: an old build's clock gives up early on a busy machine.
    const [before, after] = [await run(builds[0]), await run(builds[1])];
    compared += new Set([...before.results.keys(), ...after.results.keys()]).size;
    for (const { kind, text } of differences(before, after, identical)) {
      console.log(`${kind.padEnd(8)}${name}: ${text}`);
      different++;
      if (kind === 'WORSE') worse++;
    }
  }
  console.log(`Of ${compared} verdicts and grades, ${different} differ and ${worse} got worse.`);
  process.exitCode = (identical ? different : worse) > 0 ? 1 : 0;
}

await program
  .name('npm run compare --')
  .argument('<commit>')
  .argument('[later]', 'another commit (default: this checkout)')
  .option('--identical', 'fail on any difference in `prove --json` or in the feedback')
  .option(
    '--only <parts...>',
    'the paths that contain one of these: derivation, exercises/23, .gcl',
  )
  .action(compare)
  .parseAsync()
  .catch(({ message }) => program.error(message, { exitCode: 2 }));
