import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import type { Locator, Page } from '@playwright/test';
import {
  button,
  expect,
  expectVerdict,
  openWorkbench,
  replaceInEditor,
  slider,
  test,
  textOf,
  variable,
  withoutZ3,
  workbench,
} from './support/tools.ts';

const KEY = 'feijen-post-office:workbench:totalWork';
const source = readFileSync('site/src/book/primer.ts', 'utf8');
const input = {
  office: { t0: 0, a: [1, 2], b: [30, 40] },
  desks: 4,
  keepStarts: true,
  choices: [],
};

const stored = (page: Page) =>
  page.evaluate(() =>
    Object.fromEntries(Object.entries(localStorage).filter(([key]) => key.startsWith('feijen'))),
  );
const listing = (bench: Locator) => bench.locator('.cm-content');
const sample = (name: string) => readFileSync(`test/site/samples/${name}.txt`, 'utf8').trim();

/** Made as docs/stored-formats.md says, and not by the site's own code. */
const linkTo = (content: object) =>
  `primer/#workbench=totalWork.${deflateSync(JSON.stringify({ version: 1, input, step: 0, ...content })).toString('base64url')}`;

async function withSaved(page: Page, text: string) {
  await page.goto('primer/');
  await page.evaluate(([key, value]) => localStorage.setItem(key, value), [KEY, text]);
  return openWorkbench(page, 'totalWork');
}

const withOwnEdit = (page: Page) =>
  withSaved(
    page,
    JSON.stringify({
      version: 1,
      code: source.replace('w + b[n]', 'b[n] + w'),
      input: { ...input, office: { t0: 0, a: [1], b: [5] } },
    }),
  );

test.beforeEach(({ context }) => withoutZ3(context));

test('work and a link of version 1 open whole, and what was proved still is', async ({
  page,
  context,
}) => {
  test.slow();
  await context.unrouteAll();
  const { code } = JSON.parse(sample('ultimate-1'));
  const bench = workbench(page, 'programQ1');
  async function expectWhole() {
    await expect(slider(bench, 'Service time of customer 3')).toHaveAttribute(
      'aria-valuenow',
      '10',
    );
    expect(await textOf(bench)).toBe(code);
  }
  await page.goto(`q1/${sample('ultimate-link-1')}`);
  await expectWhole();
  await expect(slider(bench, 'step')).toHaveValue('6');
  await expect(variable(bench, 'r')).toHaveText('2');
  await expectVerdict(bench, 'proved');

  await page.evaluate((saved) => void Object.assign(localStorage, saved), {
    'feijen-post-office:workbench:programQ1': sample('ultimate-1'),
    'feijen-post-office:exercise:03-division': sample('answer-1'),
  });
  await page.goto('course/03-division/');
  await expectVerdict(page.locator('main'), 'proved 4 of 4');
  expect(await textOf(page.locator('main'))).toBe(JSON.parse(sample('answer-1')).code);
  await withoutZ3(context);
  await page.goto('q1/');
  await openWorkbench(page, 'programQ1');
  await expectWhole();
});

test('a program on the blank page is shared by a link', async ({ page }) => {
  await page.goto('derive/');
  const bench = workbench(page, 'blank');
  await replaceInEditor(bench, '?\n', 'm := f(0)\n');
  await expectVerdict(bench, 'wrong');
  const text = await textOf(bench);
  await button(bench, 'Copy a link').click();
  const link = await bench.locator('.share input').inputValue();
  await page.evaluate(() => localStorage.clear());
  await page.goto('credit/');
  await page.goto(link);
  await expect(bench).toContainText('This work comes from a link');
  expect(await textOf(bench)).toBe(text);
});

test('edits survive a reload, and a reset can be undone', async ({ page }) => {
  await page.goto('primer/');
  const bench = await openWorkbench(page, 'totalWork');
  await replaceInEditor(bench, 'w + b(n)', 'b(n) + w');
  await bench.getByLabel('Preset office').selectOption('few');
  await page.reload();
  await expect(bench.locator('summary')).toContainText('you have work saved');
  await openWorkbench(page, 'totalWork');
  await expect(listing(bench)).toContainText('b(n) + w');
  await expect(bench.getByLabel('Preset office')).toHaveValue('few');
  await button(bench.locator('.actions'), 'Reset').click();
  await expect(listing(bench)).toContainText('w + b(n)');
  await button(bench, 'Undo reset').click();
  await expect(listing(bench)).toContainText('b(n) + w');
});

