// Times on their way from text to the office. Floating point would turn 0.1 + 0.2 into a wait.
import type { Unit } from '../scale.ts';

/** A decimal number, times 10 to the power PLACES. */
export type Exact = bigint;

export const PLACES: number = 30;

const POWERS = Array.from({ length: 2 * PLACES + 1 }, (_, power) => 10n ** BigInt(power));

export const ONE: Exact = POWERS[PLACES];

/** The value of the last of so many decimal places. */
export function lastPlace(places: number): Exact {
  return POWERS[PLACES - places];
}

const NUMBER = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;

/** Reads a number as programs write it, such as -12.5 or 1e-3. */
export function exactOf(text: string): Exact | undefined {
  const match = NUMBER.exec(text);
  if (!match) return undefined;
  const [, sign, whole, fraction = '', exponent = '0'] = match;
  const digits = whole + fraction;
  const shift = PLACES + Number(exponent) - fraction.length;
  // What the cap on the shift changes is far past the horizon either way, and is refused later.
  if (shift >= 0) return BigInt(sign + digits) * POWERS[Math.min(shift, 2 * PLACES)];
  const kept = BigInt(digits.slice(0, shift));
  // A last digit that is not 0 records that digits were lost, so that the rounding is reported.
  const size = /[1-9]/.test(digits.slice(shift)) ? kept | 1n : kept;
  return sign === '-' ? -size : size;
}

const MILLISECONDS: Record<Unit, bigint> = { ms: 1n, s: 1000n, min: 60_000n, h: 3_600_000n };

export function converted(time: Exact, from: Unit | undefined, to: Unit | undefined): Exact {
  return from && to && from !== to ? (time * MILLISECONDS[from]) / MILLISECONDS[to] : time;
}

/** Division rounded down. BigInt's own rounds toward zero. */
export function floorDivide(dividend: bigint, divisor: bigint): bigint {
  return (dividend < 0n ? dividend - divisor + 1n : dividend) / divisor;
}
