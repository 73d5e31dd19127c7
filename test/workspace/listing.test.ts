import { expect, test } from 'vitest';
import { descriptionOf } from '../../src/workspace/print/listing.ts';
import { withoutErrors, Workspace } from '../../src/workspace/workspace.ts';

test.each([
  ['/** Twice `x`. */\n', 'Twice “x”.'],
  ['', ''],
  ['/* No documentation. */\n', ''],
  ['/** One. */\ndefine one() = 1\n/* No documentation. */\n', ''],
])('below %j a function is described as %j', (above, description) => {
  const text = `${above}define twice(x) = 2 · x`;
  const { module } = withoutErrors(new Workspace().open({ path: 'f.gcl', text }));
  expect(descriptionOf(module.routines.at(-1), text)).toBe(description);
});