test('a shared link brings the office, the code and the step to another browser', async ({
  page,
  browser,
}) => {
  const bench = await withOwnEdit(page);
  await bench.getByLabel('Preset office').selectOption('few');
  await expect(slider(bench, 'step')).toHaveAttribute('max', '12');
  await slider(bench, 'step').fill('6');
  await button(bench, 'Copy a link').click();
  const link = await bench.locator('.share input').inputValue();

  const other = await browser.newPage();
  await withoutZ3(other.context());
  await other.goto(link);
  const shared = workbench(other, 'totalWork');
  await expect(variable(shared, 'w')).toHaveText('15');
  await expect(slider(shared, 'step')).toHaveValue('6');
  await expect(listing(shared)).toContainText('b[n] + w');
  await expect(listing(shared)).toBeInViewport();
  await other.close();
});

test('a link replaces saved work only when the reader says so', async ({ page }) => {
  const bench = await withOwnEdit(page);
  const own = await stored(page);
  await page.goto(linkTo({ step: 99 }));
  await expect(variable(bench, 'w')).toHaveText('70');
  const arrived = page.url();
  await slider(bench, 'Service time of customer 0').press('ArrowRight');
  await expect(page).not.toHaveURL(arrived);
  await page.reload();
  await expect(slider(bench, 'Service time of customer 0')).toHaveAttribute('aria-valuenow', '31');
  expect(await stored(page)).toMatchObject(own);

  await button(bench, 'Back to my work').click();
  await expect(listing(bench)).toContainText('b[n] + w');
  await expect(page).toHaveURL(/primer\/$/);

  await page.goto(linkTo({}));
  await button(bench, 'Replace mine with this').click();
  expect(JSON.parse((await stored(page))[KEY])).toEqual({
    version: 2,
    input: { operands: [input.office, 4, true], choices: [] },
  });
});

/** After a reload, brings back the version that was left for this cause. */
async function bringBack(page: Page, cause: string, action = 'Bring this back') {
  await page.reload();
  const bench = await openWorkbench(page, 'totalWork');
  await bench.getByText('Earlier versions').click();
  await button(bench.getByRole('group', { name: cause }), action).click();
}

test('what a reset or a link replaced comes back after a reload', async ({ page }) => {
  const bench = await withOwnEdit(page);
  const own = await textOf(bench);
  await button(bench.locator('.actions'), 'Reset').click();
  await bringBack(page, 'Before a reset');
  await expect.poll(() => textOf(bench)).toBe(own);

  await page.goto(linkTo({}));
  await button(bench, 'Replace mine with this').click();
  await expect.poll(() => textOf(bench)).not.toBe(own);
  await bringBack(page, 'Before a link’s work replaced it');
  await expect.poll(() => textOf(bench)).toBe(own);
});

test('undo does not bring a link’s text over the reader’s own', async ({ page }) => {
  const bench = await withOwnEdit(page);
  const own = await textOf(bench);
  await page.goto(linkTo({ code: source }));
  await button(bench, 'Back to my work').click();
  await expect.poll(() => textOf(bench)).toBe(own);
  await listing(bench).press('ControlOrMeta+z');
  await page.reload();
  expect(await textOf(await openWorkbench(page, 'totalWork'))).toBe(own);
});

test('edits to a link’s text outlast a link within the page', async ({ page }) => {
  const bench = await withOwnEdit(page);
  await page.goto(linkTo({ code: source }));
  await expect(bench).toContainText('This work comes from a link');
  await replaceInEditor(bench, 'w + b[n]', 'w + 0 + b[n]');
  const arrived = page.url();
  await replaceInEditor(bench, '+ 0 +', '+ 0 + 0 +');
  await expect(page).not.toHaveURL(arrived);
  await expect(bench).toContainText('Earlier versions (1)');
  await page.locator('.sl-markdown-content a[href^="#"]').first().dispatchEvent('click');
  await bringBack(page, 'Your changes to a link’s work');
  await expect.poll(() => textOf(bench)).toContain('w + 0 + 0 + b[n]');
  await expect(bench.getByRole('group', { name: 'was brought back' })).toContainText('b[n] + w');
});

