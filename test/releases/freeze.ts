// `npx tsx test/releases/freeze.ts COMMIT` adds a release to the frozen corpus, by running it.
// Review what it lists: a function that was proved wrongly must be struck out of proved.json.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { buildOf } from './builds.ts';
import { proved, temporaryFolder } from './commands.ts';
import {
  CORPUS,
  DERIVATION,
  EXAMPLES,
  frozenPrograms,
  programsIn,
  RELEASES,
  writeFiles,
  type Release,
} from './programs.ts';

const [commit] = process.argv.slice(2);
if (!commit || RELEASES.some((each) => each.commit === commit))
  throw new Error('Name the commit of a release that is not frozen yet.');
const build = buildOf(commit);

const last = RELEASES.at(-1);
const earlier = last ? frozenPrograms(last) : new Map();
const fresh = [...programsIn(build, [...DERIVATION, ...EXAMPLES])]
  .filter(([path, text]) => earlier.get(path) !== text)
  .map(([path, text]) => [path, strToU8(text)]);
writeFileSync(join(CORPUS, `${commit}.zip`), zipSync(Object.fromEntries(fresh), { level: 9 }));

const release: Release = { commit, proved: {}, provedByHand: {} };
RELEASES.push(release);
const [folder, files] = [temporaryFolder(), frozenPrograms(release)];
writeFiles(folder, files);

async function record(list: Release['proved'], file: string, ...flags: string[]) {
  const { results } = await proved(build, folder, file, ...flags);
  const names = [...results].flatMap(([name, { verdict }]) => (verdict === 'proved' ? name : []));
  if (names.length > 0) list[file] = names;
  console.log(`${[file, ...flags].join(' ')}: ${names.length} of ${results.size}`);
}

for (const file of files.keys()) {
  await record(release.proved, file);
  if (file.endsWith('.gcl')) await record(release.provedByHand, file, '--by-hand');
}
writeFileSync(join(CORPUS, 'proved.json'), `${JSON.stringify(RELEASES, undefined, 2)}\n`);
