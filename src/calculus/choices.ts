// Two calls of a function that chooses may differ, though they are written alike.
import { mapChildren, subexpressions } from '../language/expression.ts';
import type { Expression, Routine } from '../language/syntax.ts';

export interface Numbering {
  /** The formula with each such call under its number, as in ch₁(x) − ch₂(x). */
  readonly apart: (formula: Expression) => Expression;
  readonly notes: readonly string[];
}

/** Numbers the calls in the order of the text, where the formulas have several of one function. */
export function numberChoices(formulas: readonly Expression[]): Numbering {
  const found = new Map<Routine, Set<number>>();
  for (const part of formulas.flatMap(subexpressions)) {
    if (part.kind === 'call' && !part.callee.deterministic)
      found.set(part.callee, (found.get(part.callee) ?? new Set<number>()).add(part.at.start));
  }
  const places = new Map(
    [...found]
      .filter(([, starts]) => starts.size > 1)
      .map(([callee, starts]) => [callee, [...starts].sort((x, y) => x - y)]),
  );

  function apart(formula: Expression): Expression {
    const inner = mapChildren(formula, apart);
    if (inner.kind !== 'call') return inner;
    const position = places.get(inner.callee)?.indexOf(inner.at.start) ?? -1;
    if (position < 0) return inner;
    const callee = { ...inner.callee, name: numbered(inner.callee, position) };
    return { ...inner, callee, written: undefined };
  }

  const notes = [...places].map(([callee, starts]) => {
    const names = starts.map((_, position) => numbered(callee, position)).join(', ');
    return `${callee.name} chooses, so its calls ${names} may differ`;
  });
  return { apart: places.size > 0 ? apart : (formula) => formula, notes };
}

function numbered({ name }: Routine, position: number): string {
  return name + String(position + 1).replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[Number(digit)]);
}
