export { isSupplied, type ByHand } from './by-hand/rule.ts';
export { explain } from './explain.ts';
export { lemmasFor } from './lemmas.ts';
export { prove, type ProveOptions } from './prove.ts';
export type * from './report.ts';
export { startZ3, type Z3Context, type Solver, type Z3Module, type Z3Start } from './solver.ts';
export { admits } from './search/inputs.ts';
export { failingRun, sampleInputs } from './search/quick.ts';
