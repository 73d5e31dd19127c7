import type { Office } from '../../derivation/00-problem.ts';
import { programP } from '../../derivation/03-invariant-p.ts';
import { programQ0 } from '../../derivation/04-strengthen-q0.ts';
import { programAwkward, programExtended } from '../../derivation/05-extend-domain.ts';
import { programQ1 } from '../../derivation/06-strengthen-q1.ts';
import { grouped, OfficeError } from '../../office/error.ts';
import type { LoadedOffice, ReadOptions } from '../../office/read.ts';
import { validateGivens } from '../../office/validate.ts';
import { UsageError } from '../errors.ts';
import type { StepName } from '../run.ts';

/** Every round checks P against the whole specification, so the cost grows with the square. */
const MOST_CHECKED = 5_000;

const ADVICE = 'Leave out --step to compute r all the same.';

/** How to read an office for a checked run. */
export const FOR_CHECKED_RUN: ReadOptions = {
  keepOrder: true,
  limit: {
    customers: MOST_CHECKED,
    message: `A checked run takes at most ${grouped(MOST_CHECKED)} customers. ${ADVICE}`,
  },
};

const PROGRAMS: Record<StepName, readonly [(office: Office) => number, invariants: string]> = {
  p: [programP, 'P'],
  q0: [programQ0, 'P and Q0'],
  awkward: [programAwkward, 'P and Q0'],
  extended: [programExtended, 'P and Q0'],
  q1: [programQ1, 'P, Q0 and Q1'],
};

/** Runs a program of the derivation with all its contracts checked. */
export function runChecked(
  step: StepName,
  { office, naming }: LoadedOffice,
  desks: number,
): { r: number; checked: string } {
  const refuse = (problem: string): UsageError => new UsageError(`${problem} ${ADVICE}`);
  if (desks !== 4) throw refuse(`Feijen's programs have four desks, not ${desks}.`);
  try {
    validateGivens(office, naming);
  } catch (error) {
    throw error instanceof OfficeError ? refuse(error.message) : error;
  }
  const [program, invariants] = PROGRAMS[step];
  const checked = `Program ${step} ran checked: ${invariants} held in every round, and R at the end.`;
  return { r: program(office), checked };
}
