import { contract } from 'feijen-post-office/contracts';
import { arranged, type Departures } from 'feijen-post-office/steps/02-starts';

const { max, min } = Math;

export function nextFour(e: number, d3: number, d2: number, d1: number): Departures {
  return contract(
    {
      requires: { inOrder: () => d3 <= d2 && d2 <= d1 },
      ensures: {
        fourth: (next) => next.d4 === arranged(e, d3, d2, d1).d4,
        third: (next) => next.d3 === arranged(e, d3, d2, d1).d3,
        second: (next) => next.d2 === arranged(e, d3, d2, d1).d2,
        first: (next) => next.d1 === arranged(e, d3, d2, d1).d1,
      },
    },
    (): Departures => {
      // To do: this is right only if e is the earliest.
      return { d4: e, d3, d2, d1 };
    },
  );
}
