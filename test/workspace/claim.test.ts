import { expect, test } from 'vitest';
import { changesOfClaim } from '../../src/workspace/editor/claim.ts';
import { Workspace, withoutErrors } from '../../src/workspace/workspace.ts';

const TEXT = `define natural(x) = x ≥ 0
  define sum(x) { requires natural(x); bound x } = (if x = 0 then 0 else sum(x − 1) + x)
  define twice(x) { requires natural(x) } = 2 · sum(x)
  program f(x) returns r { requires x ≥ 0 } r := x · (x + 1) { ensures r = twice(x) }`;

const programIn = (text) =>
  withoutErrors(new Workspace().open({ path: 'f.gcl', text })).module.routines.at(-1);

test.for([
  ['twice', 'doubled', []],
  ['sum', 'total', []],
  ['natural', 'counts', []],
  ['then 0', 'then 1', ['ensures']],
  ['= x ≥ 0', '= x ≥ 1', ['ensures']],
])('with %s replaced by %s, the claim differs in %j', ([from, to, parts]) => {
  expect(changesOfClaim(programIn(TEXT), programIn(TEXT.replaceAll(from, to)))).toEqual(parts);
});
