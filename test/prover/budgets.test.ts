// A verdict does not depend on the machine, and one hard obligation costs the others nothing.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { Worker } from 'node:worker_threads';
import { expect, onTestFinished, test, vi } from 'vitest';
import { memoryHost } from '../../src/library/host.ts';
import { readLibrary } from '../../src/library/read.ts';
import { loadSolver, startSolver } from '../../src/node/solver.ts';
import { withClock } from '../../src/node/solver/z3.ts';
import { explain, prove } from '../../src/prover/index.ts';
import { Terms } from '../../src/prover/smt/terms.ts';

const z3 = await loadSolver();
const read = (text, path = 'f.gcl') => readLibrary([path], memoryHost({ [path]: text }));
const reportsOn = (text, solver = z3) => prove(read(text), { paths: ['f.gcl'], solver }).routines;
const lines = (count, line) => Array.from({ length: count }, (_, k) => line(k)).join('\n');
const sleep = (time) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, time);

const CUBES = 'x · x · x + y · y · y ≠ z · z · z';
const cubes = (k) =>
  `lemma cubes${k}(x, y, z) { requires x > 0 ∧ y > 0 ∧ z > 0 } { ensures ${CUBES} }`;
const EASY = 'lemma easy(x) { ensures x + 1 > x }';

/** Z3, but that it replies like this to any question with a product. */
const withProducts = (reply) => ({
  ask: (query) => (query.nonlinear ? reply(query) : z3.ask(query)),
});
const outOfFuel = withProducts(({ fuel }) => ({ text: '', fuel, stopped: 'fuel' }));

test('an obligation that uses up its budget is named, and those beside it are proved', () => {
  const [{ outcome, culprit, findings }] = reportsOn(
    `program f(x, y, z) returns r { requires x > 0 ∧ y > 0 ∧ z > 0 }
     r := 0
     { ensures ${lines(30, (k) => `hard${k}: ${CUBES} ∨ x = -${k};`)} trivial: 0 ≤ r; easy: r < x }`,
    outOfFuel,
  );
  expect(outcome).toMatchObject({ verdict: 'unknown', cause: 'budget' });
  expect(culprit.name).toContain('hard0');
  expect(findings.slice(-2).map((each) => each.outcome.verdict)).toEqual(['proved', 'proved']);
});

test('so are the steps after steps that use up theirs', () => {
  const hard = (k) => `calculate ${CUBES} ∨ x = -${k} ≡ { arithmetic } true end;`;
  const [{ culprit, findings }] = reportsOn(
    `lemma f(x, y, z) { requires x > 0 ∧ y > 0 ∧ z > 0 }
     ${lines(40, hard)} calculate 0 ≤ { arithmetic } 0 end
     { ensures 0 ≤ 0 }`,
    outOfFuel,
  );
  expect(culprit).toBe(findings[0].obligation);
  expect(findings.slice(-2).map((each) => each.outcome.verdict)).toEqual(['proved', 'proved']);
});

test('an obligation whose formulas grow too large leaves room for those that were under way', () => {
  const { apply } = Terms.prototype;
  const spy = vi.spyOn(Terms.prototype, 'apply').mockImplementation(function (key, label, ...rest) {
    if (label.startsWith('huge')) this.spend(12_000_000);
    return apply.call(this, key, label, ...rest);
  });
  onTestFinished(() => spy.mockRestore());
  const [, { findings }] = reportsOn(
    `define huge(x) = x
     lemma f(x, a: array) { requires |a| = 2 }
     { ensures before: (Σi: 0 ≤ i < |a|: x) = 2 · x; hard: huge(x) = x; after: x < x + |a| }`,
  );
  const outcomes = findings.map(({ outcome }) => outcome.cause ?? outcome.verdict);
  expect(outcomes).toEqual(['proved', 'budget', 'proved']);
});

test('functions that fail share one allowance, and those after them still get their verdicts', () => {
  const asked = [];
  const counting = { ask: (query) => (asked.push(query.fuel), outOfFuel.ask(query)) };
  const wrong = 'program wrong(x) returns r r := x { ensures r > x }';
  const differing = (k) => cubes(k).replace('x > 0', `x > ${k}`);
  const outcomes = reportsOn(`${lines(5, differing)}\n${EASY}\n${wrong}`, counting).map(
    ({ outcome }) => outcome.cause ?? outcome.verdict,
  );
  expect(outcomes).toEqual([...Array(5).fill('budget'), 'proved', 'wrong']);
  expect(asked.filter((fuel) => fuel > 50_000_000).length).toBeLessThan(2 * 5);
});

test('after hundreds of obligations have failed, the rest get one question each', () => {
  const costly = { ask: (query) => ({ ...z3.ask(query), fuel: 1_000_000 }) };
  const [{ outcome, findings }] = reportsOn(
    `program f(x, a: array) returns r { requires |a| = 2 } r := x
     { ensures ${lines(120, (k) => `r ≠ ${k};`)} (Σi: 0 ≤ i < |a|: x) = 2 · r; r < x + |a| }`,
    costly,
  );
  const [deep, easy] = findings.slice(-2).map((each) => each.outcome);
  expect([outcome.verdict, easy.verdict]).toEqual(['wrong', 'proved']);
  expect(deep.advice).toContain('so many other obligations');
});

