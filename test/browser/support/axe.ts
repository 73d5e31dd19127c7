import { AxeBuilder } from '@axe-core/playwright';
import type { Page } from '@playwright/test';

/** What axe finds on the page as it stands, by all its rules or by those named. */
export async function violationsOn(page: Page, rules?: string[]) {
  const runOnly = rules && { type: 'rule' as const, values: rules };
  const { violations } = await new AxeBuilder({ page })
    // The site has no frames, and this mode spares a second tab.
    .setLegacyMode()
    // KaTeX's drawing of a formula is hidden from readers' tools, and takes the colour of its text.
    .exclude('.katex-html')
    .options({ resultTypes: ['violations'], runOnly })
    .analyze();
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}
