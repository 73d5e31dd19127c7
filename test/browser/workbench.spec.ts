import type { Locator, Page, Route } from '@playwright/test';
import { violationsOn } from './support/axe.ts';
import {
  button,
  editProgram,
  expect,
  openWorkbench,
  PATIENTLY,
  PHONE,
  replaceInEditor,
  sidewaysScroll,
  slider,
  test,
  variable,
  workbench,
} from './support/tools.ts';

const verdict = (bench: Locator) => bench.locator('.verdict-card .heading');
const narration = (bench: Locator) => bench.locator('.narration');
const standing = (bench: Locator, name: string) =>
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
  await expect(standing(bench, 'P')).toHaveText('✓ holds');
  await button(bench, 'Next step').press('Enter');
  await expect(narration(bench)).toContainText('breaks P');
  await expect(standing(bench, 'P')).toHaveText('✗ broken');
  await expect(variable(bench, 'r')).toHaveText('4');
  await expect(bench.locator('[aria-current=step]')).toContainText('r := r + p');

  await slider(bench, 'step').fill('16');
  await expect(narration(bench)).toContainText('restores P, Q0 and Q1');
  await expect(variable(bench, 'n')).toHaveText('1');
  await slider(bench, 'step').press('ArrowLeft');
  await expect(variable(bench, 'n')).toHaveText('0');
  await expect(standing(bench, 'Q1')).toHaveText('✗ broken');

  await button(bench, 'Edit TypeScript').click();
  await bench.locator('.editor').scrollIntoViewIfNeeded();
  await button(bench, 'Previous step').click();
  await expect(bench.locator('.cm-current')).toContainText('[h2, h1] = [h1, h2]');
  await button(bench, 'Play').click();
  await expect(variable(bench, 'n')).toHaveText('1');
  await button(bench, 'Pause').click();
  await button(bench, 'Run').click();
  await expect(narration(bench)).toContainText('It returns 16,');
});

test('a broken ultimate program gives a counterexample to replay, and repaired it is proved', async ({
  page,
  context,
}) => {
  test.slow();
  const asked: string[] = [];
  context.on('request', (request) => asked.push(request.url()));
  const bench = await ultimate(page);
  await editProgram(bench, 'p - max(a[n], q)', 'p - a[n]');
  await button(bench, 'Test').click();
  await expect(verdict(bench)).toHaveText('wrong', PATIENTLY);
  expect(asked.filter((url) => url.includes('z3'))).toEqual([]);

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

  await button(bench, 'Feijen').click();
  await bench.getByRole('button', { name: 'Go to line' }).click();
  await expect(bench.locator('.cm-content')).toBeFocused();
  await replaceInEditor(bench, 'p - a[n]', 'p - max(q, a[n])');
  await expect(verdict(bench)).toBeHidden();
  await button(bench, 'Prove').click();
  await expect(verdict(bench)).toHaveText('proved', PATIENTLY);
  await expect(narration(bench)).toContainText('every check has passed');

  await replaceInEditor(bench, 'q = p;', 'q = 0;');
  await expect(verdict(bench)).toBeHidden();
});

test('a state that is not inductive is replayed from the head of its loop', async ({ page }) => {
  await page.goto('q0/');
  const bench = await openWorkbench(page, 'withoutQ0');
  await button(bench, 'Test').click();
  await expect(verdict(bench)).toHaveText('not inductive', PATIENTLY);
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
  await expect(verdict(bench)).toHaveText('only tested', PATIENTLY);
  await expect(bench).toContainText('Z3 could not be loaded');

  const held = new Promise<Route>(
    (resolve) => void context.route('**/*.wasm', resolve, { times: 1 }),
  );
  await editProgram(bench, '(w) => w === sum(0, N, (i) => b[i])', '(w) => w === w');
  await expect(bench).toContainText('This text changes the postcondition');
  await button(bench, 'Prove').click();
  await expect(bench.locator('.working')).toContainText('0 MB of 35 MB');
  await (await held).continue();
  await expect(verdict(bench)).toHaveText('another claim, not the book’s', PATIENTLY);

  await button(bench, 'Reset code').click();
  await button(bench, 'Prove').click();
  await expect(verdict(bench)).toHaveText('proved', PATIENTLY);
});

test('an endless loop is stopped with a message, and the page stays alive', async ({ page }) => {
  const bench = await primer(page);
  await editProgram(bench, 'return w;', 'while (n > 0) n = n + 0; return w;');
  await button(bench, 'Run').click();
  await expect(narration(bench)).toContainText('perhaps a loop never ends', PATIENTLY);
  await button(bench, 'Test').click();
  await expect(verdict(bench)).toHaveText('unknown', PATIENTLY);
  await replaceInEditor(bench, 'n + 0', 'n - 1');
  await expect(narration(bench)).toContainText('every check has passed');
});

test('a job that hangs is ended by the reader or by the watchdog', async ({ page, context }) => {
  await page.clock.install();
  const bench = await primer(page);
  const hanging = { contentType: 'text/javascript', body: 'onmessage = () => {};' };
  await context.route('**/workbench.worker*', (route) => route.fulfill(hanging), { times: 2 });
  for (const ending of ['Stopped.', 'without an answer']) {
    await Promise.all([page.waitForEvent('worker'), button(bench, 'Test').click()]);
    if (ending === 'Stopped.') await button(bench, 'Stop').click();
    else await page.clock.fastForward('10:00');
    await expect(bench.getByRole('alert')).toContainText(ending);
  }
  await button(bench, 'Test').click();
  await expect(verdict(bench)).toHaveText('only tested', PATIENTLY);
});

test('text outside the language is refused at its line, and Tab leaves the editor', async ({
  page,
}) => {
  const bench = await primer(page);
  await editProgram(bench, 'w + b[n]', 'w + b[n] / 2');
  await expect(bench.getByRole('alert')).toContainText(/Line \d+:/);
  await expect(bench.locator('.cm-lintRange-error').first()).toBeVisible();
  await page.keyboard.press('ControlOrMeta+z');
  await expect(bench.getByRole('alert')).toBeHidden();
  const run = button(bench, 'Run');
  for (let presses = 0; presses < 3; presses++) {
    if (!(await run.evaluate((element) => element.matches(':focus'))))
      await page.keyboard.press('Tab');
  }
  await expect(run).toBeFocused();
});

test.describe('on a phone', () => {
  test.use(PHONE);

  test('the open tools work by touch, fit the screen and pass axe in both themes', async ({
    page,
  }) => {
    await page.goto('k-desks/');
    const bench = workbench(page, 'programK');
    await bench.locator('summary').first().tap();
    for (const name of ['Next step', 'Type or load…', 'Edit TypeScript'])
      await button(bench, name).tap();
    await expect(variable(bench, 'r')).toHaveText('0');
    await replaceInEditor(bench, 'q = p;', 'q = 0;');
    await bench.getByLabel('Or paste').fill('when,long\n1,2');
    await expect(bench.getByLabel('Column of arrivals')).toBeVisible();
    await button(bench, 'Test').tap();
    await button(bench, 'Replay the counterexample').tap(PATIENTLY);
    await expect(narration(bench)).toContainText('does not hold');
    await expect(narration(bench)).toBeInViewport();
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
