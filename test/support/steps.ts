// What every step is put through.
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { routineIn } from '../../src/library/read.ts';
import { ContractViolation } from '../../src/contracts/index.ts';
import { wpTests } from '../../src/node/public-testing.ts';
import { wpTestsOf } from '../../src/workspace/wp-tests.ts';
import { ROOT } from './feijen.ts';
import { offices } from './offices.ts';
import { loadVariant, readVariant } from './variant.ts';

const anOffice = fc.tuple(offices({ maxCustomers: 9 }));

/** One test for each obligation. An invariant must be tried in states that no run passed, too. */
export function testObligations(path: string, name: string, { inputs = anOffice, runs = 60 } = {}) {
  describe(`the obligations of ${name}`, () => {
    const tests = wpTests(join(ROOT, path), name, { inputs, runs });
    test.each(tests.map((each) => [each.name, each]))('%s', (_, { kind, run }) => {
      const { states, altered } = run();
      expect(states).toBeGreaterThanOrEqual(20);
      if (kind === 'invariance') expect(altered).toBeGreaterThan(0);
    });
  });
}

/** The programs agree on every input that the earlier one accepts. */
export function testRefinement(later, earlier) {
  test(`${later.name} refines ${earlier.name}`, () => {
    fc.assert(fc.property(offices(), (office) => later(office) === earlier(office)));
  });
}

/** An edited text, the relation that a checked run finds broken, and the obligation that fails. */
type WrongVersion = [text: string, relation: string, obligation: string];

export function testWrongVersions(
  name: string,
  versions: Record<string, WrongVersion>,
  inputs = anOffice,
) {
  describe.each(Object.entries(versions))(
    `${name}, where %s,`,
    (_, [text, relation, obligation]) => {
      test(`breaks ${relation} in a checked run`, () => {
        const program = loadVariant(text)[name];
        const runAll = () => fc.sample(inputs, 300).forEach((input) => program(...input));
        expect(runAll).toThrow(
          expect.objectContaining({ constructor: ContractViolation, relation }),
        );
      });

      test(`fails the wp test "${obligation}"`, () => {
        const { path, library } = readVariant(text, { lemmas: false });
        const tests = wpTestsOf(routineIn(library, path, name), { inputs, runs: 300 });
        expect(tests.map((each) => each.name)).toContain(obligation);
        expect(tests.find((each) => each.name === obligation).run).toThrow(/ fails \(seed/);
      });
    },
  );
}

/** Whether `holds(i)` for each from ≤ i < to, by other means than the contracts under test. */
export function everyIndex(from: number, to: number, holds: (i: number) => boolean) {
  return Array.from({ length: to - from }, (_, i) => from + i).every(holds);
}

/** The k largest departures of the first i customers, ascending, with `t0` for any that lack. */
export function latestDepartures({ t0, b }, starts, i: number, k = 4) {
  const departures = starts.slice(0, i).map((start, j) => start + b[j]);
  return [...new Array(k).fill(t0), ...departures].sort((x, y) => x - y).slice(-k);
}
