import js from '@eslint/js';
import astro from 'eslint-plugin-astro';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

/** The way that a program travels. Each of these may import those before it, and nothing else. */
const TOOLS = ['language', 'syntax', 'calculus', 'library', 'interpreter', 'prover', 'workspace'];
const STEPS = ['contracts', 'derivation'];

/** A client gets its verdicts and its texts from the workspace, and not from what lies behind it. */
const FOR_CLIENTS = TOOLS.filter((name) => name !== 'syntax' && name !== 'prover');

/**
 * Where the workspace cannot serve, these files may import these entries of the prover: to load Z3,
 * and to work out marks. A solver's thread takes `z3/start`, so as not to load the rest.
 */
const WITH_PROVER = {
  'src/node': { files: ['solver.ts', 'solver/*.ts'], entries: ['index', 'z3/start'] },
  'src/course': { files: ['grading/**/*.ts'], entries: ['index'] },
  site: { files: ['src/tools/worker/z3.ts'], entries: ['index'] },
};

/** Which folders of ours each folder may import. docs/architecture.md gives the reasons. */
const MAY_IMPORT = {
  'src/contracts': [],
  'src/derivation': ['contracts'],
  ...Object.fromEntries(TOOLS.map((name, position) => [`src/${name}`, TOOLS.slice(0, position)])),
  'src/office': STEPS,
  'src/node': FOR_CLIENTS,
  'src/course': [...STEPS, ...FOR_CLIENTS, 'office', 'node'],
  'src/cli': [...STEPS, ...FOR_CLIENTS, 'office', 'node', 'course'],
  proofs: STEPS,
  site: [...STEPS, ...FOR_CLIENTS, 'office', 'node', 'course', 'proofs'],
};
const FOLDERS = Object.keys(MAY_IMPORT).map((folder) => folder.replace('src/', ''));

/** These run in the browser unchanged, apart from the parts of the course that work on files. */
const WITHOUT_NODE = [...STEPS, ...TOOLS, 'office', 'course', 'proofs'];
const ON_FILES = ['catalogue.ts', 'class/', 'handouts/', 'platforms/', 'submissions/'];

function importDirections([folder, allowed]) {
  const name = folder.replace('src/', '');
  const barred = FOLDERS.filter((other) => other !== name && !allowed.includes(other));
  const way = '^(\\.\\./)+(src/)?';
  const message = `${folder} may import ${allowed.join(', ') || 'nothing of ours'}.`;
  const direction = { regex: `${way}(${barred.join('|')})/`, message };
  const { files: withEntries = [], entries = [] } = WITH_PROVER[folder] ?? {};
  const noEntry = `(?!prover/(${entries.join('|')})\\.ts$)`;
  const withProver = { regex: `${way}${noEntry}(${barred.join('|')})/`, message };
  const noNode = {
    regex: `^node:|/(node/|${ON_FILES.join('|')})`,
    message: `${folder} must run in the browser too.`,
  };
  const inBrowser = WITHOUT_NODE.includes(name) ? [noNode] : [];
  const onFiles = name === 'course' ? ON_FILES.map((part) => part.replace(/\/$/, '/*.ts')) : [];
  // Of the entries that match a file, the last one counts.
  return [
    [['**/*.{ts,tsx,astro}'], [direction, ...inBrowser]],
    [onFiles, [direction]],
    [withEntries, [withProver, ...inBrowser]],
  ]
    .filter(([files]) => files.length > 0)
    .map(([files, patterns]) => ({
      files: files.map((file) => `${folder}/${file}`),
      rules: barring(patterns),
    }));
}

/** The first rule does not see `import()`. A selector's pattern can have no plain slash. */
function barring(patterns) {
  const dynamic = patterns.map(({ regex, message }) => ({
    selector: `ImportExpression[source.value=/${regex.replaceAll('/', '\\x2f')}/]`,
    message,
  }));
  return {
    'no-restricted-imports': ['error', { patterns }],
    'no-restricted-syntax': ['error', ...dynamic],
  };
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
