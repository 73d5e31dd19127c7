// What the chapters are written with.
export { default as Answer } from './Answer.astro';
export { default as Check } from './Check.astro';
export { default as Contents } from './Contents.astro';
export { default as DayTable } from './DayTable.astro';
export { default as Fold } from './Fold.astro';
export { default as Formula } from './Formula.astro';
export { default as FormulaIndex } from './FormulaIndex.astro';
export { default as Listing } from './Listing.astro';
export { default as Maths } from './Maths.astro';
export { default as Ref } from './Ref.astro';
export { default as Thing } from './Thing.astro';
export { default as Figure } from '../tools/Figure.astro';
