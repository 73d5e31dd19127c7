import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { startZ3, type Solver, type Z3Start } from '../prover/solver.ts';

let loading: Promise<Solver> | undefined;

/** Starts Z3, once for the process. It is compiled in the background, so call this early. */
export function loadSolver(): Promise<Solver> {
  return (loading ??= load());
}

async function load(): Promise<Solver> {
  const require = createRequire(import.meta.url);
  const binary = readFileSync(require.resolve('z3-solver/build/z3-built.wasm'));
  const compiled = WebAssembly.compile(binary);
  return startZ3(require('z3-solver/build/z3-built.js') as Z3Start, compiled);
}
