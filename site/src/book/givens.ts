// Ways of promising less, as edits to the text of the problem's module.
import type { Edit } from './sources.ts';

export interface Relaxation {
  /** `$…$` is mathematics. */
  readonly label: string;
  readonly edits: readonly Edit[];
}

const drop = (find: string): Edit => ({ find, replace: 'true' });

const INCREASING = 'forAll(1, a.length, (i) => a[i - 1] < a[i])';
const POSITIVE = 'forAll(0, b.length, (i) => b[i] > 0)';

// A given that is dropped goes from the weak givens too, which would otherwise still supply it.
export const RELAXATIONS: readonly Relaxation[] = [
  { label: 'Keep all the givens', edits: [] },
  { label: 'Drop $N \\ge 1$', edits: [drop('office.a.length >= 1')] },
  {
    label: 'Allow equal arrivals',
    edits: [{ find: INCREASING, replace: INCREASING.replace(' < ', ' <= ') }],
  },
  { label: 'Drop the order of arrivals', edits: [drop(INCREASING), drop('ascending(office.a)')] },
  {
    label: 'Allow $b(i) = 0$',
    edits: [{ find: POSITIVE, replace: POSITIVE.replace(' > ', ' >= ') }],
  },
  {
    label: 'Allow any $b(i)$',
    edits: [drop(POSITIVE), drop('forAll(0, b.length, (i) => b[i] >= 0)')],
  },
];
