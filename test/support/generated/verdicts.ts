// Holds the prover's verdicts on a generated module against native runs.
import fc from 'fast-check';
import { expect } from 'vitest';
import { loadSolver } from '../../../src/node/solver.ts';
import { prove } from '../../../src/prover/index.ts';
import { MINE, readText } from '../sources.ts';
import type { Module } from './module.ts';
import { Rounded, run } from './native.ts';

const solver = await loadSolver();

/** A seed for each program. A longer run is asked for with PROGRAMS, and never shortens one. */
export const seeds = (usual: number) =>
  fc.sample(fc.noBias(fc.nat()), Math.max(usual, Number(process.env.PROGRAMS ?? 0)));

/** The second way is off, since it would hide a false proof. */
export function reportsOn(text: string, names?: string[]) {
  try {
    return prove(readText(text), { paths: [MINE], names, solver, crossCheck: false }).routines;
  } catch (cause) {
    throw new Error(`${cause.message}, in\n${text}`, { cause });
  }
}

/** The reports by name, once each has been seen to agree with JavaScript. */
export function checkedReports(module: Module, names?: string[]) {
  const reports = new Map(
    reportsOn(module.text, names).map((report) => [report.routine.name, report]),
  );
  for (const [name, { outcome }] of reports) {
    const written = module.functions.find((each) => each.name === name);
    const about = `${name} is called ${outcome.verdict}, in\n${module.text}\n`;
    // A proof is about the integers. How far it covers rounding is tested by itself.
    const failing = () =>
      module.runs(written).find(({ error }) => error && !(error instanceof Rounded));
    if (outcome.verdict === 'proved') expect(failing(), about).toBeUndefined();
    const isRefuted =
      outcome.verdict === 'not inductive' || outcome.advice?.startsWith('It does not hold');
    if (isRefuted && written.tight) expect(failing(), about).toBeDefined();
    if (outcome.verdict === 'wrong') {
      const { error } = run(module.natives[name], Object.values(outcome.input), outcome.choices);
      expect(error, `${outcome.fault.message}: ${about}`).toBeInstanceOf(Error);
    }
  }
  return reports;
}

export const share = (verdicts: readonly string[], verdict: string) =>
  verdicts.filter((each) => each === verdict).length / verdicts.length;
