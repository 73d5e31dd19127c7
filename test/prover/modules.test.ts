// Whole generated modules, whose verdicts are held against native runs.
import { expect, test } from 'vitest';
import { withChecks } from '../../src/contracts/index.ts';
import { arithmeticOf } from '../../src/prover/exactness.ts';
import { Random } from '../../src/prover/search/random.ts';
import { addClaims } from '../support/generated/claims.ts';
import { generatedModule } from '../support/generated/pieces.ts';
import { PLACES, roundingModule, ROUTES } from '../support/generated/rounding.ts';
import { checkedReports, seeds, share } from '../support/generated/verdicts.ts';

/** Each must occur in a function that is proved. */
const CONSTRUCTS = [
  ...['forAll(', 'exists(', 'sum(', 'count(', 'minimum(', 'maximum(', 'covered(', 'tabulate(0'],
  ...['product(', '.over(', '.where('],
  ...['.slice()', '[...', '.fill(', 'row:', 'ifFi(', 'loop('],
  ...['recurs', 'ping', 'solves', 'says', 'helps', 'branches'],
  ...['mutates', 'passes', '.push(', 'unpairs', 'flagged', 'cells', 'raises', '.includes('],
];

test('what is proved never fails when run, and what is wrong does', () => {
  const [verdicts, proved] = [[], []];
  seeds(28).forEach((seed, turn) => {
    // The first round of pieces has no slips, so that each construct has its chance of a proof.
    const module = generatedModule(seed, turn, turn < 11 ? 0 : 0.4);
    // A faulty shorthand gets a verdict only if it is named.
    const names = module.functions.map(({ name }) => name);
    const reports = checkedReports(module, names);
    for (const { name, body } of module.functions) {
      const { verdict } = reports.get(name).outcome;
      verdicts.push(verdict);
      if (verdict === 'proved') proved.push(name, body);
    }
  });
  expect(CONSTRUCTS.filter((each) => !proved.some((text) => text.includes(each)))).toEqual([]);
  expect(share(verdicts, 'proved')).toBeGreaterThan(0.45);
  expect(share(verdicts, 'wrong')).toBeGreaterThan(0.15);
});

test('a function is never proved to give another value than it does', () => {
  const verdicts = { is: [], isNot: [] };
  seeds(14).forEach((seed, turn) => {
    const [module, random] = [generatedModule(seed + 1, turn, 0), new Random(seed)];
    const subjects = module.functions.filter(({ type }) => type !== 'void');
    const claims = subjects.flatMap((subject) => addClaims(module, subject, random) ?? []);
    const reports = checkedReports(module, claims.flatMap(Object.values));
    for (const claim of claims)
      for (const side of ['is', 'isNot'])
        verdicts[side].push(reports.get(claim[side]).outcome.verdict);
  });
  expect(verdicts.isNot).not.toContain('proved');
  expect(share(verdicts.is, 'proved')).toBeGreaterThan(0.6);
  expect(share(verdicts.isNot, 'wrong')).toBeGreaterThan(0.6);
});

test('what is proved with exact arithmetic never rounds', () => {
  const ways = Object.values(PLACES).flatMap((place) =>
    Object.values(ROUTES).map((route) => [place, route]),
  );
  const verdicts = { safe: [], rash: [] };
  seeds(ways.length).forEach((seed, turn) => {
    const module = roundingModule(seed, ...ways[turn % ways.length]);
    const reports = checkedReports(module);
    for (const written of module.functions.filter(({ exactIf }) => exactIf)) {
      const { outcome, routine } = reports.get(written.name);
      verdicts[written.name].push(outcome.verdict);
      const rounding = withChecks(false, () => module.runs(written)).filter(({ error }) => error);
      expect(rounding.length > 0, module.text).toBe(written.name === 'rash');
      if (outcome.verdict !== 'proved') continue;
      const arithmetic = arithmeticOf(routine);
      const excepted = arithmetic.split(' outside ')[1]?.split(' and ') ?? [];
      const unforeseen = rounding.find(({ error }) => !excepted.includes(error.within));
      expect(
        unforeseen,
        `${written.name} is proved ${arithmetic}, in\n${module.text}\n`,
      ).toBeUndefined();
    }
  });
  expect(share(verdicts.safe, 'proved')).toBeGreaterThan(0.8);
  expect(share(verdicts.rash, 'wrong')).toBeGreaterThan(0.4);
});
