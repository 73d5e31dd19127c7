// What a workbench is about. It is plain data, so that it can be sent to a worker.
import type { Exercise } from '../../../../src/course/exercise.ts';

/** One of the book's programs. In TypeScript it comes with its whole module. */
export interface Program {
  readonly kind: 'program';
  readonly module: string;
  readonly routine: string;
}

/** A text that stands alone. */
export interface StandaloneText {
  readonly kind: 'draft';
  /** The text whose specifications the reader is to keep. The blank page has none. */
  readonly set?: string;
}

export type Subject =
  Program | StandaloneText | { readonly kind: 'exercise'; readonly exercise: Exercise };

/** What every job of the workers is about. */
export interface Text {
  readonly subject: Subject;
  readonly code: string;
}
