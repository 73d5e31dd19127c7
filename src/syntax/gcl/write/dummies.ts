import { binders, children } from '../../../language/expression.ts';
import type { Expression, Variable } from '../../../language/syntax.ts';

export function wordsIn(text: string): string[] {
  return text.split(/[^\p{L}\d_$′]/u);
}

/**
 * Reading gives a dummy a prime where a variable has its name. It is shown as it was written, unless
 * something else in the quantifier goes by that name. `outer` has what other dummies are shown as.
 */
export function nameOfDummy(
  { name, written }: Variable,
  quantifier: Expression,
  outer: ReadonlyMap<string, string>,
): string {
  if (written?.sign === undefined) return name;
  const parts = new Set([quantifier]);
  for (const part of parts) {
    const { sign, short } = part.written ?? {};
    const text = short?.text ?? '';
    const words = [
      part.kind === 'variable' && (outer.get(part.name) ?? part.name),
      part.kind === 'field' && part.name,
      part.kind === 'call' && (sign?.replace(/\.$/, '') ?? part.callee.name),
      ...(typeof text === 'string' ? wordsIn(text) : []),
    ];
    if (words.includes(written.sign)) return name;
    for (const inner of [...binders(part), ...children(part)]) parts.add(inner);
  }
  return written.sign;
}
