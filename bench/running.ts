// The proved k-desk function with checks off, beside a bare loop and beside SimPy.
import type { Office } from 'feijen-post-office';
import { withChecks } from 'feijen-post-office/contracts';
import { programK } from 'feijen-post-office/steps/07-any-desks';
import { absent, atMost, inTurns, isInstalled, run, type Figure } from './measure.ts';
import { busyOffice } from './offices.ts';
import { bareLoop, unrolledLoop } from './peers/bare-loop.ts';

const MILLION = 1_000_000;
const SIMULATED = 100_000;

function proved(office: Office): number {
  return withChecks(false, () => programK(office, 4, false).r);
}

function sameAnswer(ours: number, theirs: number): void {
  if (ours !== theirs) throw new Error(`r is ${ours}, but the peer says ${theirs}`);
}

export function running(): Figure[] {
  // With this gap even ten million arrivals stay small integers, so both sizes run the same code.
  const [office, larger] = [busyOffice(MILLION, 60), busyOffice(10 * MILLION, 60)];
  sameAnswer(proved(office), bareLoop(office));
  sameAnswer(proved(office), unrolledLoop(office));
  const [ours, bare, unrolled] = inTurns(
    41,
    () => proved(office),
    () => bareLoop(office),
    () => unrolledLoop(office),
  );
  const [small, large] = inTurns(
    9,
    () => proved(office),
    () => proved(larger),
  );
  const nanoseconds = (seconds: number): string => ((seconds * 1e9) / MILLION).toFixed(1);
  return [
    {
      what: 'k = 4, checks off, 10⁶ customers',
      measured: `${(ours / bare).toFixed(2)} × a bare loop (${nanoseconds(ours)} and ${nanoseconds(bare)} ns a customer)`,
      target: atMost(1.5, ours / bare, ' ×'),
    },
    {
      what: 'The same',
      measured: `${(ours / unrolled).toFixed(2)} × that loop unrolled (${nanoseconds(unrolled)} ns a customer)`,
    },
    besideSimPy(),
    {
      what: 'From 10⁶ to 10⁷ customers',
      measured: `${(large / small).toFixed(1)} × the time`,
      target: { says: 'about 10 ×', met: large / small < 13 },
    },
  ];
}

const TIMED_SIMULATION = `
import json, sys, time
from simpy_office import simulate
office = json.load(sys.stdin)
start = time.perf_counter()
r = simulate(**office)["r"]
print(json.dumps([r, time.perf_counter() - start]))`;

function besideSimPy(): Figure {
  const what = 'k = 4, checks off, 10⁵ customers';
  const python = ['python3', '/usr/bin/python3'].find((each) =>
    isInstalled(each, '-c', 'import simpy'),
  );
  if (!python) return absent(what, 'SimPy');
  const office = busyOffice(SIMULATED, 60);
  const { stdout } = run(python, ['-B', '-c', TIMED_SIMULATION], {
    cwd: 'bench/peers',
    input: JSON.stringify(office),
  });
  const [r, seconds] = JSON.parse(stdout) as [number, number];
  sameAnswer(proved(office), r);
  const [ours] = inTurns(41, () => proved(office));
  return {
    what,
    measured: `1/${(seconds / ours).toFixed(0)} of SimPy's time (${(ours * 1000).toFixed(1)} ms and ${seconds.toFixed(1)} s)`,
  };
}
