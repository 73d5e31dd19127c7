import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { innerLoop } from '../../proofs/06-strengthen-q1.ts';
import { withChoice } from '../../src/contracts/index.ts';
import { programExtended } from '../../src/derivation/05-extend-domain.ts';
import { inversions, programQ1, Q1 } from '../../src/derivation/06-strengthen-q1.ts';
import { simulate } from '../../src/office/simulate.ts';
import { underEveryChoice } from '../support/choices.ts';
import { offices } from '../support/offices.ts';
import {
  everyIndex,
  latestDepartures,
  testObligations,
  testRefinement,
  testWrongVersions,
} from '../support/steps.ts';
import { changesOfR, otherFaults, ULTIMATE } from '../support/ultimate-edits.ts';

test('Q1 holds of the four latest departures, and fails if any h is off', () => {
  fc.assert(
    fc.property(offices(), (office) => {
      const { starts } = simulate(office);
      return everyIndex(0, starts.length + 1, (n) => {
        const h = latestDepartures(office, starts, n);
        return (
          Q1(office, n, ...h) && everyIndex(0, 4, (j) => !Q1(office, n, ...h.with(j, h[j] + 1)))
        );
      });
    }),
  );
});

describe('the inner loop', () => {
  test('sorts from any state, under every choice, with one swap for each inversion', () => {
    let mostWays = 0;
    for (let code = 0; code < 4 ** 4; code++) {
      const four = [0, 2, 4, 6].map((shift) => (code >> shift) % 4);
      const endings = underEveryChoice((choose) => {
        let swaps = 0;
        const counting = (open) => (swaps++, choose(open));
        return [Object.values(withChoice(counting, () => innerLoop(...four))), swaps];
      });
      for (const ending of endings) expect(ending).toEqual([four.toSorted(), inversions(...four)]);
      mostWays = Math.max(mostWays, endings.length);
    }
    // The permutation that reverses four things has 16 reduced words.
    expect(mostWays).toBe(16);
  });

  test('never has two guards open in a run, and can swap three times for a customer', () => {
    const seen = new Set();
    const noting = (open) => (seen.add(open.join()), open[0]);
    for (const office of fc.sample(offices(), 100)) withChoice(noting, () => programQ1(office));
    expect([...seen].sort()).toEqual(['0', '1', '2']);
  });
});

testRefinement(programQ1, programExtended);

// Few of the inner loop's states have a given guard open, so it takes more runs.
testObligations(ULTIMATE, 'programQ1', {
  inputs: fc.tuple(offices({ minCustomers: 3, maxCustomers: 7 })),
  runs: 150,
});

const version = (name, ...caught) => ({
  [name]: [changesOfR[name] ?? otherFaults[name].text, ...caught],
});

testWrongVersions('programQ1', {
  ...version('the desks open at 0', 'Q1', 'loop 1: Q1 holds on entry'),
  ...version('the waits are summed', 'P', 'loop 1: P is kept when n ≠ N'),
  ...version('service counts from arrival', 'bag', 'loop 2: bag holds on entry'),
  ...version('a swap only copies', 'bag', 'loop 2: bag is kept when h3 > h2'),
  ...version('the last swap is missing', 'Q1', 'loop 1: Q1 is kept when n ≠ N'),
  ...version('the bound rises', 'bound', 'loop 1: the bound falls when n ≠ N'),
});
