import type { Unit } from '../scale.ts';

const SPELLINGS: readonly (readonly [Unit, RegExp])[] = [
  ['ms', /^(ms|msecs?|millis|milliseconds?)$/],
  ['s', /^(s|secs?|seconds?|sek|sekunden|secondes|seconden|segundos|detik)$/],
  ['min', /^(m|mins?|minutes?|minuten|minutos|menit)$/],
  ['h', /^(h|hrs?|hours?|std|stunden|heures|horas)$/],
];

/** The unit that a word such as `Minutes` or `sec` names. */
export function unitNamed(word: string): Unit | undefined {
  const lower = word.toLowerCase();
  return SPELLINGS.find(([, spelling]) => spelling.test(lower))?.[0];
}
