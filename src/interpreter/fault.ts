import type { Place } from '../language/syntax.ts';
import type { Value } from './values.ts';

/** Why a run stopped. It is plain data, so that it can be sent from a worker or stored. */
export interface SourceFault {
  /** The last three say nothing against the program: the run could not be completed. */
  readonly kind:
    | 'precondition'
    | 'postcondition'
    | 'invariant'
    | 'bound'
    | 'step'
    | 'assertion'
    | 'undefined'
    | 'budget'
    | 'inexact'
    | 'open';
  readonly message: string;
  /** The routine in whose text it happened, and the place there. */
  readonly routine: string;
  readonly at: Place;
  /** Whether it happened in a call, perhaps a recursive one, and not in the run's own routine. */
  readonly nested?: boolean;
  /** Where the run's own routine was then. */
  readonly from?: Place;
  /** The name of the relation that does not hold. */
  readonly relation?: string;
  /** Whether that is a precondition which only keeps arithmetic exact. */
  readonly ofExactIf?: boolean;
  /** Of a step of a calculation: the values of the line above it and of the line below. */
  readonly sides?: readonly [Value, Value];
  /** In a loop: the rounds completed, and the position of the guard last chosen. */
  readonly round?: number;
  readonly alternative?: number;
  /** The routine's variables that are in scope, apart from those that cannot change. */
  readonly values: Readonly<Record<string, Value>>;
}

/** Carries a fault up the stack. It is no Error, since tests throw thousands and need no trace. */
export class Stop {
  readonly fault: SourceFault;

  constructor(fault: SourceFault) {
    this.fault = fault;
  }
}

/** Whether it is in what a text only claims, so that the statements themselves could go on. */
export function isInAnnotation({ kind }: SourceFault): boolean {
  return ['invariant', 'bound', 'step', 'assertion'].includes(kind);
}

/** Whether the fault shows that the program is wrong. */
export function blames({ kind }: SourceFault): boolean {
  return kind !== 'budget' && kind !== 'inexact' && kind !== 'open';
}
