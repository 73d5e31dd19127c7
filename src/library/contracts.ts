// What a module gets when it imports the contracts.
import type { Exports } from '../language/exports.ts';

/** The exports of the contracts that are part of the language. */
export const BUILT_IN: readonly string[] = [
  'contract',
  'lemma',
  'loop',
  'doOd',
  'ifFi',
  'when',
  'memoised',
  'forAll',
  'exists',
  'count',
  'sum',
  'product',
  'over',
  'minimum',
  'maximum',
  'tabulate',
  'covered',
  'assert',
  'calculate',
  'step',
  'hole',
];

const byIndex = new Map<string | undefined, Exports>();

/** An earlier release's contracts have fewer, so the text of their `index` is asked if it is there. */
export function exportsOfContracts(index: string | undefined): Exports {
  const known = byIndex.get(index);
  if (known) return known;
  const names = index?.match(/\w+(?=,| \})/g) ?? BUILT_IN;
  const exports: Exports = {
    value: (name) =>
      BUILT_IN.includes(name) && names.includes(name) ? { kind: 'builtin', name } : undefined,
    type: () => undefined,
  };
  byIndex.set(index, exports);
  return exports;
}
