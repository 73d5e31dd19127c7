// A student's answers are not lost: to a second tab, to a browser that will not save, or to an import.
import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { violationsOn } from './support/axe.ts';
import { button, expect, PATIENTLY, test, textOf, withoutZ3 } from './support/tools.ts';

const BILL = '23-the-bill';
const main = (page: Page) => page.locator('main');

async function visit(page: Page, path: string) {
  await page.goto(path);
  await page.locator('astro-island:not([ssr])').waitFor();
}

async function begin(page: Page) {
  await visit(page, `course/${BILL}/`);
  await button(main(page), 'Write your answer').click();
  await main(page).locator('.cm-content').press('ControlOrMeta+End');
}

async function downloaded(page: Page) {
  const downloading = page.waitForEvent('download');
  await button(main(page), 'Download my answers').click();
  return JSON.parse(readFileSync(await (await downloading).path(), 'utf8')).answers;
}

function importAnswers(page: Page, answers: object) {
  const buffer = Buffer.from(JSON.stringify({ format: 'feijen-submission', version: 1, answers }));
  const file = { name: 'mine.json', mimeType: 'application/json', buffer };
  return page.locator('input[type=file]').setInputFiles(file);
}

test('an idle tab follows the typing in another, and writes only grades', async ({
  page,
  context,
}) => {
  test.slow();
  const idle = await context.newPage();
  await begin(idle);
  await idle.evaluate(() => {
    const { setItem } = Storage.prototype;
    Storage.prototype.setItem = function (key, text) {
      document.body.dataset.written += ` ${key}`;
      setItem.call(this, key, text);
    };
  });
  await begin(page);
  await page.keyboard.type('// ');
  await expect(idle.locator('body')).toHaveAttribute('data-written', /:grade:/, PATIENTLY);
  await page.keyboard.type('every key', { delay: 350 });
  for (const tab of [page, idle]) await expect.poll(() => textOf(main(tab))).toMatch(/every key$/);
  await expect(idle.locator('body')).not.toHaveAttribute('data-written', /:exercise:/);
});

test('with storage full, the page says so, asks before leaving, and downloads all', async ({
  page,
  context,
}) => {
  await withoutZ3(context);
  await visit(page, 'course/');
  await importAnswers(page, { '03-division': 'saved before' });
  await expect(main(page)).toContainText('Imported 1 answer.');
  await begin(page);
  await page.keyboard.type('// half');
  await page.evaluate(() => {
    for (let size = 2 ** 22; size >= 1; size /= 2) {
      try {
        localStorage.setItem('filler', (localStorage.getItem('filler') ?? '') + 'x'.repeat(size));
      } catch {
        // Half as much may still fit.
      }
    }
  });
  await page.keyboard.type(' and the rest');
  await expect(main(page)).toContainText('Your work is not saved');
  await expect(main(page)).not.toContainText('is saved in this browser');
  const all = { '03-division': 'saved before', [BILL]: await textOf(main(page)) };
  expect(await downloaded(page)).toEqual(all);

  const asked: string[] = [];
  page.on('dialog', (dialog) => void (asked.push(dialog.type()), dialog.accept()));
  await page.getByRole('link', { name: 'All exercises' }).click();
  await expect(main(page)).toContainText('Download your answers before you leave');
  expect(asked).toEqual(['beforeunload']);
  expect(await downloaded(page)).toEqual(all);

  await page.evaluate(() => localStorage.removeItem('filler'));
  await visit(page, `course/${BILL}/`);
  await main(page).locator('.cm-content').press('ControlOrMeta+End');
  await page.keyboard.type('!');
  await expect(main(page)).toContainText('is saved in this browser');
  expect(await textOf(main(page))).toBe(`${all[BILL]}!`);
});

test('with storage blocked, an answer can still be handed in', async ({ page, context }) => {
  await withoutZ3(context);
  await page.addInitScript(() => {
    const refuse = () => {
      throw new DOMException('Access is denied.', 'SecurityError');
    };
    // The theme's own scripts are not under test.
    for (const method of ['getItem', 'setItem', 'removeItem'] as const) {
      const original = Storage.prototype[method];
      Storage.prototype[method] = function (this: Storage, key: string, ...rest: string[]) {
        return key.startsWith('feijen') ? refuse() : Reflect.apply(original, this, [key, ...rest]);
      };
    }
  });
  await begin(page);
  await expect(main(page)).toContainText('This browser is not saving your answer.');
  await page.keyboard.type('// mine');
  const asking = page.waitForEvent('dialog');
  await page.evaluate(() => void setTimeout(() => location.reload()));
  await (await asking).dismiss();
  expect(await downloaded(page)).toEqual({ [BILL]: expect.stringMatching(/\/\/ mine$/) });
});

test('an import shows both texts of each conflict, and what it replaces comes back', async ({
  page,
  context,
}) => {
  await withoutZ3(context);
  await visit(page, 'course/');
  await importAnswers(page, { '03-division': 'same\nmine 3', [BILL]: 'mine 23' });
  await expect(main(page)).toContainText('Imported 2 answers.');
  await importAnswers(page, { '03-division': 'same\n<b>theirs 3', [BILL]: 'theirs 23' });
  const conflict = (name: string) => page.getByRole('group', { name });
  await expect(conflict('03-division').locator('mark')).toHaveText(['mine 3', '<b>theirs 3']);
  expect(await violationsOn(page)).toEqual([]);
  await button(conflict('03-division'), 'Keep this browser’s').click();
  await button(conflict(BILL), 'Take the file’s').click();
  expect(await downloaded(page)).toEqual({ '03-division': 'same\nmine 3', [BILL]: 'theirs 23' });

  await visit(page, `course/${BILL}/`);
  await page.getByText('Earlier versions').click();
  await button(main(page), 'Bring this back').click();
  await expect.poll(() => textOf(main(page))).toBe('mine 23');
  expect(await violationsOn(page)).toEqual([]);
});