test('when time runs out the verdict says so, costs only that function, and is not remembered', () => {
  let isLate = true;
  const solver = withProducts((query) =>
    isLate ? { text: '', fuel: 0, stopped: 'time' } : z3.ask(query),
  );
  const text = `lemma square(x) { ensures x · x ≥ 0 }\n${EASY}`;
  const [square, easy] = reportsOn(text, solver);
  expect([square.outcome.cause, easy.outcome.verdict]).toEqual(['time', 'proved']);
  expect(explain(square).join(' ')).toMatch(/Time ran out.*try again/);
  expect(explain(square).join(' ')).not.toMatch(/split/i);
  isLate = false;
  expect(reportsOn(text, solver)[0].outcome.verdict).toBe('proved');
});

test('the clock stops a solver that works for ever, but not one that is kept waiting', () => {
  const [query, reply] = [
    { fuel: 1, nonlinear: true },
    { text: 'unsat', fuel: 1 },
  ];
  const working = withClock(
    {
      ask: () => {
        for (;;);
      },
    },
    () => 0.05,
  );
  expect(working.ask(query).stopped).toBe('time');
  let calls = 0;
  const waiting = withClock({ ask: () => (sleep(calls++ ? 0 : 60_000), reply) }, () => 1);
  expect([waiting.ask(query), calls]).toEqual([reply, 2]);
});

test.runIf(process.platform === 'linux')(
  'nor does it count the work of other threads',
  async () => {
    const busy = new Worker('for (;;);', { eval: true });
    onTestFinished(async () => void (await busy.terminate()));
    await once(busy, 'online');
    const reply = { text: 'unsat', fuel: 1 };
    let calls = 0;
    const waiting = withClock({ ask: () => (sleep(calls++ < 2 ? 60_000 : 0), reply) }, () => 0.1);
    expect(waiting.ask({ fuel: 1, nonlinear: true })).toEqual(reply);
  },
);

test('a reply depends on its query alone, even after one that was stopped', () => {
  const queries = [];
  reportsOn(`lemma square(x) { ensures x · x ≥ x }`, { ask: (q) => (queries.push(q), z3.ask(q)) });
  const query = queries.at(-1);
  const first = z3.ask(query);
  expect(first.text).toMatch(/^unsat/);
  expect(z3.ask({ ...query, fuel: Math.floor(first.fuel / 2) }).stopped).toBe('fuel');
  expect(z3.ask(query)).toEqual(first);
});

test('a question is asked once', () => {
  let count = 0;
  const solver = { ask: (query) => (count++, z3.ask(query)) };
  reportsOn('lemma f(x, y) { requires x < y } { ensures x + 1 ≤ y }', solver);
  const before = count;
  const [renamed] = reportsOn('lemma g(p, q) { requires p < q } { ensures p + 1 ≤ q }', solver);
  expect([renamed.outcome.verdict, count]).toEqual(['proved', before]);
  expect(before).toBeGreaterThan(0);
});

test('one thread and two give the same report', async () => {
  const path = 'test/prover/corpus/lemmas.ts';
  const told = async (threads) =>
    prove(read(readFileSync(path, 'utf8'), path), {
      paths: [path],
      solver: await startSolver(threads),
    }).routines.map((each) => [explain(each), each.findings.map(({ outcome }) => outcome)]);
  expect(await told(2)).toEqual(await told(1));
});

test('a second thread answers queries while this one does nothing', async () => {
  const solver = await startSolver(2);
  const asked = [];
  reportsOn(EASY, { ask: (query) => (asked.push(query), z3.ask(query)) });
  // The first few queries do not start it.
  const last = Array.from({ length: 20 }, () => solver.begin(asked[0])).at(-1);
  await vi.waitUntil(last.isAnswered, { timeout: 25_000 });
  expect(last.reply()).toEqual(z3.ask(asked[0]));
});

test('what is begun early does not use a lemma that would be withheld in its turn', () => {
  const files = {
    'f.gcl': `define opaque(n): integer { requires n ≥ 0; bound n } = (if n = 0 then 0 else opaque(n − 1))
      lemma first(n) { requires n ≥ 0; ensures opaque(n) = 0 }
      lemma hinted(n) { requires n ≥ 0; ensures opaque(n) = 0 } first(n)`,
    'proofs/f.gcl': `use "../f.gcl"
      lemma zero(n) { requires n ≥ 0; ensures opaque(n) = 0; trigger opaque(n) }
      calculate opaque(n) = { hinted } 0 end`,
  };
  const told = (solver) =>
    prove(readLibrary(['f.gcl'], memoryHost(files)), {
      paths: Object.keys(files),
      solver,
    }).routines.map(explain);
  const ask = (query) => z3.ask(query);
  // No reply comes until it is waited for, so all the work that can be begun early is.
  const begin = (query) => ({ isAnswered: () => false, reply: () => ask(query) });
  expect(told({ ask, begin })).toEqual(told({ ask }));
});
