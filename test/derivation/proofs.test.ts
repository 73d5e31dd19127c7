// proofs/ is TypeScript too: its lemmas run, and its copies of step 06 must stay copies.
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { loopsOf } from '../../src/language/command.ts';
import { memoryHost } from '../../src/library/host.ts';
import { printInline } from '../../src/syntax/gcl/write/print-commands.ts';
import { readLibrary, routineIn } from '../../src/library/read.ts';
import { withChoice } from '../../src/contracts/index.ts';
import { dK } from '../../src/derivation/07-any-desks.ts';
import { simulate } from '../../src/office/simulate.ts';
import { admits } from '../../src/prover/search/inputs.ts';
import { Random } from '../../src/prover/search/random.ts';
import { ROOT } from '../support/feijen.ts';
import { offices, weakOffices } from '../support/offices.ts';
import { derivationTexts } from '../support/sources.ts';
import { ULTIMATE } from '../support/ultimate-edits.ts';

const paths = Object.keys(derivationTexts).filter((path) => path.startsWith('proofs/'));
const library = readLibrary(paths, memoryHost(derivationTexts));

describe('the loops that proofs/06 repeats', () => {
  const copy = (name) => routineIn(library, 'proofs/06-strengthen-q1.ts', name).body;
  const ultimate = routineIn(library, ULTIMATE, 'programQ1').body;
  const inner = printInline([loopsOf(ultimate)[1]]);

  test("innerLoop has the ultimate program's inner loop", () => {
    expect(printInline(loopsOf(copy('innerLoop')))).toBe(inner);
  });

  test('so has innerLoopFromQ1, with each swap counted', () => {
    const counted = inner.replace(/ := (h\d, h\d)/g, ', swaps := $1, swaps + 1');
    expect(printInline(loopsOf(copy('innerLoopFromQ1')))).toBe(counted);
  });

  test('ultimateUnderWeakGivens is the ultimate program, with a call for the inner loop', () => {
    const call = 'h := innerLoop(h4, h3, h2, h1); h4, h3, h2, h1 := h.d4, h.d3, h.d2, h.d1';
    expect(printInline(copy('ultimateUnderWeakGivens'))).toBe(
      printInline(ultimate).replace(inner, call),
    );
  });
});

const CASES = 25;
const days = fc.sample(
  fc.oneof(offices({ maxCustomers: 9 }), weakOffices({ maxCustomers: 9 })),
  400,
);

/** Arguments that have to do with one office, since unrelated ones would meet no precondition. */
function drawn({ parameters }, random) {
  const office = random.pick(days);
  const k = parameters.some(({ name }) => name === 'k') ? random.between(1, 5) : 4;
  const { starts } = simulate(office, k);
  const moment = () => random.pick([...office.a, ...starts]) + random.between(-2, 2);
  return parameters.map(({ name, type }) => {
    if (name === 'k') return k;
    if (type.kind === 'boolean') return random.chance(0.5);
    if (type.kind === 'record') return office;
    if (type.kind === 'array') return random.chance(0.9) ? starts : office.a;
    return random.chance(0.6) ? random.between(0, starts.length) : moment();
  });
}

describe.each(paths)('%s, run with its checks on', (path) => {
  const claims = library.get(path).routines.filter(({ ensures }) => ensures.length > 0);

  test.for(claims)('$name holds', async (routine) => {
    const native = (await import(join(ROOT, path)))[routine.name];
    const [random, met] = [new Random(fc.readConfigureGlobal().seed), new Set()];
    const wanted = routine.parameters.length > 0 ? CASES : 1;
    for (let tries = 0; tries < 20_000 && met.size < wanted; tries++) {
      const input = routine.name === 'aboveTheGap' ? aboveTheGap(random) : drawn(routine, random);
      if (!admits(routine, input)) continue;
      met.add(JSON.stringify(input));
      withChoice(
        (open) => random.pick(open),
        () => native(...input),
      );
    }
    expect(met.size, 'cases that meet the precondition').toBe(wanted);
  });
});

/** Its h must agree with the latest departures, which no random array does. */
function aboveTheGap(random) {
  const office = random.pick(days);
  const [k, n] = [random.between(2, 5), random.between(0, office.a.length)];
  return [office, k, n, dK(office, k, n), random.between(1, k - 1)];
}
