import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { spawnSync } from 'node:child_process';
import type { Page } from '@playwright/test';
import { EXERCISES } from '../course/support/exercises.ts';
import { violationsOn } from './support/axe.ts';
import { folder } from './support/served.ts';
import { button, expect, PATIENTLY, replaceInEditor, test } from './support/tools.ts';

const main = (page: Page) => page.locator('main');

async function begin(page: Page, id: string) {
  await page.goto(`course/${id}/`);
  await page.locator('astro-island:not([ssr])').waitFor();
  await button(main(page), 'Write your answer').click();
}

async function check(page: Page, score: string) {
  await button(main(page), 'Check').click();
  await expect(page.locator('.verdict-card .score')).toHaveText(`${score} points`, PATIENTLY);
}

async function importFile(page: Page, text: string) {
  const file = { name: 'mine.json', mimeType: 'application/json', buffer: Buffer.from(text) };
  await page.locator('input[type=file]').setInputFiles(file);
}

test('what is solved in the page gets the same score from the grader', async ({ page }, info) => {
  await begin(page, '11-keep-p');
  const [hole, sum] = [
    '// To do: add to r what customer n makes black.',
    'r += s(office, n) - a[n];',
  ];
  await replaceInEditor(main(page), hole, sum);
  await check(page, '0 of 4');
  await expect(page.locator('.verdict-card')).toContainText('The invariant P does not hold');
  await replaceInEditor(main(page), '- a[n];', '- max(a[n], s(office, n - 1));');
  await expect(page.locator('.verdict-card')).toHaveCount(0);
  await check(page, '4 of 4');

  await begin(page, '03-division');
  await replaceInEditor(main(page), '() => true', '() => x === q * d + r');
  await check(page, '1.33 of 4');
  expect(await violationsOn(page)).toEqual([]);
  await page.reload();
  await expect(page.locator('.cm-content')).toContainText('I: () => x === q * d + r');

  await page.getByRole('link', { name: 'All exercises' }).click();
  await expect(page.locator('.total')).toContainText('5.33 of');
  const downloading = page.waitForEvent('download');
  await button(main(page), 'Download my answers').click();
  const file = info.outputPath('submission.json');
  await (await downloading).saveAs(file);

  const command = ['dist/cli/main.js', 'grade', file, '--json', '--out', info.outputPath('grades')];
  const { stdout, stderr } = spawnSync(process.execPath, command, { encoding: 'utf8' });
  expect(stdout, stderr).not.toBe('');
  expect(JSON.parse(stdout).students).toMatchObject([{ score: 5.33 }]);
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
  await button(main(page), 'Replace them with the file’s').click();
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
  const lastFunction = (text: string) => bare(text.slice(text.lastIndexOf('export function')));
  const carried = (file: 'starter' | 'solution') =>
    EXERCISES.filter((exercise) => site.includes(lastFunction(exercise[file]))).map(({ id }) => id);
  expect(carried('starter')).toHaveLength(EXERCISES.length);
  expect(carried('solution')).toEqual([]);
});
