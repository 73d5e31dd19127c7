// The keywords of the notation, for whatever reads it, writes it or colours it.
import { QUANTIFIERS } from './quantifiers.ts';

const words = (text: string): readonly string[] => text.split(' ');

/** These can never be names. */
export const RESERVED: readonly string[] = words('if then else fi do od skip abort div mod');

/** The rest are keywords only where they stand, and may be names elsewhere. */
export const FUNCTION_KINDS: readonly string[] = words('define program lemma');
export const MODIFIERS: readonly string[] = words('public private memoised');

/** What stands in braces. */
export const TERMS: readonly string[] = words('requires ensures exactIf invariant bound trigger');

/** All but `TERMS`. */
export const KEYWORDS: readonly string[] = [
  ...RESERVED,
  ...FUNCTION_KINDS,
  ...MODIFIERS,
  ...words('use type con returns return break continue calculate end'),
];

/** The sign of a quantifier, at the start of what follows its bracket. Elsewhere some are names. */
export const QUANTIFIER_SIGN = new RegExp(
  `^(?:${[...Object.values(QUANTIFIERS).flatMap(({ spellings }) => spellings), 'exists', 'ARRAY']
    .map((sign) => (/^[a-z]/i.test(sign) ? `${sign}(?=\\s)` : sign))
    .join('|')})(?=\\s*\\p{L}[\\p{L}\\d_′']*\\s*[,:])`,
  'u',
);
