import { contract, doOd, when } from 'feijen-post-office/contracts';
import { arranged, equal, type Departures } from 'feijen-post-office/steps/02-starts';

export function sortFour(w: number, x: number, y: number, z: number): Departures {
  return contract(
    { ensures: { arranged: (h) => equal(h, arranged(w, x, y, z)) } },
    (): Departures => {
      let [h4, h3, h2, h1] = [w, x, y, z];
      doOd(
        {
          invariant: { bag: () => equal(arranged(h4, h3, h2, h1), arranged(w, x, y, z)) },
          bound: () => 3 * h4 + 2 * h3 + h2 - 6 * Math.min(w, x, y, z),
        },
        when(
          () => h4 > h3,
          () => ([h4, h3] = [h3, h4]),
        ),
        when(
          () => h3 > h2,
          () => ([h3, h2] = [h2, h3]),
        ),
        when(
          () => h2 > h1,
          () => ([h2, h1] = [h1, h2]),
        ),
      );
      return { d4: h4, d3: h3, d2: h2, d1: h1 };
    },
  );
}
