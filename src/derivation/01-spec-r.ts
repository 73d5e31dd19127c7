// The specification. Customer i waits during [a[i], s[i]). Colour every such interval black on a
// time axis: r is the length of what is black.
import { contract, covered, exists, forAll, maximum, minimum } from '../contracts/index.ts';
import { ascending, fits, someoneComes, type Office, type Schedule } from './00-problem.ts';

/** Whether one of the first n customers waits during the unit of time that begins at t. */
export function black(office: Office, s: Schedule, n: number, t: number): boolean {
  const { a } = office;
  return contract({ requires: () => fits(office, s) && n <= s.length }, () =>
    exists(0, n, (i) => a[i] <= t && t < s[i]),
  );
}

/** The length of the union of the first n waits: the number of black units of time. */
export function superposition(office: Office, s: Schedule, n: number): number {
  const { a } = office;
  const N = a.length;
  return contract({ requires: () => fits(office, s) && N >= 1 && 0 <= n && n <= N }, () => {
    const firstArrival = minimum(0, N, (i) => a[i]);
    const lastStart = maximum(0, N, (i) => s[i]);
    return covered(firstArrival, lastStart, a, s, n);
  });
}

/** R: r is the length of the union of all N waits. */
export function R(office: Office, s: Schedule, r: number): boolean {
  return contract(
    { requires: () => fits(office, s) && someoneComes(office) },
    () => r === superposition(office, s, office.a.length),
  );
}

/** (0): no service begins before its customer has arrived. */
export function formula0(office: Office, s: Schedule): boolean {
  return fits(office, s) && forAll(0, s.length, (i) => office.a[i] <= s[i]);
}

/** (1): services begin in the order of arrival. */
export function formula1(s: Schedule): boolean {
  return ascending(s);
}
