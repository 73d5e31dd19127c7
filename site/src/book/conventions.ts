import type { Conventions } from '../../../src/workspace/print/listing.ts';
import { FORMULAS } from './formulas.ts';

/** There is only one office, so the book does not name it. */
export const CONVENTIONS: Conventions = {
  implicit: ['office'],
  annotate: true,
  formulas: Object.keys(FORMULAS),
  letters: ['t0', 'a', 'b', 'N'],
};
