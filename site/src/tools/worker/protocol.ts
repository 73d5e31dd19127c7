// What passes between the page and a worker. All of it is plain data.

/** How far a job has come. A job that is downloading says how many bytes it has, of how many. */
export interface Progress {
  readonly doing: string;
  /** What changes too often to be read aloud. */
  readonly detail?: string;
  readonly bytes?: readonly [received: number, total: number];
}

export type Tell = (progress: Progress) => void;

/** A worker's jobs by name. Each takes one input. */
export type Jobs = Readonly<Record<string, (input: never, tell: Tell) => unknown>>;

export interface Request {
  readonly job: string;
  readonly input: unknown;
}

export type Reply =
  { readonly progress: Progress } | { readonly output: unknown } | { readonly failure: string };
