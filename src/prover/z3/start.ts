// Z3 as a `Solver`. It is called synchronously: its asynchronous interface needs threads, and can
// corrupt its input. Before each query its memory is put back as it was at the start. So no reply
// depends on an earlier query, and a crash or a stop costs only the query that it happens in.
import type { Query, Reply, Solver } from '../solver.ts';
import { invokers } from './invoke.ts';

/** `initZ3` of z3-solver's z3-built.js. */
export type Z3Start = (options: object) => Promise<unknown>;

type Z3Function = (...operands: number[]) => number;

/** Those of Emscripten's functions by which C++ throws. */
const THROWERS = ['__cxa_throw', '__cxa_rethrow', '__resumeException'];

/** Starts Z3 from z3-built.js and the compiled z3-built.wasm. */
export async function startZ3(
  start: Z3Start,
  compiled: WebAssembly.Module | Promise<WebAssembly.Module>,
): Promise<Solver> {
  const z3 = new Z3();
  const module = await compiled;
  await new Promise((resolve, reject) => {
    const instantiateWasm = (imports: WebAssembly.Imports, done: (...x: unknown[]) => void): void =>
      void z3.instantiate(module, imports).then((instance) => done(instance, module), reject);
    start({ instantiateWasm, printErr() {} }).then(resolve, reject);
  });
  z3.prepare();
  return { ask: (query) => z3.ask(query) };
}

class Z3 {
  readonly #fuel = new WebAssembly.Global({ value: 'i32', mutable: true }, -1);
  #functions: Readonly<Record<string, Z3Function>> = {};
  #memory: Uint8Array = new Uint8Array();
  #context: number = 0;
  #stackBase: number = 0;
  /** The memory above the stack as it is at the start: the static data, and then the heap. */
  #snapshot: Uint8Array = new Uint8Array();
  #isThrowing: boolean = false;

  async instantiate(
    module: WebAssembly.Module,
    imports: WebAssembly.Imports,
  ): Promise<WebAssembly.Instance> {
    const env = { ...imports.env };
    const { functions, connect } = await invokers(
      Object.keys(env).filter((name) => name.startsWith('invoke_')),
    );
    for (const name of THROWERS) {
      env[name] = (...operands: number[]): void => {
        this.#isThrowing = true;
        (imports.env[name] as Z3Function)(...operands);
      };
    }
    const instance = await WebAssembly.instantiate(module, {
      ...imports,
      env: { ...env, ...functions },
    });
    const z3 = (this.#functions = instance.exports as Record<string, Z3Function>);
    this.#memory = new Uint8Array((env.memory as WebAssembly.Memory).buffer);
    await connect({
      table: instance.exports.__indirect_function_table as WebAssembly.Table,
      stackPointer: z3.emscripten_stack_get_current,
      fuel: this.#fuel,
      caught: (stackPointer) => {
        // C++ may catch only what it threw. Anything else leaves its memory half changed.
        if (!this.#isThrowing) throw new Error('Z3 crashed, perhaps for lack of memory');
        this.#isThrowing = false;
        z3._emscripten_stack_restore(stackPointer);
        z3.setThrew(1, 0);
      },
    });
    return instance;
  }

  /** Makes the one context, and takes the snapshot. */
  prepare(): void {
    const z3 = this.#functions;
    this.#context = z3.Z3_mk_context(z3.Z3_mk_config());
    // Otherwise an error would end the process.
    z3.set_noop_error_handler(this.#context);
    // Z3 makes its parser at the first command.
    this.#run('');
    // No gap in the heap is this large, so the block is cut from its free end.
    const heapEnd = z3.malloc(2 ** 26);
    z3.free(heapEnd);
    this.#stackBase = z3.emscripten_stack_get_base();
    if (z3.emscripten_stack_get_end() !== 0)
      throw new Error('This build of Z3 has data below its stack, which no snapshot would cover');
    this.#snapshot = this.#memory.slice(this.#stackBase, heapEnd);
  }

  ask({ commands, ifSat, ifUnsat, fuel }: Query): Reply {
    this.#memory.set(this.#snapshot, this.#stackBase);
    this.#functions._emscripten_stack_restore(this.#stackBase);
    [this.#fuel.value, this.#isThrowing] = [fuel, false];
    try {
      let text = this.#run(commands);
      const next = text.startsWith('sat') ? ifSat : text.startsWith('unsat') ? ifUnsat : '';
      if (next) text += this.#run(next);
      return { text, fuel: fuel - this.#fuel.value };
    } catch (error) {
      if (this.#fuel.value === 0) return { text: '', fuel, stopped: 'fuel' };
      const message = error instanceof Error ? error.message : String(error);
      return { text: `(error "${message}")`, fuel: fuel - this.#fuel.value };
    }
  }

  #run(commands: string): string {
    const [z3, memory] = [this.#functions, this.#memory];
    const bytes = new TextEncoder().encode(`${commands}\0`);
    const input = z3.malloc(bytes.length);
    memory.set(bytes, input);
    const output = z3.Z3_eval_smtlib2_string(this.#context, input);
    return new TextDecoder().decode(memory.slice(output, memory.indexOf(0, output)));
  }
}
