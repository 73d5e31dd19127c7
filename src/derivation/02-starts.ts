// When service begins. Of everything that happened before customer i, only the four latest
// departures matter, and the earliest of those four frees a desk.
import { contract, count, memoised, tabulate } from '../contracts/index.ts';
import { fits, paired, someoneComes, type Office, type Schedule } from './00-problem.ts';

const { max, min } = Math;

/** The fourth largest, third largest, second largest and largest of some departures. */
export interface Departures {
  readonly d4: number;
  readonly d3: number;
  readonly d2: number;
  readonly d1: number;
}

export function equal(x: Departures, y: Departures): boolean {
  return x.d4 === y.d4 && x.d3 === y.d3 && x.d2 === y.d2 && x.d1 === y.d1;
}

/** The ascending arrangement of four numbers. */
export function arranged(w: number, x: number, y: number, z: number): Departures {
  const [d4, d1] = [min(w, x, y, z), max(w, x, y, z)];
  const [laterLow, earlierHigh] = [max(min(w, x), min(y, z)), min(max(w, x), max(y, z))];
  return { d4, d3: min(laterLow, earlierHigh), d2: max(laterLow, earlierHigh), d1 };
}

/** d4(i) … d1(i), for i ≥ 4: the first four customers' departures arranged, and then (4a). */
export const d = memoised((office: Office, i: number): Departures => {
  const { t0, a, b } = office;
  return contract(
    { requires: () => paired(office) && 4 <= i && i <= a.length, bound: () => i },
    () => {
      if (i === 4) {
        return arranged(
          max(a[0], t0) + b[0],
          max(a[1], t0) + b[1],
          max(a[2], t0) + b[2],
          max(a[3], t0) + b[3],
        );
      }
      const { d4, d3, d2, d1 } = d(office, i - 1);
      return arranged(max(a[i - 1], d4) + b[i - 1], d3, d2, d1);
    },
  );
});

/** s(i), by (2b) and (2a). s(−1) = a(0) lets step 03 treat customer 0 like the others. */
export function s(office: Office, i: number): number {
  const { t0, a } = office;
  return contract(
    { requires: () => paired(office) && someoneComes(office) && -1 <= i && i < a.length },
    () => {
      if (i === -1) return a[0];
      if (i < 4) return max(a[i], t0);
      return max(a[i], d(office, i).d4);
    },
  );
}

/** s(0) … s(N−1). It obeys the office's rules, and no other schedule does. */
export const schedule = memoised((office: Office): Schedule =>
  contract({ requires: () => paired(office) }, () =>
    tabulate(office.a.length, (i) => s(office, i)),
  ),
);

// The formulas below are claims about a schedule, each at one index i.

/** How many of the first i customers depart after moment t. */
export function later(office: Office, s: Schedule, i: number, t: number): number {
  return contract({ requires: () => fits(office, s) && i <= s.length }, () =>
    count(0, i, (j) => s[j] + office.b[j] > t),
  );
}

/** x is the m-th largest departure of the first i customers, counted with multiplicity. */
export function isLargest(office: Office, s: Schedule, i: number, m: number, x: number): boolean {
  return (
    fits(office, s) &&
    i <= s.length &&
    later(office, s, i, x) < m &&
    m <= later(office, s, i, x - 1)
  );
}

/** What d4(i) … d1(i) stand for. */
export function fourLargest(office: Office, s: Schedule, i: number, x: Departures): boolean {
  return (
    isLargest(office, s, i, 4, x.d4) &&
    isLargest(office, s, i, 3, x.d3) &&
    isLargest(office, s, i, 2, x.d2) &&
    isLargest(office, s, i, 1, x.d1)
  );
}

/** (2a), for i ≥ 4. */
export function formula2a(office: Office, s: Schedule, i: number): boolean {
  return contract(
    { requires: () => fits(office, s) && 4 <= i && i < s.length },
    () => s[i] === max(office.a[i], d(office, i).d4),
  );
}

/** (2b), for i < 4. */
export function formula2b(office: Office, s: Schedule, i: number): boolean {
  return contract(
    { requires: () => fits(office, s) && 0 <= i && i < min(4, s.length) },
    () => s[i] === max(office.a[i], office.t0),
  );
}

/** (3), for i ≥ 4. Reconstructed: our copy of the note garbles it. */
export function formula3(office: Office, s: Schedule, i: number): boolean {
  return contract({ requires: () => fits(office, s) && 4 <= i && i < s.length }, () => {
    const { d3, d2, d1 } = d(office, i);
    return d(office, i + 1).d4 === min(s[i] + office.b[i], d3, d2, d1);
  });
}

/** (4a), for i ≥ 4. */
export function formula4a(office: Office, s: Schedule, i: number): boolean {
  return contract({ requires: () => fits(office, s) && 4 <= i && i < s.length }, () => {
    const { d3, d2, d1 } = d(office, i);
    return equal(d(office, i + 1), arranged(s[i] + office.b[i], d3, d2, d1));
  });
}
