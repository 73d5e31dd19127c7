import { contract, sum } from 'feijen-post-office/contracts';
import { paired, type Office } from 'feijen-post-office/steps/00-problem';
import { s } from 'feijen-post-office/steps/02-starts';

/** The sum of the waits of the first n customers. */
export function waited(office: Office, n: number): number {
  const { a } = office;
  return contract({ requires: () => paired(office) && 0 <= n && n <= a.length }, () =>
    sum(0, n, (i) => s(office, i) - a[i]),
  );
}
