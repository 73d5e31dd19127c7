/** How the office's integers are written. A table may have had clock times or decimals. */
export interface Units {
  readonly moment: (time: number) => string;
  readonly length: (time: number) => string;
  /** Distances between ticks that are round in these units, where powers of ten are not. */
  readonly ticks?: readonly number[];
}

const written = (time: number): string => String(time).replace('-', '−');

export const PLAIN: Units = { moment: written, length: written };
