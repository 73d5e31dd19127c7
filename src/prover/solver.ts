/** One conversation with a solver, in SMT-LIB. */
export interface Z3Context {
  /** Runs the commands, and returns what they print. `unruly` ones may outlast Z3's own budget. */
  send(commands: string, unruly?: boolean): string;
  close(): void;
}

/** What a session throws when it has given up waiting for the solver. */
export class TooSlow extends Error {
  override readonly name: string = 'TooSlow';
}

export interface Solver {
  /** A session that knows nothing of any other. */
  open(): Z3Context;
}

/** What `initZ3(…)` of z3-solver's z3-built.js resolves to. */
export interface Z3Module {
  ccall(
    name: string,
    returns: string | null,
    types: readonly string[],
    operands: readonly unknown[],
  ): unknown;
}

/** Z3's synchronous interface. The asynchronous one needs threads, and can corrupt its input. */
function z3Solver(z3: Z3Module): Solver {
  let crash: unknown;
  // An exception leaves Z3's memory half changed, so nothing that it says afterwards is believed.
  function call(name: string, returns: string, ...operands: readonly unknown[]): unknown {
    if (crash) throw crash;
    try {
      return z3.ccall(
        name,
        returns,
        operands.map((operand) => typeof operand),
        operands,
      );
    } catch (error) {
      throw (crash = error);
    }
  }
  return {
    open() {
      const settings = call('Z3_mk_config', 'number');
      const context = call('Z3_mk_context', 'number', settings);
      call('Z3_del_config', 'number', settings);
      // Otherwise an error would end the process.
      call('set_noop_error_handler', 'number', context);
      return {
        send: (commands) => String(call('Z3_eval_smtlib2_string', 'string', context, commands)),
        close: () => void call('Z3_del_context', 'number', context),
      };
    },
  };
}

/** `initZ3` of z3-solver's z3-built.js. */
export type Z3Start = (options: object) => Promise<Z3Module>;

/** Starts Z3 from z3-built.js and the compiled z3-built.wasm. */
export function startZ3(start: Z3Start, compiled: Promise<WebAssembly.Module>): Promise<Solver> {
  return new Promise((resolve, reject) => {
    function instantiateWasm(
      imports: WebAssembly.Imports,
      done: (instance: WebAssembly.Instance, module: WebAssembly.Module) => void,
    ): void {
      compiled
        .then(async (module) => {
          const instance = await WebAssembly.instantiate(module, imports);
          rememberEntries(instance.exports.__indirect_function_table as WebAssembly.Table);
          done(instance, module);
        })
        .catch(reject);
    }
    start({ instantiateWasm }).then(z3Solver).then(resolve, reject);
  });
}

/** Z3's glue code looks a function up afresh for every call that may throw. The table never changes. */
function rememberEntries(table: WebAssembly.Table): void {
  const entries: unknown[] = new Array(table.length).fill(undefined);
  const look = table.get.bind(table);
  table.get = (index) => (entries[index] ??= look(index));
}
