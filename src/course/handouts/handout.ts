// The files of a student's folder.
import { COURSE_FILE, type Course } from '../course.ts';
import type { Exercise } from '../exercise.ts';
import { SUBMISSION_FILE, type Answers } from '../submission.ts';
import { counted } from '../../language/counted.ts';
import { spellingOf } from '../../language/spelling.ts';
import { termsOf } from '../terms.ts';
import type { Files } from './folder.ts';
import { packageTarball } from './tarball.ts';

const TARBALL = 'vendor/feijen-post-office.tgz';

/** It bears the exercise's name, so that it is still recognised when it is uploaded alone. */
export function answerPath({ id }: Exercise): string {
  return `${id}/${id}.ts`;
}

/** The file in Feijen's notation, and the one in TypeScript. The first that has been worked on counts. */
export function answerPaths(exercise: Exercise): string[] {
  return [answerPath(exercise).replace(/\.ts$/, '.gcl'), answerPath(exercise)];
}

/** What it takes to grade: a handout and an autograder both have these. */
export function gradingFiles(course: Course, manifest: object = {}): Files {
  const dependencies = { 'feijen-post-office': `file:${TARBALL}` };
  const common = { name: 'post-office-coursework', private: true, type: 'module' };
  return {
    [COURSE_FILE]: json(course),
    'package.json': json({ ...common, ...manifest, dependencies }),
    [TARBALL]: packageTarball(),
  };
}

/** An exercise that has no text in `answers` gets its starter. */
export function handoutFiles(course: Course, answers: Answers = new Map()): Files {
  const exercises = course.exercises.flatMap((exercise) => [
    ...answerFiles(exercise, answers.get(exercise.id)),
    [`${exercise.id}/README.md`, statementOf(exercise)],
    ...(exercise.given === undefined ? [] : [[`${exercise.id}/given.ts`, exercise.given]]),
  ]);
  const scripts = {
    test: 'feijen check',
    watch: 'feijen check --watch',
    hint: 'feijen hint',
    'hand-in': 'feijen hand-in',
  };
  return {
    ...gradingFiles(course, { engines: { node: '>=20.19' }, scripts }),
    ...(Object.fromEntries(exercises) as Files),
    'README.md': readme(course),
    'tsconfig.json': json(TSCONFIG),
    '.gitignore': `node_modules/\n${SUBMISSION_FILE}\n`,
    '.github/workflows/check.yml': WORKFLOW,
  };
}

function answerFiles(exercise: Exercise, answer: string | undefined): string[][] {
  const texts = [exercise.notation, exercise.starter];
  if (answer !== undefined) texts[spellingOf(answer) === 'notation' ? 0 : 1] = answer;
  const paths = answerPaths(exercise);
  return texts.flatMap((text, position) => (text === undefined ? [] : [[paths[position], text]]));
}

function json(value: unknown): string {
  return `${JSON.stringify(value, undefined, 2)}\n`;
}

function statementOf({ id, title, points, minutes, statement, hints, task }: Exercise): string {
  // A handout has no book to link to.
  const unlinked = statement.trim().replace(/\[([^\]]*)\]\(\.\.\/\.\.\/[^)]*\)/g, '$1');
  const help = hints.length > 0 ? ` For a hint: \`npm run hint ${id}\`.` : '';
  return `# ${title}

${counted(points, 'point')}, about ${minutes} minutes.

${[unlinked, ...termsOf(task)].join('\n\n')}

Write your answer in [${id}.gcl](${id}.gcl), or else in [${id}.ts](${id}.ts).${help}
`;
}

function readme({ title, exercises }: Course): string {
  const rows = exercises.map(
    ({ id, title, points, minutes }) =>
      `| [${id}](${id}/README.md) | ${title.replaceAll('|', '\\|')} | ${points} | ${minutes} |`,
  );
  const [{ id }] = exercises;
  return `# ${title}

You need Node.js 20.19 or later. In this folder:

\`\`\`sh
npm install
npm test
\`\`\`

Each exercise has a folder, with its statement in README.md and two starters: a .gcl file in Feijen's
notation, and a .ts file in TypeScript. Work in one of them. If you change both, the .gcl file counts.
An answer must be that one file, and cannot import another of yours.

| command | does |
| --- | --- |
| \`npm test\` | Checks your answers, by the rules of your instructor's grader |
| \`npm test -- --only ${id}\` | Checks one, even if you have not changed it yet |
| \`npm run watch\` | Checks again each time that you save |
| \`npm run hint ${id}\` | Gives the first hint. Add 2 or 3 for the later ones |
| \`npm run hand-in\` | Writes ${SUBMISSION_FILE}, the one file to hand in |

These checks are for practice, and so is the workflow that runs them on GitHub. Neither is a grade:
your instructor grades what you hand in, with a copy of the exercises and the grader of their own.

## The notation

Every symbol can be typed in ASCII. An unknown makes \`npm test\` say what is known and what is wanted.

| write | for |
| --- | --- |
| \`<=\`, \`!=\`, \`&&\`, \`=>\`, \`*\`, \`->\` | ≤, ≠, ∧, ⇒, ·, → |
| \`(SUM i: 0 <= i < n: b(i))\` | Σ, and likewise \`forall\`, \`exists\`, \`#\`, \`MAX\` and \`MIN\` |
| \`J: r = n * n\`, above the statements | A name for a relation |
| \`{ invariant J; bound N - n } do n != N -> … od\` | A loop |
| \`if x <= y -> … [] y <= x -> … fi\` | A choice |
| \`?x\`, \`?\` | An expression, or statements, that you have yet to find |
| \`calculate E = { why } F = { why } G end\` | A calculation |

A hint may name two things: a relation, \`definition of f\`, a lemma, or one of the laws \`empty range\`,
\`one point\`, \`split off\`, \`range split\`, \`distribution\` and \`shift\`. Arithmetic is free.

## How you are graded

A prover reads your answer. Any answer that it proves gets full marks, however it is written. One that
it does not prove earns a part for an invariant that gives the postcondition and holds on entry, for
each conjunct that is kept, and for a bound. An error costs only its own function and those that call it.

| verdict | means |
| --- | --- |
| proved | It holds for all inputs |
| wrong | The input that is shown breaks it |
| not inductive | No run was found that breaks it, but the invariant allows the state that is shown |
| open | It still has an unknown |
| unjustified | It is true, but a hint or a calculation does not show it |
| too slow | It is proved, but the exercise asks for linear time |
| unknown | The prover could not decide. Your instructor is told |

The contract and given.ts are taken from your instructor's copy, so changing them earns nothing.
Invariants may use quantifiers and the specification's functions. The statements that compute your
result may not, nor may they change a parameter, unless the exercise says so. They may not be recursive.

## Exercises

| folder | exercise | points | minutes |
| --- | --- | --- | --- |
${rows.join('\n')}
`;
}

const TSCONFIG = {
  compilerOptions: {
    target: 'ES2023',
    module: 'NodeNext',
    types: [],
    strict: true,
    noEmit: true,
    allowImportingTsExtensions: true,
    skipLibCheck: true,
  },
};

const WORKFLOW = `# Anyone who can push can change what this runs, so its result is no grade.
name: Practice, not a grade
on: [push, workflow_dispatch]
permissions:
  contents: read
jobs:
  practice:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 22
      - run: npm install
      - run: npm test
`;
