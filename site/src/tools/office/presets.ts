import type { Office } from '../../../../src/derivation/00-problem.ts';
import { examples, type Example } from '../../../../src/office/examples.ts';

const CROWD = Array.from({ length: 50 }, (_, i) => i);

/** The offices that a reader can pick. All but `ties` meet Feijen's givens. */
export const presets = {
  ...examples,
  touching: {
    title: 'Waits that just touch',
    about: 'One wait begins at the very moment at which the one before it ends.',
    office: { t0: 0, a: [0, 1, 2, 3, 5, 9, 12], b: [9, 11, 14, 15, 11, 8, 5] },
  },
  alone: {
    title: 'One customer',
    about: 'The smallest office that the givens allow.',
    office: { t0: 6, a: [2], b: [7] },
  },
  crowd: {
    title: 'Fifty customers',
    about: 'A busy day, on which the queue comes and goes.',
    office: {
      t0: 6,
      a: CROWD.map((i) => 3 * i + ((i * i) % 3) + 12 * Math.floor(i / 17)),
      b: CROWD.map((i) => 5 + ((i * i * 7 + 3 * i) % 17)),
    },
  },
  ties: {
    title: 'Equal arrivals, services of 0',
    about: 'Outside Feijen’s givens, but the program for k desks allows it.',
    office: { t0: 1, a: [0, 0, 2, 2, 2, 5, 5, 9], b: [8, 9, 7, 10, 0, 6, 0, 4] },
  },
} as const satisfies Record<string, Example>;

export type Preset = keyof typeof presets;

export function sameOffice(x: Office, y: Office): boolean {
  const same = (p: readonly number[], q: readonly number[]): boolean =>
    p.length === q.length && p.every((value, i) => value === q[i]);
  return x.t0 === y.t0 && same(x.a, y.a) && same(x.b, y.b);
}

export function presetOf(office: Office): Preset | undefined {
  return (Object.keys(presets) as Preset[]).find((name) =>
    sameOffice(presets[name].office, office),
  );
}

/** The office that a component's props ask for. MDX is not type-checked, so the build checks. */
export function officeNamed(preset: string): Office {
  if (!Object.hasOwn(presets, preset)) {
    throw new Error(`There is no preset "${preset}". Use ${Object.keys(presets).join(', ')}.`);
  }
  return presets[preset as Preset].office;
}
