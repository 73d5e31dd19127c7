// What an office's integers stand for, and how to write them as the file did.

export const UNITS = ['ms', 's', 'min', 'h'] as const;
export type Unit = (typeof UNITS)[number];

export interface Scale {
  /** The integer 1 stands for 10 to the power −places. */
  readonly places: number;
  /** Missing if the file names none. */
  readonly unit?: Unit;
  /** Whether moments are clock times: seconds after the midnight that begins the first day. */
  readonly clock: boolean;
  /** If arrivals fall on several dates, the first, in days after 1970-01-01. */
  readonly firstDay?: number;
}

export const SECONDS_A_DAY: number = 86_400;

/** The time in the file's unit, digit for digit. */
export function decimalText(time: number, { places }: Pick<Scale, 'places'>): string {
  if (places === 0) return String(time);
  const digits = String(Math.abs(time)).padStart(places + 1, '0');
  const fraction = digits.slice(-places).replace(/0+$/, '');
  return `${time < 0 ? '-' : ''}${digits.slice(0, -places)}${fraction && '.'}${fraction}`;
}

/** Such as `2.75` or `600 s`. */
export function lengthText(time: number, scale: Scale): string {
  return scale.unit ? `${decimalText(time, scale)} ${scale.unit}` : decimalText(time, scale);
}

/** Such as `2.75`, `08:05:30` or `2022-11-04 08:05:30`. Without dates, hours run on past 24. */
export function momentText(time: number, scale: Scale): string {
  if (!scale.clock) return decimalText(time, scale);
  const second = 10 ** scale.places;
  const seconds = Math.floor(time / second);
  const fraction = decimalText(time - seconds * second, scale).slice(1);
  if (scale.firstDay !== undefined) {
    const date = new Date((scale.firstDay * SECONDS_A_DAY + seconds) * 1000);
    if (Number.isNaN(date.getTime())) return lengthText(time, scale);
    return date.toISOString().slice(0, -5).replace('T', ' ') + fraction;
  }
  if (seconds < 0) return `-${momentText(-time, scale)}`;
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  return parts.map((part) => String(part).padStart(2, '0')).join(':') + fraction;
}
