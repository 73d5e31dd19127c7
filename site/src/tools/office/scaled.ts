import { lengthText, momentText, type Scale } from '../../../../src/office/scale.ts';
import { PLAIN, type Units } from './units.ts';

/** Round numbers of seconds, from one to a day. */
const CLOCK_TICKS = [
  1, 5, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10_800, 21_600, 86_400,
];

/** Writes times as the file did. */
export function unitsOf(scale: Scale): Units {
  if (scale.places === 0 && !scale.clock && !scale.unit) return PLAIN;
  return {
    moment: (time) => momentText(time, scale),
    length: (time) => lengthText(time, scale),
    ticks: scale.clock ? CLOCK_TICKS.map((seconds) => seconds * 10 ** scale.places) : undefined,
  };
}
