import { contract } from 'feijen-post-office/contracts';
import { givens, type Office } from 'feijen-post-office/steps/00-problem';
import { fourAhead, longestWait, sumOfWaits } from './given.ts';

export function notSumOfWaits(): Office {
  return contract(
    { ensures: { givens: (office) => givens(office), refutes: (office) => !sumOfWaits(office) } },
    () => {
      return { t0: 2, a: [0, 1], b: [1, 1] };
    },
  );
}

export function notLongestWait(): Office {
  return contract(
    { ensures: { givens: (office) => givens(office), refutes: (office) => !longestWait(office) } },
    () => {
      return { t0: 1, a: [0, 1, 2, 3, 4], b: [9, 9, 9, 9, 1] };
    },
  );
}

export function notFourAhead(): Office {
  return contract(
    { ensures: { givens: (office) => givens(office), refutes: (office) => !fourAhead(office) } },
    () => {
      return { t0: 0, a: [0, 1, 2, 3, 4], b: [9, 1, 1, 1, 1] };
    },
  );
}
