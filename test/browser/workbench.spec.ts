import type { Locator, Page, Route } from '@playwright/test';
import { violationsOn } from './support/axe.ts';
import {
  button,
  expect,
  expectVerdict,
  openWorkbench,
  PATIENTLY,
  PHONE,
  replaceInEditor,
  sidewaysScroll,
  slider,
  standing,
  test,
  textOf,
  variable,
  withoutZ3,
  workbench,
} from './support/tools.ts';

const narration = (bench: Locator) => bench.locator('.narration');
const relation = (bench: Locator, name: string) =>
  bench.locator(`tr:has(th:text-is("${name}")) [data-standing]`);

async function ultimate(page: Page) {
  await page.goto('q1/');
  const bench = await openWorkbench(page, 'programQ1');
  await bench.getByLabel('Preset office').selectOption('morning');
  await expect(bench.locator('[aria-busy=true]')).toHaveCount(0);
  return bench;
}

async function primer(page: Page) {
  await page.goto('primer/');
  return openWorkbench(page, 'totalWork');
}

test('stepping shows an invariant break and be restored, forwards and backwards', async ({
  page,
}) => {
  const bench = await ultimate(page);
  await slider(bench, 'step').fill('5');
  await expect(relation(bench, 'P')).toHaveText('✓ holds');
  await button(bench, 'Next step').press('Enter');
  await expect(narration(bench)).toContainText('breaks P');
  await expect(relation(bench, 'P')).toHaveText('✗ broken');
  await expect(variable(bench, 'r')).toHaveText('4');
  await expect(bench.locator('.cm-current').first().locator('xpath=..')).toContainText(
    'r := r + p',
  );

  await slider(bench, 'step').fill('16');
  await expect(narration(bench)).toContainText('restores P, Q0 and Q1');
  await expect(variable(bench, 'n')).toHaveText('1');
  await slider(bench, 'step').press('ArrowLeft');
  await expect(variable(bench, 'n')).toHaveText('0');
  await expect(relation(bench, 'Q1')).toHaveText('✗ broken');

  await button(bench, 'TypeScript').click();
  await button(bench, 'Previous step').click();
  await expect(bench.locator('.cm-current')).toContainText('[h2, h1] = [h1, h2]');
  await button(bench, 'Play').click();
  await expect(variable(bench, 'n')).toHaveText('1');
  await button(bench, 'Pause').click();
  await slider(bench, 'step').press('End');
  await expect(narration(bench)).toContainText('It returns 16,');
});

test('a slip in the ultimate program is shown before Z3 comes, replays, and mended is proved', async ({
  page,
  context,
}) => {
  test.slow();
  const held = new Promise<Route>(
    (resolve) => void context.route('**/*.wasm', resolve, { times: 1 }),
  );
  const bench = await ultimate(page);
  await replaceInEditor(bench, 'p − max(a(n), q)', 'p - a(n)');
  await expect(standing(bench)).toHaveText('wrong');
  await expect(bench.locator('.working')).toContainText('0 MB of 35 MB');

  const arrivals = /a: \[(.*?)\]/
    .exec(await bench.locator('.verdict-card').innerText())![1]
    .split(', ');
  await button(bench, 'Replay the counterexample').click();
  await expect(narration(bench)).toContainText(/The invariant P does not hold.*instead of/);
  await expect(bench.getByRole('slider', { name: 'Arrival of' })).toHaveCount(arrivals.length);
  await expect(slider(bench, 'Arrival of customer 1')).toHaveAttribute(
    'aria-valuenow',
    arrivals[1],
  );

  await (await held).continue();
  await bench.getByRole('button', { name: 'Go to line' }).click();
  await expect(bench.locator('.cm-content')).toBeFocused();
  await replaceInEditor(bench, 'p - a(n)', 'p - max(q, a(n))');
  await expectVerdict(bench, 'proved');
  await expect(narration(bench)).toContainText('every check has passed');

  // These two do not wait: the old verdict must go at once.
  await replaceInEditor(bench, 'q := p', 'q := 0');
  expect(await standing(bench).textContent()).not.toContain('proved');
  expect(await bench.locator('[data-verdict=proved]').count()).toBe(0);
});

test('a state that is not inductive is replayed from the head of its loop', async ({
  page,
  context,
}) => {
  await withoutZ3(context);
  await page.goto('q0/');
  const bench = await openWorkbench(page, 'withoutQ0');
  await button(bench, 'Prove').click();
  await expectVerdict(bench, 'not inductive');
  await button(bench, 'Replay the counterexample').click();
  await expect(narration(bench)).toContainText('at the head of a loop');
  await slider(bench, 'step').press('End');
  await expect(narration(bench)).toContainText('The invariant P does not hold after round 1');
});

test('without Z3 the page says so and tests; with it, a weaker claim is not called proved', async ({
  page,
  context,
}) => {
  const bench = await primer(page);
  await context.route('**/*.wasm', (route) => route.abort(), { times: 1 });
  await button(bench, 'Prove').click();
  await expectVerdict(bench, 'only tested');
  await expect(bench).toContainText('Z3 could not be loaded');

  await replaceInEditor(bench, 'w = (Σi: 0 ≤ i < N: b(i))', 'w = w');
  await expect(bench).toContainText('This text changes the postcondition');
  await button(bench, 'Prove').click(PATIENTLY);
  await expectVerdict(bench, 'another claim, not the book’s');
  await page.keyboard.press('Escape');
  await bench.locator('.cm-content').press('ControlOrMeta+z');
  await expectVerdict(bench, 'proved');
});

