import type { Office } from 'feijen-post-office';
import { Random } from '../src/prover/search/random.ts';

/** Poisson arrivals and exponential services, at which four desks are busy 80% of the time. */
export function busyOffice(customers: number, meanGap: number): Office {
  const random = new Random(1979);
  const exponential = (mean: number): number =>
    1 + Math.floor(-mean * Math.log(random.between(1, 1e9) / 1e9));
  const [a, b]: number[][] = [[], []];
  for (let i = 0, clock = 0; i < customers; i++) {
    a.push((clock += exponential(meanGap)));
    b.push(exponential(3.2 * meanGap));
  }
  return { t0: 0, a, b };
}
