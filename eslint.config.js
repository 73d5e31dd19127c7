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

/** These run in the browser unchanged. */
const WITHOUT_NODE = ['contracts', 'derivation', 'calculus', 'prover', 'office', 'proofs'];

function importDirections([folder, allowed]) {
  const name = folder.replace('src/', '');
  const barred = FOLDERS.filter((other) => other !== name && !allowed.includes(other));
  const patterns = [
    {
      regex: `^(\\.\\./)+(src/)?(${barred.join('|')})/`,
      message: `${folder} may import ${allowed.join(', ') || 'nothing of ours'}.`,
    },
  ];
  if (WITHOUT_NODE.includes(name)) {
    patterns.push({ regex: '^node:', message: `${folder} must run in the browser too.` });
  }
  return {
    files: [`${folder}/**/*.{ts,tsx,astro}`],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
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
  Object.entries(MAY_IMPORT).map(importDirections),
);
