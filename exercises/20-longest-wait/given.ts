import { contract, maximum } from 'feijen-post-office/contracts';
import { paired, type Office } from 'feijen-post-office/steps/00-problem';
import { s } from 'feijen-post-office/steps/02-starts';

/** The longest wait of the first n customers, of whom there must be at least one. */
export function worstWait(office: Office, n: number): number {
  const { a } = office;
  return contract({ requires: () => paired(office) && 1 <= n && n <= a.length }, () =>
    maximum(0, n, (i) => s(office, i) - a[i]),
  );
}
