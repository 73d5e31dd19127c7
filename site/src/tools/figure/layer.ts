import type { ComponentChildren } from 'preact';
import type { Day } from '../office/day.ts';
import type { Units } from '../office/units.ts';
import type { Overlay } from '../timeline/scene.ts';

/** The figure as the reader has set it. */
export interface View {
  readonly day: Day;
  readonly units: Units;
  /** The customer under consideration, and how far the h's have bubbled for that customer. */
  readonly n: number;
  readonly phase: number;
  /** Whether the reader has found r, or asked for it. */
  readonly revealed: boolean;
}

export interface FigureGoal {
  readonly text: string;
  readonly met: (view: View) => boolean;
}

/** One idea, laid over the timeline. */
export interface Layer {
  /** What the reader can set besides the office. */
  readonly control?: 'customer' | 'bubble' | 'desks' | 'guess';
  readonly overlay: (view: View) => Overlay;
  /** What the drawing shows, in words and numbers. */
  readonly readout: (view: View) => ComponentChildren;
  readonly goals: readonly FigureGoal[];
}
