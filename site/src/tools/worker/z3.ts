// Z3 inside a worker. It is called synchronously and starts no thread, so the host need send no
// special headers.
import scriptAddress from 'z3-solver/build/z3-built.js?url';
import binaryAddress from 'z3-solver/build/z3-built.wasm?url';
import { z3Solver } from '../../../../src/prover/index.ts';
import type { Tell } from './protocol.ts';
import { Z3_BYTES } from './z3-size.ts';

type Solver = ReturnType<typeof z3Solver>;
type Start = (options: object) => Promise<Parameters<typeof z3Solver>[0]>;

export interface Z3 {
  readonly solver?: Solver;
  /** Why there is no solver, for the reader. */
  readonly unavailable?: string;
}

let solver: Solver | undefined;

/** Loads Z3 once. After a failure, the next call tries again. */
export async function loadZ3(tell: Tell): Promise<Z3> {
  try {
    solver ??= await started(tell);
    return { solver };
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    return { unavailable: `The solver Z3 could not be loaded here (${cause}).` };
  }
}

async function started(tell: Tell): Promise<Solver> {
  const [start, wasmBinary] = await Promise.all([starter(), binary(tell)]);
  tell({ doing: 'Starting Z3' });
  return z3Solver(await start({ wasmBinary }));
}

async function fetched(address: string): Promise<Response> {
  const response = await fetch(address);
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  return response;
}

/** Z3's script is no module, and the workers of the development server can load nothing else. */
async function starter(): Promise<Start> {
  const parts = [await (await fetched(scriptAddress)).text(), '\nexport default initZ3;'];
  const address = URL.createObjectURL(new Blob(parts, { type: 'text/javascript' }));
  try {
    return ((await import(/* @vite-ignore */ address)) as { default: Start }).default;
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
