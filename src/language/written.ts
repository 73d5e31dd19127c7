// Notes on how an expression was written, so that it can be shown that way again. Only what prints
// may read them. A note cannot make a formula show as something else: a sign is used only where it
// fits the operation that is there, and a short form lapses once the expression is changed.
import { binders, children, literal, operation, subexpressions } from './expression.ts';
import { areSame } from './sameness.ts';
import type { Expression, Written } from './syntax.ts';

/** A copy with the note, which is therefore no use for a variable that is known by its identity. */
export function noted<E extends Expression>(expression: E, note: Written): E {
  return { ...expression, written: { ...expression.written, ...note } };
}

/** `meaning`, to be shown as a name such as P, or as what it was worked out from, such as P[n := 0]. */
export function shownAs<E extends Expression>(
  meaning: E,
  text: string | Expression,
  original?: Expression,
): E {
  return noted(meaning, { short: { text, meaning, original } });
}

/** The same for any expression. A variable and a constant stay the objects by which they are known. */
export function shownAsText(meaning: Expression, text: string): Expression {
  return meaning.kind === 'variable' || originalOf(meaning) ? meaning : shownAs(meaning, text);
}

/** An object of its own for the value of a constant, by which a translation finds the name again. */
export function constantValue(name: string, value: Expression): Expression {
  return shownAs(value, name, value);
}

/** The negation of a number is a number. */
export function negated(operand: Expression): Expression {
  const written = operation('negate', operand);
  if (operand.kind !== 'literal') return written;
  return shownAs(literal(0 - Number(operand.value)), written, written);
}

/** `mod` goes with `div`, which rounds down. TypeScript's % differs from it below zero. */
export function modulo(x: Expression, y: Expression): Expression {
  const quotient = noted(operation('div', x, y), { sign: 'in mod' });
  return noted(operation('-', x, operation('*', y, quotient)), { sign: 'mod' });
}

export function isModulo(whole: Expression): boolean {
  if (whole.kind !== 'operation' || whole.written?.sign !== 'mod') return false;
  const [x, multiple] = whole.operands;
  const y = multiple?.kind === 'operation' && multiple.operands[0];
  return !!y && multiple.operator === '*' && areSame(whole, modulo(x, y));
}

/** TypeScript has no `mod`, so a translation looks for it. Two calls that look alike may differ. */
export function perhapsModulo(whole: Expression): Expression {
  if (whole.kind !== 'operation' || whole.operator !== '-') return whole;
  const asModulo = noted(whole, { sign: 'mod' });
  const chooses = (part: Expression): boolean => part.kind === 'call' && !part.callee.deterministic;
  return isModulo(asModulo) && !subexpressions(whole).some(chooses) ? asModulo : whole;
}

/** What a message calls this part of a formula. The division in x mod y was not written. */
export function blamedFor(part: Expression): Expression {
  if (part.kind !== 'operation' || part.written?.sign !== 'in mod') return part;
  return modulo(part.operands[0], part.operands[1]);
}

export function shortFormOf(expression: Expression): Written['short'] {
  const short = expression.written?.short;
  return short && isUnchanged(expression, short.meaning) ? short : undefined;
}

/** Where reading made one expression of another, such as a number of `-LIMIT`, this is the first. */
export function originalOf(expression: Expression): Expression | undefined {
  return shortFormOf(expression)?.original;
}

/** What the name stands for, if that is how the expression is shown. */
export function behind(name: string, expression: Expression): Expression {
  const short = expression.kind === 'variable' ? undefined : shortFormOf(expression);
  return short?.text === name ? short.meaning : expression;
}

function isUnchanged(now: Expression, before: Expression): boolean {
  const [these, those] = [now, before].map((x) => [headOf(x), ...binders(x), ...children(x)]);
  return these.length === those.length && these.every((part, position) => part === those[position]);
}

function headOf(expression: Expression): unknown {
  if ('name' in expression) return expression.name;
  if ('value' in expression) return expression.value;
  if ('operator' in expression) return expression.operator;
  if ('callee' in expression) return expression.output ?? expression.callee;
  return 'quantifier' in expression ? expression.quantifier : expression.kind;
}