test('the office that a counterexample replaced comes back, under the newer text', async ({
  page,
}) => {
  const bench = await withOwnEdit(page);
  await bench.getByLabel('Preset office').selectOption('few');
  await replaceInEditor(bench, 'b[n] + w', 'b[n] + w + 1');
  await button(bench, 'Replay the counterexample').click();
  await expect(slider(bench, 'step')).toBeFocused();
  await expect(bench.getByLabel('Preset office')).not.toHaveValue('few');
  await replaceInEditor(bench, 'w + 1', 'w + 0');
  await bringBack(page, 'Before a counterexample', 'Bring back only the input');
  await expect(bench.getByLabel('Preset office')).toHaveValue('few');
  expect(await textOf(bench)).toContain('b[n] + w + 0');
});

test('a damaged link gives a message and leaves saved work alone', async ({ page }) => {
  const bench = await withOwnEdit(page);
  const own = await stored(page);
  for (const [link, message] of [
    [linkTo({}).slice(0, -9), 'cut short or damaged'],
    [linkTo({ version: 3 }), 'newer edition'],
    [linkTo({ step: -1 }), '“step” is damaged'],
    ['primer/#workbench=tot', 'not on this page'],
  ]) {
    await page.goto(link);
    await expect(page.getByRole('alert').filter({ hasText: message })).toBeVisible();
    await expect(listing(bench)).toContainText('b[n] + w');
  }
  expect(await stored(page)).toEqual(own);
});

test('a link’s content is never run, nor written as HTML', async ({ page }) => {
  const asked: string[] = [];
  page.on('request', (request) => asked.push(request.url()));
  const markup = '<img id=x src=x>';
  const bench = workbench(page, 'totalWork');
  await page.goto(linkTo({ code: source.replace('invariant: {', `$& '${markup}': () => true,`) }));
  await expect(bench.getByRole('rowheader', { name: markup })).toBeVisible();
  await page.goto(linkTo({ code: `${source}\nfetch('ran', '${markup}');` }));
  await expect(bench.locator('.errors')).toContainText('Line');
  await expect(bench.locator('.cm-content')).toBeVisible();
  await expect(page.locator('#x')).toHaveCount(0);
  expect(asked.filter((url) => url.endsWith('/ran'))).toEqual([]);
});

test('a damaged store gives a message, and its text is kept', async ({ page }) => {
  const damaged = '{"version":1,"code":"a week of wor';
  const bench = await withSaved(page, damaged);
  await expect(bench.getByRole('alert')).toContainText('Your saved work could not be read');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    bench.getByRole('link', { name: 'download' }).click(),
  ]);
  expect(readFileSync(await download.path(), 'utf8')).toBe(damaged);
  await button(bench, 'Add a customer').click();
  expect(await stored(page)).toEqual({
    [KEY]: expect.stringContaining('"input"'),
    [`${KEY}:unreadable:1`]: damaged,
  });
});

test('the calculator works out what is typed, keeps it, and places a fault', async ({ page }) => {
  await page.goto('primer/');
  const calculator = page.locator('.calculator');
  const last = calculator.locator('.calculation > p').last();
  await expect(calculator.locator('astro-island:not([ssr])')).toBeAttached();
  await calculator.getByLabel('Statements').fill('x := x + 1; x := 2 * x');
  await calculator.getByLabel('Postcondition').fill('x = 10');
  await expect(last).toHaveText('2 · (x + 1) = 10');
  await button(calculator, 'Reset').click();
  await expect(last).not.toHaveText('2 · (x + 1) = 10');
  await page.reload();
  await calculator.getByText('Earlier versions').click();
  await button(calculator, 'Bring this back').click();
  await expect(last).toHaveText('2 · (x + 1) = 10');
  await page.reload();
  await expect(last).toHaveText('2 · (x + 1) = 10');
  await calculator.getByLabel('Statements').fill('w := w + b(n); n := n + 1');
  await calculator.getByLabel('Postcondition').fill('J');
  await expect(last).toContainText('w + b(n) = (Σi: 0 ≤ i < n + 1: b(i))');
  await calculator.getByLabel('Postcondition').fill('x = ');
  await expect(calculator.getByRole('alert')).toContainText('In the postcondition, line 1');
  await expect(last).toBeHidden();
});
