import js from '@eslint/js';
import astro from 'eslint-plugin-astro';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** The way that a program travels. Each of these may import those before it, and nothing else. */
const TOOLS = ['language', 'syntax', 'library', 'interpreter', 'calculus', 'prover', 'workspace'];
const STEPS = ['contracts', 'derivation'];

/** Which folders of ours each folder may import. docs/architecture.md gives the reasons. */
const MAY_IMPORT = {
  'src/contracts': [],
  'src/derivation': ['contracts'],
  ...Object.fromEntries(TOOLS.map((name, position) => [`src/${name}`, TOOLS.slice(0, position)])),
  'src/office': STEPS,
  'src/node': TOOLS,
  'src/course': [...STEPS, ...TOOLS, 'office', 'node'],
  'src/cli': [...STEPS, ...TOOLS, 'office', 'node', 'course'],
  proofs: STEPS,
  site: [...STEPS, ...TOOLS, 'office', 'node', 'course', 'proofs'],
};
const FOLDERS = Object.keys(MAY_IMPORT).map((folder) => folder.replace('src/', ''));

/** These run in the browser unchanged, apart from the parts of the course that work on files. */
const WITHOUT_NODE = [...STEPS, ...TOOLS, 'office', 'course', 'proofs'];
const ON_FILES = ['catalogue.ts', 'class/', 'handouts/', 'platforms/', 'submissions/'];

function importDirections([folder, allowed]) {
  const name = folder.replace('src/', '');
  const barred = FOLDERS.filter((other) => other !== name && !allowed.includes(other));
  const direction = {
    regex: `^(\\.\\./)+(src/)?(${barred.join('|')})/`,
    message: `${folder} may import ${allowed.join(', ') || 'nothing of ours'}.`,
  };
  const noNode = {
    regex: `^node:|/(node/|${ON_FILES.join('|')})`,
    message: `${folder} must run in the browser too.`,
  };
  const barring = (files, patterns) => ({
    files,
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  });
  const all = [`${folder}/**/*.{ts,tsx,astro}`];
  if (!WITHOUT_NODE.includes(name)) return barring(all, [direction]);
  const onFiles = ON_FILES.map((part) => `${folder}/${part.replace(/\/$/, '/*.ts')}`);
  return [barring(all, [direction, noNode]), barring(onFiles, [direction])];
}

export default defineConfig(
  { ignores: ['**/dist/', 'test/fixtures/', '**/.astro/', 'test-results/', 'playwright-report/'] },
  js.configs.recommended,
  ts.configs.recommended,
  astro.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    rules: {
      'prefer-const': ['error', { destructuring: 'all' }],
      'no-eval': 'error',
      'no-new-func': 'error',
    },
  },
  {
    files: ['src/**/*.ts', 'proofs/**/*.ts', 'site/**/*.{ts,tsx}'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    // A starter imports and declares what the student will need.
    files: ['exercises/*/{starter,solution}.ts'],
    rules: { '@typescript-eslint/no-unused-vars': 'off', 'prefer-const': 'off' },
  },
  Object.entries(MAY_IMPORT).map(importDirections),
);
