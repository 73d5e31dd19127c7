import { assertProved } from 'feijen-post-office/prover';
import { wpTests } from 'feijen-post-office/testing';
import { expect, test } from 'vitest';
import { root } from './root.ts';

const file = new URL('./root.ts', import.meta.url);

test('runs with its contracts checked', () => {
  expect(root(17)).toBe(4);
  expect(() => root(-1)).toThrow('The precondition does not hold');
});

for (const { name, run } of wpTests(file, 'root')) test(name, () => void run());

test('is right for every n', () => assertProved(file), 60_000);
