// The one table of quantifiers. Each combines its terms by an operator that is associative and
// commutative, and is that operator's unit over an empty range. All their laws follow from this.
import { BOOLEAN, INTEGER, type Quantifier, type Type } from './syntax.ts';

/** `tabulate` binds a dummy as these do, but makes an array. */
export type Fold = Exclude<Quantifier, 'tabulate'>;

export function isExtreme(quantifier: Quantifier): boolean {
  return quantifier === 'minimum' || quantifier === 'maximum';
}

export interface Monoid {
  readonly operator: 'and' | 'or' | '+' | '*' | 'min' | 'max';
  readonly unit: boolean | number;
  /** Whether x ⊕ x is x, so that it does no harm to count a term twice. */
  readonly idempotent: boolean;
}

interface Row extends Monoid {
  /** The type of its body. A count takes true as 1 and false as 0. */
  readonly body: Type;
  /** In the notation. The first is the usual one. */
  readonly spellings: readonly string[];
}

// prettier-ignore
export const QUANTIFIERS: Readonly<Record<Fold, Row>> = {
  forAll:  { operator: 'and', unit: true,      idempotent: true,  body: BOOLEAN, spellings: ['∀', 'A', 'forall', 'all'] },
  exists:  { operator: 'or',  unit: false,     idempotent: true,  body: BOOLEAN, spellings: ['∃', 'E', 'some'] },
  count:   { operator: '+',   unit: 0,         idempotent: false, body: BOOLEAN, spellings: ['#', 'N'] },
  sum:     { operator: '+',   unit: 0,         idempotent: false, body: INTEGER, spellings: ['Σ', 'S', 'SUM'] },
  product: { operator: '*',   unit: 1,         idempotent: false, body: INTEGER, spellings: ['Π', '∏', 'PRODUCT'] },
  minimum: { operator: 'min', unit: Infinity,  idempotent: true,  body: INTEGER, spellings: ['MIN', '↓', 'min'] },
  maximum: { operator: 'max', unit: -Infinity, idempotent: true,  body: INTEGER, spellings: ['MAX', '↑', 'max'] },
};
