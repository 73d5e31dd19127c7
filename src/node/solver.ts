import { open } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import type { Solver } from '../prover/index.ts';
import { Threads } from './solver/threads.ts';
import { z3From } from './solver/z3.ts';

export type { Solver };

/** One thread makes all the questions, and it cannot keep more than this many busy. */
const MOST_THREADS = 3;

let loading: Promise<Solver> | undefined;

/** Starts Z3, once for the process. It is compiled in the background, so call this early. */
export function loadSolver(): Promise<Solver> {
  return (loading ??= startSolver(Math.min(availableParallelism(), MOST_THREADS)));
}

/** A solver of its own, which remembers no replies yet. */
export async function startSolver(threads: number): Promise<Solver> {
  const path = createRequire(import.meta.url).resolve('z3-solver/build/z3-built.wasm');
  const compiled = WebAssembly.compile(await readAtOnce(path));
  const solver = await z3From(compiled);
  return threads > 1 ? new Threads(solver, await compiled, threads - 1) : solver;
}

/** `readFile` reads in small pieces, each of which waits for a busy main thread. */
async function readAtOnce(path: string): Promise<Uint8Array<ArrayBuffer>> {
  const file = await open(path);
  try {
    const bytes = new Uint8Array((await file.stat()).size);
    for (let done = 0; done < bytes.length;) {
      const { bytesRead } = await file.read(bytes, done);
      if (bytesRead === 0) throw new Error(`${path} ends early`);
      done += bytesRead;
    }
    return bytes;
  } finally {
    await file.close();
  }
}
