// `npm run test:faults` is too slow for CI, so this sees to it that its patches keep up with the source.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { FAULTS } from './faults.ts';

test.each(FAULTS)('the text to replace occurs once for: $name', ({ path, from }) => {
  const text = readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');
  expect(text.split(from)).toHaveLength(2);
});
