// `feijen run` on a table of a million rows.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { atMost, feijen, type Figure } from './measure.ts';
import { busyOffice } from './offices.ts';
import { bareLoop } from './peers/bare-loop.ts';

export function table(): Figure[] {
  const office = busyOffice(1_000_000, 60);
  const moment = (seconds: number): string =>
    new Date(1.7e12 + 1000 * seconds).toISOString().slice(0, 19).replace('T', ' ');
  const tables: Record<string, [header: string, row: (arrival: number, i: number) => string]> = {
    integers: ['arrival,service', (arrival, i) => `${arrival},${office.b[i]}`],
    'dates with times': [
      'ticket;arrival;service (s)',
      (arrival, i) => `${i + 1};${moment(arrival)};${office.b[i]}`,
    ],
  };
  const expected = bareLoop({ ...office, t0: office.a[0] });
  const folder = mkdtempSync(join(tmpdir(), 'feijen-bench-'));
  try {
    return Object.entries(tables).map(([kind, [header, row]]) => {
      const file = join(folder, 'queue.csv');
      writeFileSync(file, [header, ...office.a.map(row), ''].join('\r\n'));
      const { seconds, megabytes, stdout } = feijen('run', file, '--json');
      const { r } = JSON.parse(stdout) as { r: number };
      if (r !== expected) throw new Error(`r is ${r}, but the bare loop says ${expected}`);
      return {
        what: `Reading 10⁶ rows of ${kind}`,
        measured: `${megabytes.toFixed(0)} MB (${seconds.toFixed(1)} s)`,
        target: atMost(500, megabytes, ' MB'),
      };
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
}