test('an endless loop is stopped with a message, and the page stays alive', async ({
  page,
  context,
}) => {
  await withoutZ3(context);
  const bench = await primer(page);
  await slider(bench, 'step').press('End');
  await replaceInEditor(bench, 'w, n := 0, 0;', 'w, n := 0, 1; do n > 0 -> n := n + 0 od;');
  await expect(bench.locator('.behind')).toBeHidden(PATIENTLY);
  await slider(bench, 'step').press('End');
  await expect(narration(bench)).toContainText('perhaps a loop never ends');
  await replaceInEditor(bench, 'n + 0', 'n - 1');
  await expect(narration(bench)).toContainText('every check has passed');
});

test('a job that hangs is ended by the reader or by the watchdog', async ({ page, context }) => {
  await withoutZ3(context);
  await page.clock.install();
  const bench = await primer(page);
  const hanging = { contentType: 'text/javascript', body: 'onmessage = () => {};' };
  await context.route('**/workbench.worker*', (route) => route.fulfill(hanging), { times: 2 });
  for (const ending of ['Stopped.', 'Time ran out']) {
    await Promise.all([page.waitForEvent('worker'), button(bench, 'Prove').click()]);
    if (ending === 'Stopped.') await button(bench, 'Stop').click();
    else await page.clock.fastForward('10:00');
    await expect(bench.getByRole('alert')).toContainText(ending);
  }
  await expect(standing(bench)).toHaveText('time ran out');
  await button(bench, 'Try again').click();
  await expectVerdict(bench, 'only tested');
});

test('an error in one function leaves the others their verdicts', async ({ page }) => {
  await page.goto('derive/');
  const bench = page.locator('.bench');
  await bench
    .locator('.cm-content')
    .fill('define broken(x) = y\nprogram next(x) returns r\nr := x + 1\n{ ensures r > x }');
  await expect(bench.locator('.errors')).toContainText('Line 1');
  const card = bench.locator('.verdict-card');
  await expect(card).toContainText('next is proved', PATIENTLY);
  await expect(card).toContainText('broken cannot be read');
  await expect(standing(bench)).toHaveText('part cannot be read');
});

test('switching the spelling loses nothing, and a name brings its import', async ({
  page,
  context,
}) => {
  await withoutZ3(context);
  const bench = await primer(page);
  await replaceInEditor(bench, 'w + b(n)', 'b(n)   +   w /* mine */');
  const mine = await textOf(bench);
  await button(bench, 'TypeScript').click();
  await expect.poll(() => textOf(bench)).toContain('b[n] + w');
  await button(bench, 'Feijen').click();
  await expect.poll(() => textOf(bench)).toBe(mine);

  await button(bench, 'TypeScript').click();
  await expect.poll(() => textOf(bench)).toContain('b[n] + w');
  await replaceInEditor(bench, 'b[n] + w', 'maximum(n, n + 1, (i) => b[i]) + w');
  await expect(standing(bench)).toHaveText('cannot be read');
  await expect(bench.locator('.cm-lintRange-error').first()).toBeVisible();
  await button(bench, 'Feijen').click();
  await expect(bench.getByRole('alert').filter({ hasText: 'Mend it first' })).toBeVisible();
  await button(bench, 'Import maximum').click();
  await button(bench, 'Feijen').click();
  await expect.poll(() => textOf(bench)).toContain('(MAX i: n ≤ i < n + 1: b(i)) + w');
  await button(bench, 'Show that one').click();
  expect(await textOf(bench)).toBe(mine);
});

test.describe('on a phone', () => {
  test.use(PHONE);

  test('the open tools work by touch, fit the screen and pass axe in both themes', async ({
    page,
    context,
  }) => {
    await withoutZ3(context);
    await page.goto('k-desks/');
    const bench = workbench(page, 'programK');
    await bench.locator('summary').first().tap();
    for (const name of ['Next step', 'Type or load…']) await button(bench, name).tap();
    await expect(variable(bench, 'r')).toHaveText('0');
    await replaceInEditor(bench, 'q := p', 'q ');
    await button(bench, ':=').tap();
    await page.keyboard.insertText(' 0');
    expect(await textOf(bench)).toContain('q := 0');
    await button(bench, 'Replay the counterexample').tap(PATIENTLY);
    await expect(narration(bench)).toContainText('does not hold');
    await expect(narration(bench)).toBeInViewport();
    await expect(variable(bench, 'r')).toBeInViewport();
    await button(bench, 'Previous step').tap();
    await bench.locator('.timeline').evaluate((element) => element.scrollIntoView(false));
    await expect(bench.locator('.current-line mark')).toBeInViewport({ ratio: 1 });
    await button(bench, 'Copy a link').tap();
    await expect(bench.locator('.share')).toBeVisible();

    expect(await sidewaysScroll(page)).toBeLessThanOrEqual(0);
    // The chapter's text has tests of its own, and would take axe most of the time.
    await page
      .locator('.sl-markdown-content > :not(.workbench-place)')
      .evaluateAll((parts) => parts.forEach((part) => part.remove()));
    expect(await violationsOn(page)).toEqual([]);
    await page.evaluate(() => (document.documentElement.dataset.theme = 'dark'));
    expect(await violationsOn(page, ['color-contrast'])).toEqual([]);
  });
});
