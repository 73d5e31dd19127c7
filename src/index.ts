export type { Office, Schedule } from './derivation/00-problem.ts';
export { OfficeError } from './office/error.ts';
export { startTimes, waitingTime } from './office/solve.ts';
