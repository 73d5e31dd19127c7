import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { spawnSync } from 'node:child_process';
import type { Page, TestInfo } from '@playwright/test';
import { EXERCISES } from '../course/support/exercises.ts';
import { violationsOn } from './support/axe.ts';
import { folder } from './support/served.ts';
import {
  button,
  expect,
  expectVerdict,
  PATIENTLY,
  standing,
  test,
  textOf,
  withoutZ3,
} from './support/tools.ts';

const main = (page: Page) => page.locator('main');

async function begin(page: Page, id: string) {
  await page.goto(`course/${id}/`);
  await page.locator('astro-island:not([ssr])').waitFor();
  await button(main(page), 'Write your answer').click();
}

/** Downloads the answers, and gives the score that the command finds for them. */
async function handIn(page: Page, info: TestInfo) {
  const downloading = page.waitForEvent('download');
  await button(main(page), 'Download my answers').press('Enter');
  const file = info.outputPath('submission.json');
  await (await downloading).saveAs(file);
  const command = ['dist/cli/main.js', 'grade', file, '--json', '--out', info.outputPath('grades')];
  const { stdout, stderr } = spawnSync(process.execPath, command, { encoding: 'utf8' });
  expect(stdout, stderr).not.toBe('');
  return JSON.parse(stdout).students[0].score;
}

async function importFile(page: Page, text: string) {
  const file = { name: 'mine.json', mimeType: 'application/json', buffer: Buffer.from(text) };
  await page.locator('input[type=file]').setInputFiles(file);
}

