// The package as a user gets it, in an empty folder. FROM_GIT=1 installs the last commit by its URL.
import { spawnSync } from 'node:child_process';
import {
  copyFileSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { ROOT } from '../support/feijen.ts';

const folder = mkdtempSync(join(tmpdir(), 'feijen-user-'));
const { devDependencies } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));

/** Through a shell, since npm is a batch file on Windows. */
function run(command: string, cwd = folder) {
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(package|lifecycle|config_local_prefix)|VITEST)/.test(name),
    ),
  );
  const { status, stdout, stderr } = spawnSync(command, {
    cwd,
    env,
    shell: true,
    encoding: 'utf8',
  });
  expect(status, `${command}\n${stdout}\n${stderr}`).toBe(0);
  return stdout;
}

function source() {
  if (process.env.FROM_GIT) return `git+${pathToFileURL(ROOT).href.replace(/\/$/, '')}`;
  run(`npm pack --pack-destination "${folder}"`, ROOT);
  return `./${readdirSync(folder).find((name) => name.endsWith('.tgz'))}`;
}

beforeAll(() => {
  writeFileSync(join(folder, 'package.json'), '{ "type": "module", "private": true }');
  const tools = ['vitest', 'typescript', '@types/node'].map(
    (name) => `"${name}@${devDependencies[name]}"`,
  );
  run(`npm install --no-audit --no-fund --prefer-offline "${source()}" ${tools.join(' ')}`);
  for (const name of ['root.ts', 'root.test.ts'])
    copyFileSync(join(ROOT, 'docs/samples', name), join(folder, name));
});

afterAll(() => rmSync(folder, { recursive: true, force: true }));

test('brings nothing of the site with it', () => {
  const modules = readdirSync(join(folder, 'node_modules'));
  expect(modules).toContain('z3-solver');
  expect(modules.filter((name) => /astro|preact|codemirror|katex/.test(name))).toEqual([]);
});

test('feijen run works', () => {
  copyFileSync(join(ROOT, 'test/fixtures/offices/plain.csv'), join(folder, 'plain.csv'));
  const here = run('node dist/cli/main.js run test/fixtures/offices/plain.csv --json', ROOT);
  expect(run('npx --no feijen run plain.csv --json')).toBe(here);
});

test('feijen prove proves the derivation, and a file of the user', () => {
  expect(run('npx --no feijen prove')).toMatch(/programK meets R[^]*proved for all inputs/);
  expect(run('npx --no feijen prove root.ts')).toContain('root meets below and above');
});

test('feijen handout writes a folder that installs and scores 0', () => {
  run('npx --no feijen handout student');
  const student = join(folder, 'student');
  run('npm install --no-audit --no-fund --prefer-offline', student);
  expect(existsSync(join(student, 'node_modules/feijen-post-office'))).toBe(true);
  const { stdout } = spawnSync('npx --no feijen check --json', {
    cwd: student,
    shell: true,
    encoding: 'utf8',
  });
  const { score, maxScore } = JSON.parse(stdout);
  expect([score, maxScore > 0]).toEqual([0, true]);
});

test('a Vitest file checks, tests and proves a loop through the exports', () => {
  const { numPassedTests, success } = JSON.parse(
    run('npx --no vitest run root.test.ts --reporter=json'),
  );
  expect([success, numPassedTests]).toEqual([true, 8]);
});

test('the exports have types', () => {
  const imports = `import { waitingTime } from 'feijen-post-office';
    import { programQ1 } from 'feijen-post-office/steps/06-strengthen-q1';
    export const r: number = programQ1({ t0: 0, a: [0], b: [1] }) + waitingTime({ t0: 0, a: [0], b: [1] });
    // @ts-expect-error An office has an opening time.
    programQ1({ a: [0], b: [1] });`;
  writeFileSync(join(folder, 'typed.ts'), imports);
  const flags =
    '--noEmit --strict --skipLibCheck --module nodenext --allowImportingTsExtensions --types node';
  expect(run(`npx --no -- tsc ${flags} typed.ts root.test.ts`)).toBe('');
});

test('importing a step loads nothing but steps and contracts', () => {
  const hooks = `export function load(url, context, next) {
      if (!/dist\\/(derivation|contracts)\\//.test(url)) throw new Error(url);
      return next(url, context);
    }`;
  writeFileSync(join(folder, 'hooks.js'), hooks);
  const script = `import { register } from 'node:module';
    register('./hooks.js', import.meta.url);
    const { programQ1 } = await import('feijen-post-office/steps/06-strengthen-q1');
    console.log(programQ1({ t0: 5, a: [0], b: [1] }));`;
  writeFileSync(join(folder, 'step.js'), script);
  expect(run('node step.js')).toMatch(/\b5\b/);
});
