// Z3 on the calling thread, with a clock for the rare query that its fuel does not end.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { createContext, Script } from 'node:vm';
import type { Query, Reply, Solver } from '../../prover/index.ts';
import { startZ3, type Z3Start } from '../../prover/z3/start.ts';

const CALL = new Script('work()');

/** Z3 does several million calls a second, unless its numbers have grown to thousands of digits. */
const secondsFor = ({ fuel }: Query): number => 6 + fuel / 2_000_000;

export async function z3From(
  compiled: WebAssembly.Module | Promise<WebAssembly.Module>,
): Promise<Solver> {
  const start = createRequire(import.meta.url)('z3-solver/build/z3-built.js') as Z3Start;
  return withClock(await startZ3(start, compiled));
}

/** Those of this thread, where Linux tells them. Elsewhere the other threads are counted too. */
function processorSeconds(): number {
  try {
    // After the name in brackets, the 12th and 13th fields are hundredths of a second.
    const fields =
      readFileSync('/proc/thread-self/stat', 'latin1').split(') ').at(-1)?.split(' ') ?? [];
    return (Number(fields[11]) + Number(fields[12])) / 100;
  } catch {
    const { user, system } = process.cpuUsage();
    return (user + system) / 1_000_000;
  }
}

/**
 * The limit is on processor time. A timer knows only the time on the wall, so where that runs out on
 * a busy machine the query is asked again, with as much longer as the machine is slower.
 */
export function withClock(solver: Solver, limit: typeof secondsFor = secondsFor): Solver {
  const context = createContext({});
  function ask(query: Query, slowdown: number = 1): Reply {
    const [seconds, before] = [limit(query), processorSeconds()];
    try {
      context.work = () => solver.ask(query);
      return CALL.runInContext(context, { timeout: Math.ceil(1000 * seconds * slowdown) }) as Reply;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    }
    const used = (processorSeconds() - before) / seconds;
    if (used > 0.8) return { text: '', fuel: query.fuel, stopped: 'time' };
    return ask(query, (1.5 * slowdown) / Math.max(used, 0.1));
  }
  return { ask: (query) => (query.nonlinear ? ask(query) : solver.ask(query)) };
}
