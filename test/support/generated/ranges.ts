// Ranges over the dummies i, j and k, each with what it means when read from left to right.
import fc from 'fast-check';

/** A piece of text, and its value in a state. It throws where it has none. */
const piece = (text, value) => ({ text, value });

function element(a, index) {
  if (index < 0 || index >= a.length) throw new RangeError('No such element');
  return a[index];
}

const COMPARISONS = {
  '<': (x, y) => x < y,
  '≤': (x, y) => x <= y,
  '>': (x, y) => x > y,
  '≥': (x, y) => x >= y,
  '=': (x, y) => x === y,
  '≠': (x, y) => x !== y,
};

const named = (name) => piece(name, (state) => state[name]);
const number = (value) => piece(String(value), () => value);
const sum = (x, y) => piece(`${x.text} + ${y.text}`, (state) => x.value(state) + y.value(state));
const less = (x, y) => piece(`${x.text} − ${y.text}`, (state) => x.value(state) - y.value(state));
const twice = (x) => piece(`2 · ${x.text}`, (state) => 2 * x.value(state));
const at = (x) => piece(`a.(${x.text})`, (state) => element(state.a, x.value(state)));
const compared = (x, sign, y) =>
  piece(`${x.text} ${sign} ${y.text}`, (state) =>
    COMPARISONS[sign](x.value(state), y.value(state)),
  );
const all = (parts) =>
  piece(parts.map(({ text }) => text).join(' ∧ '), (state) =>
    parts.every(({ value }) => value(state)),
  );
const either = (x, y) =>
  piece(`((${x.text}) ∨ (${y.text}))`, (state) => x.value(state) || y.value(state));

/** Besides the dummies it mentions the array a and its length n. Most bound every dummy. */
export function ranges(names: readonly string[]) {
  const dummy = fc.constantFrom(...names.map(named));
  const one = fc.constantFrom(number(1), number(2));
  const side = (x) =>
    fc.oneof(
      { weight: 5, arbitrary: x },
      fc.tuple(x, one).map(([y, c]) => sum(y, c)),
      fc.tuple(x, one).map(([y, c]) => less(y, c)),
      x.map(twice),
    );
  const low = fc.constantFrom(number(0), number(0), number(1), number(-1));
  const high = fc.constantFrom(named('n'), named('n'), named('n'), number(2), at(number(0)));
  const rising = (x, y) =>
    fc
      .tuple(side(x), fc.constantFrom('<', '≤', '<', '≤', '='), side(y), fc.boolean())
      .map(([p, sign, q, turned]) =>
        turned ? compared(q, { '<': '>', '≤': '≥', '=': '=' }[sign], p) : compared(p, sign, q),
      );
  const chain = (order) => {
    const links = [low, ...order.map((name) => fc.constant(named(name))), high];
    return fc.tuple(...links.slice(1).map((link, position) => rising(links[position], link)));
  };
  const limits = fc.shuffledSubarray([...names], { minLength: names.length }).chain((order) =>
    fc.oneof(
      { weight: 3, arbitrary: chain(order) },
      fc.tuple(...order.map((name) => chain([name]))).map((each) => each.flat()),
      fc.tuple(chain(order), chain(order.toReversed())).map(([x, y]) => [either(all(x), all(y))]),
      fc
        .tuple(fc.tuple(...order.map((name) => rising(low, fc.constant(named(name))))), high)
        .map(([lower, top]) => [...lower, compared(order.map(named).reduce(sum), '<', top)]),
    ),
  );
  const operand = fc.oneof(side(dummy), side(dummy).map(at), low, high);
  const condition = fc.oneof(
    {
      weight: 12,
      arbitrary: fc
        .tuple(operand, fc.constantFrom(...Object.keys(COMPARISONS)), operand)
        .map(([x, sign, y]) => compared(x, sign, y)),
    },
    { weight: 1, arbitrary: fc.constant(piece('false', () => false)) },
  );
  return fc.tuple(limits, fc.array(condition, { maxLength: 2 })).chain(([first, rest]) => {
    const parts = [...first, ...rest];
    const shuffled = fc.shuffledSubarray(parts, { minLength: parts.length });
    return fc.oneof({ weight: 3, arbitrary: fc.constant(parts) }, shuffled).map(all);
  });
}
