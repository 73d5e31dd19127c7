import { AxeBuilder } from '@axe-core/playwright';
import type { Page } from '@playwright/test';

/**
 * Axe's time goes by the element, and most of a chapter's only shape a formula: they have no colour
 * or role of their own. KaTeX's MathML stays, and so does the text of the italics and subscripts.
 */
export function simplifyFormulas(page: Page) {
  return page.evaluate(() => {
    for (const drawing of document.querySelectorAll('.katex-html')) drawing.remove();
    for (const letter of document.querySelectorAll('.tok-variable, .tok-subscript')) {
      letter.replaceWith(letter.textContent);
    }
    for (const formula of document.querySelectorAll('.notation')) formula.normalize();
  });
}

/** What axe finds on the page as it stands, by all its rules or by those named. */
export async function violationsOn(page: Page, rules?: string[]) {
  const runOnly = rules && { type: 'rule' as const, values: rules };
  const { violations } = await new AxeBuilder({ page })
    // The site has no frames, and this mode spares a second tab.
    .setLegacyMode()
    .options({ resultTypes: ['violations'], runOnly })
    .analyze();
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}
