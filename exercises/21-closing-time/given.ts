import { contract, maximum } from 'feijen-post-office/contracts';
import { paired, type Office } from 'feijen-post-office/steps/00-problem';
import { s } from 'feijen-post-office/steps/02-starts';

/** The latest departure of the first n customers, of whom there must be at least one. */
export function lastDeparture(office: Office, n: number): number {
  const { a, b } = office;
  return contract({ requires: () => paired(office) && 1 <= n && n <= a.length }, () =>
    maximum(0, n, (i) => s(office, i) + b[i]),
  );
}
