import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Office } from '../../src/derivation/00-problem.ts';

export { offices, weakOffices } from '../../src/office/generators.ts';

export const fixture = (name: string) =>
  fileURLToPath(new URL(`../fixtures/offices/${name}`, import.meta.url));

interface Published {
  source: string;
  desks: number;
  office: Office;
  starts?: number[];
  /** Null where the source stops before the customer leaves. */
  departures: (number | null)[];
}

/** Schedules that SimPy and Ciw publish. Their offices open at 0. */
export const published: Published[] = JSON.parse(
  readFileSync(fixture('published.json'), 'utf8'),
).map(({ a, b, ...rest }) => ({ ...rest, office: { t0: 0, a, b } }));
