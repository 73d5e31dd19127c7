import { contract, count, maximum } from 'feijen-post-office/contracts';
import { inService, paired, someoneComes, type Office } from 'feijen-post-office/steps/00-problem';
import { s, schedule } from 'feijen-post-office/steps/02-starts';

/** The moment at which the last customer leaves. */
export function closing(office: Office): number {
  const { a, b } = office;
  return contract({ requires: () => paired(office) && someoneComes(office) }, () =>
    maximum(0, a.length, (i) => s(office, i) + b[i]),
  );
}

/** For how long, between the opening and moment T, four of the first n customers are being served. */
export function fullUntil(office: Office, n: number, T: number): number {
  return contract({ requires: () => paired(office) && n <= office.a.length }, () =>
    count(office.t0, T, (t) => inService(office, schedule(office), n, t) >= 4),
  );
}

/** For how long, in the whole day, four of the first n customers are being served. */
export function full(office: Office, n: number): number {
  return contract(
    { requires: () => paired(office) && someoneComes(office) && n <= office.a.length },
    () => fullUntil(office, n, closing(office)),
  );
}
