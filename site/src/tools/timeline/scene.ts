import type { SVGAttributes } from 'preact';
import type { Day } from '../office/day.ts';
import type { Handle } from '../office/edits.ts';
import type { Units } from '../office/units.ts';
import type { Scale } from './scale.ts';

/** A named moment, with a lane of its own so that it keeps its place as it moves. */
export interface Mark {
  readonly name: string;
  /** Undefined while it has no value. */
  readonly time: number | undefined;
  readonly shape: 'departure' | 'imaginary' | 'moment';
  /** Whether a line runs from it up through the drawing. */
  readonly line?: boolean;
}

/** What is drawn besides the customers and the desks. */
export interface Overlay {
  /** How many customers' waits the black bar covers. `hidden` draws it empty, with a question. */
  readonly black?: number | 'hidden';
  /** The customer under consideration. Later ones are drawn faintly. */
  readonly current?: number;
  /** Whether to draw the piece that the current customer adds. */
  readonly piece?: boolean;
  /** Whether to draw the length of the queue. */
  readonly queue?: boolean;
  /** Whether to draw an imaginary customer leaving each desk at t0. */
  readonly imaginary?: boolean;
  readonly marks?: readonly Mark[];
}

/** What every band of the drawing needs. */
export interface Scene extends Overlay {
  readonly day: Day;
  readonly scale: Scale;
  readonly units: Units;
  /** The customers that have a row. */
  readonly shown: readonly number[];
  /** The paint for a wait. */
  readonly hatching: string;
  /** The handle that is held or has the focus. */
  readonly active: Handle | undefined;
  readonly slider: (handle: Handle) => SVGAttributes<SVGSVGElement>;
}

export interface BandProps {
  readonly scene: Scene;
  readonly top: number;
}
