// What every page of the built site must do. The pages are found in the build, so none is missed.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { AxeBuilder } from '@axe-core/playwright';
import { expect, test, type Page } from '@playwright/test';
import { address, base, folder } from './support/served.ts';

const SCRIPT_BUDGET = 60_000;
const PHONE = { width: 360, height: 740 };

const pages = readdirSync(folder, { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.html'))
  .map((file) => file.replaceAll('\\', '/').replace(/index\.html$/, ''))
  .sort();

/** Why a link within the site leads nowhere, if it does. */
function faultOf(link: string) {
  const { pathname, hash } = new URL(link);
  if (!pathname.startsWith(base)) return `${link} leaves the site's path`;
  const path = join(folder, decodeURIComponent(pathname.slice(base.length)));
  const file = pathname.endsWith('/') ? join(path, 'index.html') : path;
  if (!existsSync(file) || !statSync(file).isFile()) return `${link} is not a file`;
  const anchor = decodeURIComponent(hash.slice(1));
  if (anchor && !readFileSync(file, 'utf8').includes(` id="${anchor}"`)) {
    return `${link} has no such anchor`;
  }
}

async function violationsOf(axe: AxeBuilder) {
  const { violations } = await axe.options({ resultTypes: ['violations'] }).analyze();
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

/** Opens the book's own folds. The tools' folds load code, and have tests of their own. */
function unfold(page: Page) {
  return page.evaluate(() => {
    const folds = document.querySelectorAll<HTMLDetailsElement>('.fold, .claim, .answer details');
    for (const fold of folds) fold.open = true;
  });
}

function sidewaysScroll(page: Page) {
  return page.evaluate(() => document.documentElement.scrollWidth - window.innerWidth);
}

/** How many paragraphs, formulas, listings and figures the page has, and how many of them show. */
function contentOf(page: Page) {
  return page.evaluate(() => {
    const kinds = {
      prose: '.sl-markdown-content > p',
      formulas: '.sl-markdown-content > :is(p, .formula, .katex-display) .katex',
      listings: '.sl-markdown-content > .listing .lines.notation',
      figures: '.sl-markdown-content figure',
    };
    const shows = (element: Element) =>
      element.checkVisibility() &&
      (element.tagName === 'FIGURE'
        ? [...element.querySelectorAll('svg')].some((svg) => svg.clientHeight > 60)
        : element.textContent !== '');
    return Object.entries(kinds).map(([kind, selector]) => {
      const all = [...document.querySelectorAll(selector)];
      return { kind, present: all.length, shown: all.filter(shows).length };
    });
  });
}

test('the build has the front page and the chapters', () => {
  expect(pages).toEqual(expect.arrayContaining(['', 'primer/', 'q1/', 'formulas/']));
});

for (const path of pages) {
  test.describe(`/${path}`, () => {
    test('is sound, light and accessible', async ({ page }) => {
      const faults: string[] = [];
      const scripts: Promise<Buffer>[] = [];
      page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
      page.on('pageerror', (error) => faults.push(error.message));
      page.on('request', (request) => {
        const url = request.url();
        if (!url.startsWith(address) && !/^(data|blob):/.test(url)) faults.push(`asked for ${url}`);
      });
      page.on('response', (response) => {
        if (!response.ok()) faults.push(`${response.status()} for ${response.url()}`);
        else if (/\.(m?js|wasm)$/.test(response.url())) scripts.push(response.body());
      });
      await page.goto(path);

      // Scrolling is no touch, so whatever it loads counts.
      await page.evaluate(async () => {
        for (let top = 0; top < document.body.scrollHeight; top += window.innerHeight) {
          window.scrollTo(0, top);
          await new Promise(requestAnimationFrame);
        }
        window.scrollTo(0, 0);
      });
      await page.waitForLoadState('networkidle');
      const inline = await page.locator('script:not([src], [type$=json])').allTextContents();
      const loaded = [...(await Promise.all(scripts)), inline.join('\n')];
      const weight = loaded.reduce((sum, script) => sum + gzipSync(script).length, 0);
      test.info().annotations.push({ type: 'gzipped script', description: `${weight} bytes` });
      expect.soft(weight).toBeLessThanOrEqual(SCRIPT_BUDGET);

      const links = await page
        .locator('a[href]')
        .evaluateAll((all) => all.map((link) => (link as HTMLAnchorElement).href));
      const own = [...new Set(links)].filter((link) => link.startsWith(new URL(address).origin));
      expect.soft(own.flatMap((link) => faultOf(link) ?? [])).toEqual([]);
      await expect.soft(page.locator('.katex-error')).toHaveCount(0);

      expect.soft(await violationsOf(new AxeBuilder({ page }))).toEqual([]);
      await page.locator('header starlight-theme-select select').selectOption('dark');
      await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
      // A theme changes only colours, so only the rules about colour can come out differently.
      const colours = new AxeBuilder({ page }).withRules(['color-contrast', 'link-in-text-block']);
      expect.soft(await violationsOf(colours)).toEqual([]);

      await page.setViewportSize(PHONE);
      await expect.poll(() => sidewaysScroll(page)).toBeLessThanOrEqual(0);
      await unfold(page);
      expect.soft(await sidewaysScroll(page)).toBeLessThanOrEqual(0);
      expect(faults).toEqual([]);
    });

    test.describe(() => {
      test.use({ javaScriptEnabled: false, viewport: PHONE });

      test('has its content without JavaScript, and in print', async ({ page }) => {
        await page.goto(path);
        expect(await sidewaysScroll(page)).toBeLessThanOrEqual(0);
        for (const media of ['screen', 'print'] as const) {
          await page.emulateMedia({ media });
          await expect(page.getByRole('heading', { level: 1 })).toBeVisible();
          const content = await contentOf(page);
          expect(content[0].shown).toBeGreaterThan(0);
          expect(content.filter(({ present, shown }) => shown < present)).toEqual([]);
        }
      });
    });
  });
}