test('by keyboard alone, a program is derived from ?, and the command gives the same score', async ({
  page,
}, info) => {
  test.slow();
  const { keyboard } = page;
  const bench = main(page);
  const wanted = bench.locator('.goals > .prospect .wanted');
  const score = async () => Number.parseFloat((await bench.locator('.score').textContent())!);
  async function tabTo(name: string | RegExp) {
    const target = bench.getByRole('button', { name }).first();
    await target.waitFor();
    for (let presses = 0; presses < 12; presses++) {
      if (await target.evaluate((element) => element.matches(':focus'))) break;
      await keyboard.press('Tab');
    }
    await expect(target).toBeFocused();
    await keyboard.press('Enter');
  }

  await page.goto('course/23-the-bill/');
  await page.locator('astro-island:not([ssr])').waitFor();
  await keyboard.press('Tab');
  await keyboard.press('Enter');
  await tabTo('Write your answer');
  await expect(bench.locator('.cm-content')).toBeFocused();
  await expect(wanted).toContainText('r = (Σi: 0 ≤ i < N: price(i) · amount(i))', PATIENTLY);

  // An invariant. The unknown is selected, so typing replaces it.
  await keyboard.type('r, n := 0, 0;\n{ invariant 0 <= n <= N && J; bound N - n }\n');
  await keyboard.type('do n != N ->\n?\nod');
  for (const key of ['ControlOrMeta+Home', 'ArrowDown', 'End', 'Enter']) await keyboard.press(key);
  await keyboard.type('J: r = (SUM i: 0 <= i < n: pri');
  await expect(bench.getByRole('option', { name: 'price' })).toBeVisible();
  await keyboard.type('ce(i) * amount(i))');
  expect(await textOf(bench)).toContain('0 ≤ n ≤ N ∧ J; bound N - n }\ndo n ≠ N →');
  await expect(standing(bench)).toHaveText(/^open .* of 5$/, PATIENTLY);
  const forInvariant = await score();
  expect(forInvariant).toBeGreaterThan(0);

  // An unknown.
  await tabTo(/^\? line/);
  await keyboard.type('?;\nr := r + ?x; n := n + 1');
  await tabTo(/^\? line/);
  await keyboard.type('skip');
  await tabTo(/^\?x/);
  // Once the solver has discharged the rest, one equation is left.
  await expect(wanted).toHaveText([/^r \+ \?x = \(Σi: 0 ≤ i < n \+ 1: /], PATIENTLY);
  await keyboard.type('price(n) * amount(n)');
  await expect(standing(bench)).toHaveText(/^unjustified /, PATIENTLY);
  expect(await score()).toBeLessThan(5);

  // A calculation.
  for (const key of ['Escape', 'ArrowUp', 'Home']) await keyboard.press(key);
  await keyboard.type('calculate (SUM i: 0 <= i < n + 1: price(i) * amount(i))\n= { split off } ');
  await keyboard.type('(SUM i: 0 <= i < n: price(i) * amount(i)) + price(n) * amount(n)\n');
  await keyboard.type('= { J } r + price(n) * amount(n) end;\n');
  await expectVerdict(bench, 'proved 5 of 5');
  // At the invariant, the two steps, the statement that reads the arrays, and the postcondition.
  await expect(bench.locator('.cm-signs [data-verdict=proved]')).toHaveCount(5);
  expect(await violationsOn(page)).toEqual([]);

  await page.getByRole('link', { name: 'All exercises' }).press('Enter');
  await expect(page.locator('.total')).toContainText('earn 5 of');
  expect(await handIn(page, info)).toBe(5);
});

test('a counterexample to an exercise replays on its array, without Z3', async ({
  page,
  context,
}) => {
  await withoutZ3(context);
  await begin(page, '24-empty-boxes');
  await expectVerdict(main(page), 'wrong');
  await expect(main(page)).toContainText('Without the solver there is no score');
  await button(main(page), 'Replay the counterexample').click();
  await expect(page.locator('.narration')).toHaveClass(/bad/);
  const array = page.getByRole('group', { name: 'The array letters' });
  await expect(array.getByRole('columnheader')).toContainText(['0', '1']);
});

test('after an import, one button checks all answers, as the command does', async ({
  page,
}, info) => {
  test.slow();
  const submission = JSON.parse(readFileSync('test/course/samples/submission-1.json', 'utf8'));
  const slipped = EXERCISES.find(({ id }) => id === '23-the-bill')!.solution;
  submission.answers['23-the-bill'] = slipped.replace('{ J }', '{ shift }');
  await page.goto('course/');
  await page.locator('astro-island:not([ssr])').waitFor();
  await importFile(page, JSON.stringify(submission));
  await button(main(page), 'Check all answers').click();
  await expect(main(page)).toContainText('Checked 2 answers.', PATIENTLY);
  const line = (hasText: string) => page.getByRole('listitem').filter({ hasText });
  await expect(line('division')).toContainText('proved 4 of 4');
  await expect(line('The bill')).toContainText('unjustified');
  await expect(page.locator('.total')).toContainText(`earn ${await handIn(page, info)} of`);
});

test('importing destroys nothing', async ({ page }) => {
  const sample = readFileSync('test/course/samples/submission-1.json', 'utf8');
  const saved = () => page.evaluate(() => localStorage['feijen-post-office:exercise:03-division']);
  await page.goto('course/');
  await page.locator('astro-island:not([ssr])').waitFor();
  await button(main(page), 'Download my answers').click();
  await expect(page.getByRole('alert')).toContainText('nothing to download');

  await importFile(page, sample);
  await expect(page.getByRole('listitem').filter({ hasText: 'division' })).toContainText(
    'not checked',
  );
  const before = await saved();

  await importFile(page, sample.slice(0, 200));
  await expect(page.getByRole('alert')).toContainText('mine.json: This is not JSON');
  await importFile(page, sample.replace('let [q, r]', 'let  [q, r]'));
  await expect(page.getByRole('alert')).toContainText('different answers to 03-division');
  expect(await saved()).toBe(before);
  await button(main(page), 'Take the file’s').click();
  await expect.poll(saved).toContain('let  [q, r]');
});

test('hints come one at a time', async ({ page }) => {
  await page.goto('course/03-division/');
  await expect(page.getByText('Hint 2 of 3')).toBeHidden();
  await page.getByText('Hint 1 of 3').click();
  await expect(page.getByText('When the loop stops you know')).toBeVisible();
  await expect(page.getByText('Hint 2 of 3')).toBeVisible();
  await expect(page.getByText('Delete a conjunct')).toBeHidden();
});

test('the problem sheet prints the exercises that are ticked', async ({ page }) => {
  await page.goto('course/sheet/');
  await page.getByRole('checkbox', { name: '2', exact: true }).uncheck();
  await page.emulateMedia({ media: 'print' });
  await expect(page.locator('.problem:visible')).toHaveCount(EXERCISES.length - 1);
  await expect(page.locator('[id="02-wp-guards"]')).toBeHidden();
});

test('the site carries no model solution', () => {
  // Without markup, escapes and white space, a line is found in a page and in a script alike.
  const bare = (text: string) => text.replace(/&#?\w+;|\\n|[^\w+*-]/g, '');
  const site = readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.(html|js|json)$/.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8'))
    .flatMap((text) => [bare(text), bare(text.replace(/<\/?span[^>]*>/g, ''))])
    .join('\n');
  const lastFunction = (text: string) =>
    bare(text.slice([...text.matchAll(/^(export function|program|lemma) /gm)].at(-1)?.index));
  const carried = (file: 'starter' | 'solution') =>
    EXERCISES.filter((exercise) => site.includes(lastFunction(exercise[file]))).map(({ id }) => id);
  expect(carried('starter')).toHaveLength(EXERCISES.length);
  expect(carried('solution')).toEqual([]);
});
