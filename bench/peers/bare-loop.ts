import type { Office } from 'feijen-post-office';

const { max } = Math;

/** The ultimate program as one would write it with no contracts at all. */
export function bareLoop({ t0, a, b }: Office): number {
  let [r, q] = [0, a[0]];
  let [h4, h3, h2, h1] = [t0, t0, t0, t0];
  for (let n = 0; n !== a.length; n++) {
    const p = max(a[n], h4);
    r = r + p - max(a[n], q);
    q = p;
    h4 = p + b[n];
    for (;;) {
      if (h4 > h3) [h4, h3] = [h3, h4];
      else if (h3 > h2) [h3, h2] = [h2, h3];
      else if (h2 > h1) [h2, h1] = [h1, h2];
      else break;
    }
  }
  return r;
}

/** The same, tuned with the knowledge that each guard can hold only after the one before it. */
export function unrolledLoop({ t0, a, b }: Office): number {
  let [r, q] = [0, a[0]];
  let [h4, h3, h2, h1] = [t0, t0, t0, t0];
  for (let n = 0; n !== a.length; n++) {
    const p = max(a[n], h4);
    const e = p + b[n];
    [r, q] = [r + p - max(a[n], q), p];
    if (e <= h3) h4 = e;
    else if (e <= h2) [h4, h3] = [h3, e];
    else if (e <= h1) [h4, h3, h2] = [h3, h2, e];
    else [h4, h3, h2, h1] = [h3, h2, h1, e];
  }
  return r;
}
