// A checked run must cost the same whatever the size of the times.
import type { Office } from 'feijen-post-office';
import { programQ1 } from 'feijen-post-office/steps/06-strengthen-q1';
import { inTurns, type Figure } from './measure.ts';
import { busyOffice } from './offices.ts';

export function checking(): Figure[] {
  const day = busyOffice(200, 5);
  // A new office each time, or the specification's memory of the last one would do the work.
  const scaled = (factor: number): Office => ({
    t0: 0,
    a: day.a.map((x) => x * factor),
    b: day.b.map((x) => x * factor),
  });
  const [small, large] = inTurns(
    41,
    () => programQ1(scaled(1)),
    () => programQ1(scaled(1e9)),
  );
  return [
    {
      what: 'A checked run of 200, times near 10¹²',
      measured: `${(large / small).toFixed(2)} × times near 10³ (${(large * 1000).toFixed(1)} and ${(small * 1000).toFixed(1)} ms)`,
      target: { says: 'about 1 ×', met: large / small < 1.5 },
    },
  ];
}
