// Z3 on several threads. The prover is synchronous, so they meet in shared memory: each query has a
// flag there, and whichever thread sets it first answers that query.
import { join } from 'node:path';
import {
  MessageChannel,
  receiveMessageOnPort,
  Worker,
  type MessagePort,
} from 'node:worker_threads';
import type { Pending, Query, Reply, Solver } from '../../prover/index.ts';
import { PACKAGE_ROOT } from '../package-root.ts';

const HELPER = join(PACKAGE_ROOT, 'dist', 'node', 'solver', 'helper.js');
/** Milliseconds. A helper may have died, so after this long its query is answered here as well. */
const PATIENCE = 15_000;

export const [WAITING, TAKEN, ANSWERED] = [0, 1, 2];

export interface Task {
  readonly id: number;
  readonly query: Query;
  readonly flag: Int32Array;
}

export interface HelperData {
  readonly compiled: WebAssembly.Module;
  readonly port: MessagePort;
}

export function take({ flag }: Task): boolean {
  return Atomics.compareExchange(flag, 0, WAITING, TAKEN) === WAITING;
}

export class Threads implements Solver {
  readonly #own: Solver;
  readonly #compiled: WebAssembly.Module;
  readonly #ports: readonly MessagePort[];
  readonly #unanswered = new Map<number, Task & { reply?: Reply }>();
  #count: number = 0;

  constructor(own: Solver, compiled: WebAssembly.Module, helpers: number) {
    this.#own = own;
    this.#compiled = compiled;
    this.#ports = Array.from({ length: helpers }, () => this.#startHelper());
  }

  ask(query: Query): Reply {
    return this.#own.ask(query);
  }

  begin(query: Query): Pending {
    const flag = new Int32Array(new SharedArrayBuffer(4));
    const task: Task & { reply?: Reply } = { id: this.#count++, query, flag };
    this.#unanswered.set(task.id, task);
    for (const port of this.#ports) port.postMessage(task);
    const collected = (): Reply | undefined => {
      if (!task.reply && Atomics.load(flag, 0) === ANSWERED) this.#collect();
      return task.reply;
    };
    const reply = (): Reply => {
      for (; !collected();) {
        const next = take(task) ? task : [...this.#unanswered.values()].findLast(take);
        if (next) this.#settle(next.id, this.ask(next.query));
        else if (Atomics.wait(flag, 0, TAKEN, PATIENCE) === 'timed-out')
          this.#settle(task.id, this.ask(query));
      }
      return task.reply as Reply;
    };
    return { isAnswered: () => collected() !== undefined, reply };
  }

  #collect(): void {
    for (const port of this.#ports)
      for (let next; (next = receiveMessageOnPort(port));)
        this.#settle(...(next.message as [number, Reply]));
  }

  #settle(id: number, reply: Reply): void {
    const task = this.#unanswered.get(id);
    if (task) task.reply = reply;
    this.#unanswered.delete(id);
  }

  /** One that fails takes no query, so all is then answered here. */
  #startHelper(): MessagePort {
    const { port1, port2 } = new MessageChannel();
    const workerData: HelperData = { compiled: this.#compiled, port: port2 };
    new Worker(HELPER, { workerData, transferList: [port2], execArgv: [] })
      .on('error', ({ message }: Error) =>
        process.emitWarning(`A thread of the solver failed, so proofs take longer. ${message}`),
      )
      .unref();
    return port1;
  }
}
