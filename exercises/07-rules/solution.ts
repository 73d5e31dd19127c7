import { contract } from 'feijen-post-office/contracts';
import {
  ascending,
  noEarlyStart,
  noIdling,
  withinCapacity,
  type Schedule,
} from 'feijen-post-office/steps/00-problem';
import { monday, onlyIdles, onlyOutOfTurn } from './given.ts';

export function byTheRules(): Schedule {
  return contract(
    {
      ensures: {
        noEarlyStart: (s) => noEarlyStart(monday(), s),
        inTurn: (s) => ascending(s),
        withinCapacity: (s) => withinCapacity(monday(), s),
        noIdling: (s) => noIdling(monday(), s),
      },
    },
    () => {
      return [2, 2, 2, 3, 6, 7];
    },
  );
}

export function lazyClerk(): Schedule {
  return contract({ ensures: { onlyIdles: (s) => onlyIdles(monday(), s) } }, () => {
    return [2, 2, 2, 3, 6, 8];
  });
}

export function queueJumper(): Schedule {
  return contract({ ensures: { onlyOutOfTurn: (s) => onlyOutOfTurn(monday(), s) } }, () => {
    return [2, 2, 2, 3, 7, 6];
  });
}
