// What a release proved stays proved. Never edit the corpus to get this through.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { prove } from '../../src/node/public-prover.ts';
import { temporaryFolder } from './commands.ts';
import { frozenPrograms, RELEASES, writeFiles } from './programs.ts';

const root = temporaryFolder();
afterAll(() => rmSync(root, { recursive: true }));

const seen = new Set<string>();

/** What a later release proved of the same text is not proved again. */
function isNew(...key: unknown[]) {
  return !seen.has(JSON.stringify(key)) && seen.add(JSON.stringify(key));
}

describe.each(RELEASES.toReversed())('as at $commit', (release) => {
  const [folder, files] = [join(root, release.commit), frozenPrograms(release)];
  writeFiles(folder, files);

  for (const byHand of [false, true]) {
    for (const [file, all] of Object.entries(byHand ? release.provedByHand : release.proved)) {
      const names = all.filter((name) => isNew(files.get(file), name, byHand));
      if (names.length === 0) continue;
      test(`${file} is proved${byHand ? ' by hand' : ''}`, async () => {
        const { functions } = await prove(join(folder, file), { names, byHand });
        const proved = functions.filter(({ verdict }) => verdict === 'proved');
        expect(proved.map(({ name }) => name)).toEqual(expect.arrayContaining(names));
      });
    }
  }
});
