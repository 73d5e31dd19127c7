// Keeps the prover's answers between builds, so that changing a sentence does not cost a proof.
import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { deserialize, serialize } from 'node:v8';
import { cacheDir } from 'astro:config/server';

/** All that an answer depends on besides the question. The lock file fixes the version of Z3. */
const MACHINERY = import.meta.glob<string>(
  [
    '../../../src/{language,syntax,library,interpreter,calculus,prover,workspace,node}/**/*.ts',
    '../../../package-lock.json',
    './{verdicts,samples}.ts',
  ],
  { query: '?raw', import: 'default', eager: true },
);

const begun = new Map<string, Promise<unknown>>();

/** The question and the answer must both be plain data. */
export function remembered<Answer>(
  question: unknown,
  answer: () => Promise<Answer>,
): Promise<Answer> {
  const key = createHash('sha256')
    .update(JSON.stringify([MACHINERY, question]))
    .digest('hex');
  if (!begun.has(key)) begun.set(key, stored(key, answer));
  return begun.get(key) as Promise<Answer>;
}

async function stored<Answer>(key: string, answer: () => Promise<Answer>): Promise<Answer> {
  const folder = new URL('verdicts/', cacheDir);
  const file = new URL(key, folder);
  try {
    return deserialize(readFileSync(file)) as Answer;
  } catch {
    // It is not there, or was cut short.
    const found = await answer();
    mkdirSync(folder, { recursive: true });
    // JSON would lose an infinity in a counterexample.
    writeFileSync(file, serialize(found));
    return found;
  }
}
