import { expect, test } from 'vitest';
import { EXAMPLES } from '../../site/src/tools/calculator/examples.ts';
import { workOut, type Worked } from '../../site/src/tools/calculator/work-out.ts';

test.each(Object.entries(EXAMPLES))('the example “%s” is worked out', (_, sum) => {
  expect(workOut(sum)).toMatchObject({ html: expect.stringContaining('class="reason"') });
});

test('the reader’s signs and names are escaped', () => {
  const { html } = workOut({
    statements: 'img := x',
    postcondition: 'y <img && y <script',
  }) as Worked;
  expect(new Set(html.match(/<[^/]\w*/g))).toEqual(new Set(['<p', '<span', '<mark']));
});

test('a fault names the field and the place', () => {
  expect(workOut({ statements: 'x := 1', postcondition: 'x > > 1' })).toMatchObject({
    field: 'postcondition',
    problem: expect.stringContaining('line 1, column 5'),
  });
});

test('a calculation too long for a page is refused', () => {
  expect(workOut({ statements: 'x := x + x; '.repeat(14), postcondition: 'x > 0' })).toMatchObject({
    problem: expect.stringContaining('too long to show'),
  });
});
