// In `f(a < b, c > (d))`, both Babel and TypeScript's compiler see a call of `a` with two types. The
// compiler also takes `b!` and `!b` for types, where Babel falls back on two comparisons.
import type * as js from '@babel/types';
import type { Source } from './source.ts';

/** Refuses a list between commas that the compiler may read otherwise than Babel did. */
export function refuseAmbiguous(items: readonly (js.Node | null)[], source: Source): void {
  let opening: js.BinaryExpression | undefined;
  for (const item of items) {
    const closing = opening && comparisonAt('left', '>', item);
    if (opening && closing) {
      const inside = source.text.slice(opening.right.start ?? 0, closing.left.end ?? 0);
      const after = source.text.slice(closing.left.end ?? 0, (closing.right.start ?? 0) + 1);
      if (/!(?!=)/.test(inside) && /[(\n\r\u2028\u2029]/.test(after)) {
        throw source.refuse(
          opening,
          `TypeScript may take the < in ${source.quote(opening)} and the > in ${source.quote(closing)} to enclose types. Put the first comparison in brackets.`,
        );
      }
    }
    opening = comparisonAt('right', '<', item) ?? opening;
  }
}

/** The comparison at that end of the expression, unless brackets enclose it. */
function comparisonAt(
  end: 'left' | 'right',
  operator: '<' | '>',
  node: js.Node | null,
): js.BinaryExpression | undefined {
  if (!node || node.extra?.parenthesized) return undefined;
  if (node.type === 'BinaryExpression' && node.operator === operator) return node;
  if (node.type === 'ConditionalExpression')
    return comparisonAt(end, operator, end === 'left' ? node.test : node.alternate);
  if (node.type !== 'BinaryExpression' && node.type !== 'LogicalExpression') return undefined;
  return comparisonAt(end, operator, node[end]);
}
