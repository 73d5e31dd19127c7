import { describe, expect, test } from 'vitest';
import { loadSolver } from '../../src/node/solver.ts';
import { Workspace } from '../../src/workspace/workspace.ts';

const solver = await loadSolver();

/** Proves texts in turn. Each result must be what a new workspace gives. */
function editor(path) {
  const workspace = new Workspace();
  return (text, files = {}, options = {}) => {
    const anew = [];
    const onRoutine = ({ routine }) => anew.push(routine.name);
    const draft = { path, text, files };
    const kept = workspace.prove(workspace.open(draft), { ...options, solver, onRoutine });
    const fresh = new Workspace();
    expect(kept).toEqual(fresh.prove(fresh.open(draft), { ...options, solver }));
    return [kept.verdict, ...anew];
  };
}

test('a proof is kept until its function changes, or one that it rests on', () => {
  const check = editor('main.gcl');
  const main = (claim) => `use "./two.gcl" lemma claim() { ensures ${claim} }`;
  const files = {
    'one.gcl': 'define one() = 1',
    'two.gcl': 'use "./one.gcl" define two() = one() + 1',
  };
  expect(check(main('two() = 2'), files)).toEqual(['proved', 'one', 'two', 'claim']);
  expect(check(main('two() < 3'), files)).toEqual(['proved', 'claim']);
  const edited = { ...files, 'one.gcl': 'define one() = 5' };
  expect(check(main('two() < 3'), edited)).toEqual(['wrong', 'one', 'two', 'claim']);
  expect(check(main('two() < 3'), files)).toEqual(['proved']);
});

describe('within one file', () => {
  const TEXT = `
import { contract } from 'feijen-post-office/contracts';
const ONE = 1;
function positive(x: number): boolean { return x > 0; }
export function less(x: number): number {
  return contract({ requires: () => positive(x), ensures: (y) => y >= 0 }, () => x - ONE);
}
export function more(x: number): number {
  return contract({ ensures: (y) => y > x }, () => x + ONE);
}`;

  test.each([
    ['const ONE', '// All moves down a line.\nconst ONE', ['proved']],
    ['x > 0', 'x >= 0', ['wrong', 'positive', 'less']],
    ['x + ONE', 'x', ['wrong', 'more']],
    ['ONE = 1', 'ONE = 2', ['wrong', 'less', 'more']],
  ])('from %j to %j, the verdict and what is proved again are %j', (from, to, expected) => {
    const check = editor('a.ts');
    expect(check(TEXT)).toEqual(['proved', 'positive', 'less', 'more']);
    expect(check(TEXT.replace(from, to))).toEqual(expected);
  });
});
