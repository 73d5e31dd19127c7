// The steps, their proofs and generated programs, to the notation and back.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { memoryHost } from '../../src/library/host.ts';
import { BUILT_IN } from '../../src/library/contracts.ts';
import { readLibrary } from '../../src/library/read.ts';
import { loadSolver } from '../../src/node/solver.ts';
import { prove } from '../../src/prover/index.ts';
import { EVERYTHING, inputs, program, writers } from '../support/generated.ts';
import { run } from '../support/generated/native.ts';
import { derivationTexts } from '../support/sources.ts';
import {
  meaningOf,
  moduleOf,
  natively,
  toNotation,
  toTypeScript,
  translated,
  typeErrors,
} from './support.ts';

const solver = await loadSolver();
const paths = Object.keys(derivationTexts);
const twin = (path) => path.replace(/\.ts$/, '.gcl');
const both = { ...derivationTexts };
for (const path of paths) both[twin(path)] = translated(path, derivationTexts);
const back = Object.fromEntries(paths.map((path) => [path, translated(twin(path), both)]));

test.each(paths)('%s means the same in the notation, and back in TypeScript', (path) => {
  const meaning = meaningOf(path, derivationTexts);
  expect(meaningOf(twin(path), both)).toEqual(meaning);
  // TypeScript has no primes.
  const unprimed = JSON.stringify(meaning).replaceAll('′', '1');
  expect(JSON.stringify(meaningOf(path, back))).toBe(unprimed);
});

test.each(paths)('%s keeps its comments, and its lines are not too long', (path) => {
  const commentsOf = (file, files) =>
    moduleOf(file, files)
      .comments.map(({ text }) => text.replace(/\s+/g, ' '))
      .sort();
  expect(commentsOf(path, back)).toEqual(commentsOf(path, derivationTexts));
  const lines = `${both[twin(path)]}${back[path]}`.split('\n');
  expect(lines.filter((line) => line.length > 100 && !/\/\/|\/?\* /.test(line))).toEqual([]);
});

test('what was memoised still is', () => {
  const memoisedIn = (files) =>
    paths.flatMap((path) => files[path].match(/\w+ = memoised\(/g) ?? []);
  expect(memoisedIn(back)).toEqual(memoisedIn(derivationTexts));
  expect(memoisedIn(back)).toContain('d = memoised(');
});

test('the translated tree compiles under strict, with no unused import', () => {
  expect(typeErrors(back)).toEqual([]);
});

test('the translated tree is proved again', { timeout: 120_000 }, () => {
  const library = readLibrary(paths, memoryHost(back));
  const { routines } = prove(library, { paths, solver });
  const written = paths.flatMap((path) => meaningOf(path, derivationTexts));
  expect(routines).toHaveLength(written.length);
  const failed = routines.filter(({ outcome }) => outcome.verdict !== 'proved');
  expect(failed.map(({ routine }) => routine.name)).toEqual([]);
});

const IMPORTS = `import { ${BUILT_IN.join(', ')} } from 'feijen-post-office/contracts';`;
const runs = (usual) => ({ numRuns: Math.max(usual, Number(process.env.PROGRAMS ?? 0)) });

function thereAndBack(text) {
  const original = `${IMPORTS}\nexport ${text}`;
  const notation = toNotation(original);
  try {
    const back = toTypeScript(notation);
    return { original, back, about: `${original}\n\n${notation}\n${back}` };
  } catch (cause) {
    throw new Error(`${cause.message}, in\n${notation}`, { cause });
  }
}

test('a program runs as it did, and can be read again', () => {
  const choices = fc.array(fc.nat(1), { maxLength: 6 });
  const cases = fc.array(fc.tuple(inputs, choices), { minLength: 12, maxLength: 12 });
  const seen = new Set();
  fc.assert(
    fc.property(writers(EVERYTHING), fc.noShrink(cases), (writer, tries) => {
      const statements = `${writer.body()}\nreturn ${writer.result()};`;
      const { text, native } = program(statements, writer.postcondition());
      const { back, about } = thereAndBack(text);
      expect(() => toNotation(back), about).not.toThrow();
      const { f } = natively(back);
      for (const [input, chosen] of tries) {
        const [before, after] = [native, f].map((each) => {
          const { result, error } = run(each, input, chosen);
          return error ? (error.kind ?? error.name) : result + 0;
        });
        expect(after, `${JSON.stringify(input)} in\n${about}`).toBe(before);
        seen.add(typeof before === 'number' ? 'result' : before);
      }
    }),
    runs(40),
  );
  expect([...seen]).toEqual(expect.arrayContaining(['result', 'postcondition', 'invariant']));
});

test('a program that was proved is proved again, and no other', () => {
  const verdictOn = (text) => {
    const library = readLibrary(['f.ts'], memoryHost({ 'f.ts': text }));
    return prove(library, { paths: ['f.ts'], solver }).routines[0].outcome.verdict;
  };
  const seen = new Set();
  fc.assert(
    fc.property(writers({ ...EVERYTHING, partial: false }), (writer) => {
      const statements = `${writer.body()}\nreturn Math.max(x, ${writer.result()});`;
      const { original, back, about } = thereAndBack(program(statements, 'r >= x').text);
      const verdict = verdictOn(original);
      expect(verdictOn(back) === 'proved', about).toBe(verdict === 'proved');
      seen.add(verdict);
    }),
    runs(8),
  );
  expect([...seen]).toContain('proved');
});
