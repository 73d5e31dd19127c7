// Each law is a kind of fact, so it must hold in the interpretation of docs/trusted.md, for any
// ranges: empty ones, reversed ones, and those that leave their arrays.
import { expect, test } from 'vitest';
import { operation } from '../../src/language/expression.ts';
import { LAWS } from '../../src/language/set-phrases.ts';
import { memoryHost } from '../../src/library/host.ts';
import { readLibrary } from '../../src/library/read.ts';
import { Random } from '../../src/prover/search/random.ts';
import { Grounding } from '../../src/prover/smt/grounding.ts';
import { Theory } from '../../src/prover/smt/theory.ts';
import { seeds } from '../support/generated/verdicts.ts';
import { Interpretation, partsOf, searchesOf } from '../support/interpretation/terms.ts';
import { readF } from '../support/sources.ts';

const FAMILIES = {
  total: [['sum', 'sum', 'count'], 'integer'],
  extreme: [['minimum', 'maximum'], 'integer'],
  logical: [['forAll', 'exists'], 'boolean'],
};
const FROM = ['0', '0', '1', 'm', 'm'];
const TO = ['n', 'n', 'n + 1', 'm', 'm + 1', 'a.length'];
const NUMBERS = [
  'a[i]',
  'a[i]',
  'a[i - 1]',
  'a[n - 1 - i]',
  'a[i] + c',
  'c * a[i]',
  'i - a[i]',
  '-a[i]',
  'c',
  '(i === c ? a[i] : 0)',
  '(i >= c ? 1 : 0)',
];
const CONDITIONS = [
  'a[i] > 0',
  'a[i] <= 0',
  'a[i - 1] > 0',
  'c > 0',
  'i === c && a[i] > 0',
  'i !== c || a[i] > 0',
  'c > 0 || a[i] > 0',
  'i >= c',
];

/** A comparison of some quantifiers that are alike enough for the laws to relate them. */
function comparison(random, [quantifiers, type]) {
  const range = () => `${random.pick(FROM)}, ${random.pick(TO)}`;
  const usual = range();
  const [x, y, z] = [0, 1, 2].map(() => {
    const quantifier = random.pick(quantifiers);
    const body = random.pick(quantifier === 'count' || type === 'boolean' ? CONDITIONS : NUMBERS);
    return `${quantifier}(${random.chance(0.6) ? usual : range()}, (i) => ${body})`;
  });
  return type === 'boolean' ? `${x} === (${y} && ${z})` : `${x} + ${y} === 2 * ${z}`;
}

/** Evaluates each fact about f's value, and gives what they are by. `arrayOf` stands for its `a`. */
function evaluated(text, random, scope, arrayOf = (a) => a) {
  const isNotation = text.startsWith('define');
  const routine = isNotation
    ? readLibrary(['f.gcl'], memoryHost({ 'f.gcl': text })).get('f.gcl').routines[0]
    : readF(text);
  const theory = new Theory(routine, []);
  const { terms } = theory;
  const searches = searchesOf(terms);
  const array = terms.term(arrayOf(...routine.parameters), theory.bindings);
  const goal = terms.term(routine.body[0].value, new Map(theory.bindings).set('a', array));
  const points = scope?.pointsOf?.(theory);
  const grounding = new Grounding(theory, [], [goal], scope && { ...scope, points });
  while (grounding.level < 1 && grounding.deepen());
  const facts = grounding.upTo(grounding.level);
  const parts = partsOf(facts.map(([claim]) => claim));
  for (let count = 0; count < (isNotation ? 5 : 25); count++) {
    const model = Object.assign(
      new Interpretation(random, parts),
      { searches },
      isNotation && { reach: 2n },
    );
    for (const [claim, { by = 'free' }] of facts)
      if (!model.value(claim)) expect.fail(`A fact (${by.name ?? by}) is false, for ${text}`);
  }
  const reasons = facts.map(([, { by = 'free' }]) => by);
  return { reasons, parts: [...parts.values()], keys: [...searches.keys()].join() };
}

const f = (value) =>
  `function f(a: number[], m: number, n: number, c: number): boolean { return ${value}; }`;
const laws = new Set(LAWS);

test('every law holds in the interpretation', () => {
  const told = seeds(60).flatMap((seed, turn) => {
    const random = new Random(seed);
    const [family, choices] = Object.entries(FAMILIES)[turn % 3];
    const { reasons } = evaluated(f(comparison(random, choices)), random, {
      laws,
      definitions: new Set(),
    });
    return reasons.map((by) => `${by}, ${family}`);
  });
  const wanted = Object.keys(FAMILIES).flatMap((family) =>
    [
      'empty range',
      'one point',
      'split off',
      'range split',
      'term split',
      'distribution',
      'shift',
      'free',
    ].map((law) => `${law}, ${family}`),
  );
  expect(wanted.filter((each) => !told.includes(each))).toEqual([]);
});

const GENERAL = [['Σ', 'Σ', '#'], ['Π'], ['↑', '↓'], ['∀', '∃']];
const PAIRS = [
  '0 ≤ i < j < n',
  '0 ≤ i < j ≤ n',
  'm ≤ i ≤ j < n',
  '0 ≤ j < i < n',
  '0 ≤ i < m ∧ 0 ≤ j < n',
  '0 ≤ i ≤ j < n ∧ a(i) > 0',
];
const SINGLES = [
  '0 ≤ i < n',
  '0 ≤ i < n ∧ i ≠ c',
  '0 ≤ i < m ∨ i = n',
  'i = c',
  'm ≤ i ≤ n ∧ a(i) > 0',
  'false',
];

