// How two builds differ on the same input.
import { isDeepStrictEqual } from 'node:util';
import type { Run } from './commands.ts';

export interface Difference {
  kind: 'WORSE' | 'better' | 'changed';
  text: string;
}

/** With `identical`, a difference anywhere in the output counts, though the verdicts agree. */
export function differences(before: Run, after: Run, identical = false): Difference[] {
  const found: Difference[] = [];
  const none = { verdict: 'no verdict', score: 0 };
  for (const name of new Set([...before.results.keys(), ...after.results.keys()])) {
    const [old, now] = [before, after].map(({ results }) => results.get(name) ?? none);
    const kind = now.score < old.score ? 'WORSE' : now.score > old.score ? 'better' : 'changed';
    if (old.verdict !== now.verdict)
      found.push({ kind, text: `${name}: ${old.verdict} → ${now.verdict}` });
  }
  if (identical && found.length === 0 && !isDeepStrictEqual(before.output, after.output))
    found.push({ kind: 'changed', text: firstDifference(before.output, after.output, 'output') });
  return found;
}

function firstDifference(old: unknown, now: unknown, path: string): string {
  if (old instanceof Object && now instanceof Object) {
    const key = Object.keys({ ...old, ...now }).find(
      (each) => !isDeepStrictEqual(old[each], now[each]),
    );
    if (key) return firstDifference(old[key], now[key], `${path}.${old[key]?.name ?? key}`);
  }
  return `${path}: ${JSON.stringify(old)} → ${JSON.stringify(now)}`;
}
