// The reader types the notation's symbols, on a keyboard and on a phone.
import type { Page } from '@playwright/test';
import { button, expect, expectVerdict, PHONE, replaceInEditor } from './support/tools.ts';
import { sidewaysScroll, test, textOf, withoutZ3, workbench } from './support/tools.ts';

async function openSquares(page: Page) {
  await page.goto('calculating/');
  const bench = workbench(page, 'squaresBegun');
  await bench.locator('summary').first().click();
  await bench.locator('.cm-content').waitFor();
  return bench;
}

async function emptyEditor(page: Page) {
  const bench = await openSquares(page);
  await bench.locator('.cm-content').focus();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.press('Delete');
  return bench;
}

test('symbols are typed by their names, and forms complete', async ({ page, context }) => {
  await withoutZ3(context);
  const bench = await emptyEditor(page);
  const { keyboard } = page;
  const complete = async (start: string, label: string) => {
    await keyboard.type(start);
    await bench.getByRole('option', { selected: true }).filter({ hasText: label }).click();
  };
  await keyboard.type('{ (PRODUCT i: 0 <= i < n: x) \\downarrow \\infty = ');
  await keyboard.type('\\langle\\uparrow j: 0 <= j < n: j\\rangle ');
  await complete('\\eq', '\\equiv');
  await keyboard.type(' ');
  await complete('wp', 'wp');
  await keyboard.type('n := 1');
  await keyboard.press('Tab');
  await complete('subs', 'substitute');
  for (const text of ['J', 'n', '0']) {
    await keyboard.type(text);
    if (text !== '0') await keyboard.press('Tab');
  }
  await keyboard.press('End');
  await keyboard.type(' }');
  expect(await textOf(bench)).toBe(
    '{ (Πi: 0 ≤ i < n: x) ↓ ∞ = ⟨↑ j: 0 ≤ j < n: j⟩ ≡ wp("n := 1", J[n := 0]) }',
  );
  await expect(bench.locator('.cm-line .tok-keyword')).toHaveText(['Π', '↑', 'wp']);
  await expect(bench.locator('.cm-line .tok-meta')).toHaveText(['{', '}']);
});

test('a law completes in a hint, and a needless one gets a remark under its tick', async ({
  page,
}) => {
  test.slow();
  const bench = await openSquares(page);
  await replaceInEditor(bench, '?next', '(SUM i: 0 <= i < n: i * i) + n * n = { J } t + n * n');
  await replaceInEditor(bench, '?x', 'n * n');
  await expectVerdict(bench, 'unjustified');
  await replaceInEditor(bench, 'why?', 'split off, ');
  await page.keyboard.type('tra');
  await bench.getByRole('option', { name: /^trading/ }).click();
  await expectVerdict(bench, 'proved');
  await expect(bench.locator('.cm-remark')).toHaveText('The step also follows without trading.');
});

test.describe('on a phone', () => {
  test.use(PHONE);

  test('the row has the symbols, in keys large enough to touch', async ({ page, context }) => {
    await withoutZ3(context);
    const bench = await emptyEditor(page);
    const row = bench.getByRole('group', { name: 'Symbols' });
    for (const face of ['⟨ ⟩', '↑', '↓', '∞', '≡', 'Π']) await button(row, face).tap();
    expect(await textOf(bench)).toBe('⟨↑↓∞≡(Πi: 0 ≤ i < n: )⟩');
    for (const key of await row.getByRole('button').all()) {
      const { width, height } = (await key.boundingBox())!;
      expect(Math.min(width, height)).toBeGreaterThanOrEqual(24);
    }
    expect(await sidewaysScroll(page)).toBe(0);
  });
});