/** Two or three quantifiers of one family, over pairs, over one dummy, or one inside the other. */
function general(random, signs) {
  const one = () => {
    const sign = random.pick(signs);
    const isCondition = '#∀∃'.includes(sign);
    const term = (j) =>
      random.pick(
        isCondition
          ? [`a(i) < a(${j})`, 'a(i) > 0', 'c > 0']
          : [`a(i) + ${j}`, `c · a(${j})`, 'a(i)', 'c'],
      );
    if (random.chance(0.5)) return `(${sign}i, j: ${random.pick(PAIRS)}: ${term('j')})`;
    if (random.chance(0.6)) return `(${sign}i: ${random.pick(SINGLES)}: ${term('n')})`;
    return `(${sign === '#' ? 'Σ' : sign}j: 0 ≤ j < n: (${sign}i: 0 ≤ i < j: ${term('j')}))`;
  };
  const joined = {
    '∀': ['≡', '∧'],
    '↑': ['≤', '↑'],
    Π: ['=', '·'],
    Σ: ['=', random.pick(['+', '+ c ·'])],
  }[signs[0]];
  return `define f(a: array, m, n, c) = (${one()} ${joined[0]} (${one()} ${joined[1]} ${one()}))`;
}

test('so it does for any operator, with any range, for pairs, and at the values that a hint gives', () => {
  const told = seeds(24).flatMap((seed, turn) => {
    const random = new Random(seed);
    const pointsOf = ({ bindings }) => ({
      given:
        turn % 3
          ? []
          : ['split off', 'one point', 'instantiation'].map((law) => ({
              law,
              value: bindings.get('c'),
              positions: [0, 1],
            })),
    });
    return evaluated(general(random, GENERAL[turn % 4]), random, {
      laws,
      definitions: new Set(),
      pointsOf,
    }).reasons;
  });
  expect(told).toEqual(
    expect.arrayContaining(['interchange', 'shift', 'range split', 'one point']),
  );
});

test('so does what is said of a sum after an assignment, and of a fixed range', () => {
  const assigned = (a, m, n, c) =>
    operation('if', operation('<', m, n), operation('update', a, c, m), operation('append', a, c));
  const all = seeds(15).map((seed, turn) => {
    const random = new Random(seed);
    const text = comparison(random, Object.values(FAMILIES)[turn % 3]);
    const fixed = turn % 2 === 0 ? text : text.replace(/\((0|1|m), [^,]*,/, '($1, $1 + 3,');
    return evaluated(f(fixed), random, { laws }, assigned).keys;
  });
  expect(all.join()).toContain('assigned');
});

test('and of powers, by themselves and in sums', () => {
  const bases = ['c', 'c', 'm', '2', '(c * c)', '(c * m)', '(3 * c)', '(c ** m)'];
  const exponents = ['n', 'm', '(n + 1)', '(m + n)', '(2 * n)', '(m * n)'];
  const keys = seeds(24).map((seed, turn) => {
    const random = new Random(seed);
    const power = () => `${random.pick(bases)} ** ${random.pick(exponents)}`;
    const sum = () => `sum(m, n, (i) => a[i] * c ** ${random.pick(['i', '(i - m)', '(n - i)'])})`;
    const text = turn % 3 ? `${power()} === a[0] * ${power()}` : `${sum()} === c * ${sum()}`;
    return evaluated(f(text), random, turn % 2 ? { laws } : undefined).keys;
  });
  expect(keys.join()).toContain('times');
});

test('and of two calls on arrays that may be alike', () => {
  const g = `function g(a: number[], n: number): number {
    return contract({ requires: () => n <= a.length, bound: () => n }, () =>
      n <= 0 ? a.length : g(a, n - 1) + a[n - 1]);
  }`;
  const others = ['tabulate(a.length, (i) => a[i])', 'tabulate(m, (i) => a[i])', '[a[0], c]'];
  for (const other of others) {
    const { keys } = evaluated(`${f(`g(a, n) === g(${other}, c)`)} ${g}`, new Random(1), { laws });
    expect(keys).toContain('unlike');
  }
});

test('and of counts that look for an element', () => {
  const keys = seeds(12).map((seed) => {
    const random = new Random(seed);
    const among = (array) =>
      `count(${random.pick(FROM)}, ${random.pick(TO)}, (i) => ${array}[i] ${random.pick(['===', '<=', '>'])} a[j])`;
    const text = `forAll(0, n, (j) => ${among('a')} === ${among('[c, m, 1]')})`;
    return evaluated(f(text), random).keys;
  });
  expect(keys.join()).toContain('counted');
});

test('and of quotients of polynomials', () => {
  const factors = ['n', '(n + 1)', '(n - 1)', '(2 * n + 1)', 'm', '(m + n)'];
  const told = seeds(40).map((seed) => {
    const random = new Random(seed);
    const product = [0, 1, 2].map(() => random.pick(factors)).join(' * ');
    const divisor = random.pick(['2', '-2', '3', '6', ...factors]);
    return evaluated(
      f(`Math.floor((${product} - ${random.pick([0, 0, 1])}) / ${divisor}) > c`),
      random,
    );
  });
  expect(told.flatMap(({ parts }) => parts.map(({ operator }) => operator))).toContain('div');
});
