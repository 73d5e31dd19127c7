import js from '@eslint/js';
import astro from 'eslint-plugin-astro';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** Which folders of ours each folder may import. docs/architecture.md gives the reasons. */
const MAY_IMPORT = {
  'src/contracts': [],
  'src/derivation': ['contracts'],
  'src/calculus': [],
  'src/prover': ['calculus'],
  'src/office': ['contracts', 'derivation'],
  'src/node': ['calculus', 'prover'],
  'src/course': ['contracts', 'derivation', 'calculus', 'prover', 'office', 'node'],
  'src/cli': ['contracts', 'derivation', 'calculus', 'prover', 'office', 'node', 'course'],
  proofs: ['contracts', 'derivation'],
  site: ['contracts', 'derivation', 'calculus', 'prover', 'office', 'node', 'course', 'proofs'],
};
const FOLDERS = Object.keys(MAY_IMPORT).map((folder) => folder.replace('src/', ''));

/** These run in the browser unchanged, apart from what is in a folder named node. */
const WITHOUT_NODE = [
  'contracts',
  'derivation',
  'calculus',
  'prover',
  'office',
  'course',
  'proofs',
];

function importDirections([folder, allowed]) {
  const name = folder.replace('src/', '');
  const barred = FOLDERS.filter((other) => other !== name && !allowed.includes(other));
  const direction = {
    regex: `^(\\.\\./)+(src/)?(${barred.join('|')})/`,
    message: `${folder} may import ${allowed.join(', ') || 'nothing of ours'}.`,
  };
  const noNode = { regex: '^node:|/node/', message: `${folder} must run in the browser too.` };
  const barring = (files, patterns) => ({
    files: [`${files}/**/*.{ts,tsx,astro}`],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  });
  if (!WITHOUT_NODE.includes(name)) return barring(folder, [direction]);
  return [barring(folder, [direction, noNode]), barring(`${folder}/node`, [direction])];
}

export default defineConfig(
  { ignores: ['**/dist/', '**/.astro/', 'test-results/', 'playwright-report/'] },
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
