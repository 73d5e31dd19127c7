// Z3 inside a worker. It is called synchronously and starts no thread, so the host need send no
// special headers.
import scriptAddress from 'z3-solver/build/z3-built.js?url';
import binaryAddress from 'z3-solver/build/z3-built.wasm?url';
import { startZ3, type Solver, type Z3Start } from '../../../../src/prover/index.ts';
import type { Tell } from './protocol.ts';
import { Z3_BYTES } from './z3-size.ts';

export interface Z3 {
  readonly solver?: Solver;
  /** Why there is no solver, for the reader. */
  readonly unavailable?: string;
}

let solver: Solver | undefined;

/** Loads Z3 once. After a failure, the next call tries again. */
export async function loadZ3(tell: Tell): Promise<Z3> {
  if (solver) return { solver };
  let cause = 'its download failed';
  try {
    const bytes = await binary(tell);
    const start = await starter();
    tell({ doing: 'Starting Z3' });
    cause = 'this browser could not start it, perhaps for lack of memory';
    solver = await startZ3(start, WebAssembly.compile(bytes));
    return { solver };
  } catch {
    return { unavailable: `The solver Z3 could not be loaded: ${cause}.` };
  }
}

async function fetched(address: string): Promise<Response> {
  const response = await fetch(address);
  if (!response.ok) throw new Error(response.statusText);
  return response;
}

/** Z3's script is no module, and the workers of the development server can load nothing else. */
async function starter(): Promise<Z3Start> {
  const parts = [await (await fetched(scriptAddress)).text(), '\nexport default initZ3;'];
  const address = URL.createObjectURL(new Blob(parts, { type: 'text/javascript' }));
  try {
    return ((await import(/* @vite-ignore */ address)) as { default: Z3Start }).default;
  } finally {
    URL.revokeObjectURL(address);
  }
}

async function binary(tell: Tell): Promise<ArrayBuffer> {
  let received = 0;
  const report = (): void => tell({ doing: 'Loading Z3', bytes: [received, Z3_BYTES] });
  report();
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, stream) {
      received += chunk.length;
      report();
      stream.enqueue(chunk);
    },
  });
  const { body } = await fetched(binaryAddress);
  return new Response(body?.pipeThrough(counter)).arrayBuffer();
}
