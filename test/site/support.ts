import { expect } from 'vitest';
import type { Text } from '../../site/src/tools/workbench/subject.ts';
import { outline } from '../../site/src/tools/workbench/outline.ts';
import { translate } from '../../site/src/tools/workbench/texts.ts';
import { check } from '../../site/src/tools/workbench/verdicts.ts';
import { loadSolver } from '../../src/node/solver.ts';

export const checked = (text: Text, byHand = false) =>
  check(
    { ...text, byHand },
    () => {},
    async () => ({ solver: await loadSolver() }),
  );

/** What the page says of a text: the verdicts by name, and which parts of the claim are changed. */
export async function shown(text: Text, byHand = false) {
  const { errors, changedClaim } = outline(text);
  const { functions } = await checked(text, byHand);
  const verdicts = Object.fromEntries(
    functions.map(({ name, outcome }) => [name, outcome.verdict]),
  );
  return { errors, changedClaim, verdicts };
}

/** Switches the spelling, and then back as after an edit. It gives what is shown all three times. */
export async function shownInBothSpellings(text: Text, byHand = false) {
  const first = await shown(text, byHand);
  for (let switches = 0; switches < 2; switches++) {
    const { code, problem } = translate(text);
    expect(problem).toBeUndefined();
    text = { ...text, code };
    expect(await shown(text, byHand), code).toEqual(first);
  }
  return first;
}
