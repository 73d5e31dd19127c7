import { contract, forAll, maximum, sum } from 'feijen-post-office/contracts';
import { givens, type Office } from 'feijen-post-office/steps/00-problem';
import { R } from 'feijen-post-office/steps/01-spec-r';
import { s, schedule } from 'feijen-post-office/steps/02-starts';

/** Claim: r is the sum of the waits. */
export function sumOfWaits(office: Office): boolean {
  const { a } = office;
  return contract({ requires: () => givens(office) }, () => {
    const r = sum(0, a.length, (i) => s(office, i) - a[i]);
    return R(office, schedule(office), r);
  });
}

/** Claim: r is the longest wait. */
export function longestWait(office: Office): boolean {
  const { a } = office;
  return contract({ requires: () => givens(office) }, () => {
    const r = maximum(0, a.length, (i) => s(office, i) - a[i]);
    return R(office, schedule(office), r);
  });
}

/** Claim: from the fifth on, each customer takes over the desk of the customer four places ahead. */
export function fourAhead(office: Office): boolean {
  const { a, b } = office;
  return contract({ requires: () => givens(office) }, () =>
    forAll(4, a.length, (i) => s(office, i) === Math.max(a[i], s(office, i - 4) + b[i - 4])),
  );
}
