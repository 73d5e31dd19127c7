// Z3 is compiled by Emscripten, which sends every C++ call that may throw out to JavaScript and back,
// through a function such as `invoke_vii`. That takes a third of Z3's time. Here the same functions
// are written in WebAssembly. They also count the calls, which measures Z3's work on any machine.
//
// The bytes follow the binary format, https://webassembly.github.io/spec/core/binary/.

type Bytes = readonly (number | Bytes)[];

/** Emscripten's letters: `invoke_vij` returns nothing, and passes on an i32 and an i64. */
const TYPES: Readonly<Record<string, Bytes>> = {
  v: [],
  i: [0x7f],
  j: [0x7e],
  f: [0x7d],
  d: [0x7c],
};
const ZEROS: Readonly<Record<string, Bytes>> = {
  v: [],
  i: [0x41, 0],
  j: [0x42, 0],
  f: [0x43, 0, 0, 0, 0],
  d: [0x44, 0, 0, 0, 0, 0, 0, 0, 0],
};
const SECTION = { types: 1, imports: 2, functions: 3, exports: 7, code: 10 };
const [UNREACHABLE, IF, TRY, END, CALL, CALL_INDIRECT, CATCH_ALL] = [0, 4, 6, 11, 16, 17, 25];
const [LOCAL_GET, LOCAL_SET, GLOBAL_GET, GLOBAL_SET] = [0x20, 0x21, 0x23, 0x24];
const [CONST, IS_ZERO, MINUS, NO_RESULT] = [0x41, 0x45, 0x6b, 0x40];

/** What the functions need of Z3, which exists only after it has been given them. */
export interface Callee {
  /** Z3's functions, by the numbers that C++ uses as pointers. */
  readonly table: WebAssembly.Table;
  readonly stackPointer: () => number;
  /** Called when a call has thrown, with the stack pointer from before it. */
  readonly caught: (stackPointer: number) => void;
  /** The calls that are left. The next one after that ends in a trap, which C++ cannot catch. */
  readonly fuel: WebAssembly.Global;
}

/** The functions with these names. They work once `connect` has been called. */
export async function invokers(
  names: readonly string[],
): Promise<{ functions: WebAssembly.Exports; connect: (callee: Callee) => Promise<void> }> {
  const table = new WebAssembly.Table({ element: 'anyfunc', initial: names.length });
  const { instance } = await WebAssembly.instantiate(moduleOf(names, false), { _: { table } });
  async function connect(callee: Callee): Promise<void> {
    const real = await WebAssembly.instantiate(moduleOf(names, true), { _: { ...callee } });
    names.forEach((name, position) => table.set(position, real.instance.exports[name]));
  }
  return { functions: instance.exports, connect };
}

/** The functions themselves, or else stand-ins that call whatever is at their position in a table. */
function moduleOf(names: readonly string[], isReal: boolean): Uint8Array<ArrayBuffer> {
  const letters = names.map((name) => name.replace('invoke_', ''));
  const own = (each: string): string => `${each[0]}i${each.slice(1)}`;
  const signatures = ['i', 'vi', ...letters, ...letters.map(own)];
  const typeOf = (signature: string): Bytes => unsigned(signatures.indexOf(signature));
  const get = (from: number, to: number): Bytes =>
    Array.from({ length: to - from }, (_, offset) => [LOCAL_GET, from + offset]);

  const standIn = (each: string, position: number): Bytes => [
    list([]),
    [get(0, each.length), CONST, position | 0x80, position >> 7],
    [CALL_INDIRECT, typeOf(own(each)), 0, END],
  ];
  // Local 0 is the pointer to the function, and the one after the operands keeps the stack pointer.
  const real = (each: string): Bytes => [
    list([[1, TYPES.i]]),
    [GLOBAL_GET, 0, IS_ZERO, IF, NO_RESULT, UNREACHABLE, END],
    [GLOBAL_GET, 0, CONST, 1, MINUS, GLOBAL_SET, 0],
    [CALL, 0, LOCAL_SET, each.length],
    [TRY, each[0] === 'v' ? NO_RESULT : TYPES[each[0]]],
    [get(1, each.length), LOCAL_GET, 0, CALL_INDIRECT, typeOf(each), 0],
    [CATCH_ALL, LOCAL_GET, each.length, CALL, 1, ZEROS[each[0]], END, END],
  ];

  const imported = (name: keyof Callee, ...kind: Bytes): Bytes => [text('_'), text(name), kind];
  const imports = [
    imported('table', 1, 0x70, 0, 0),
    imported('stackPointer', 0, typeOf('i')),
    imported('caught', 0, typeOf('vi')),
    imported('fuel', 3, TYPES.i, 1),
  ];
  const section = (id: number, items: readonly Bytes[]): Bytes => [id, sized(list(items))];
  const types = signatures.map(([result, ...operands]) => [
    0x60,
    list(operands.map((letter) => TYPES[letter])),
    sized(TYPES[result]),
  ]);
  const exports = names.map((name, i) => [text(name), 0, unsigned(isReal ? i + 2 : i)]);
  return Uint8Array.from(
    flat([
      [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0],
      section(SECTION.types, types),
      section(SECTION.imports, isReal ? imports : imports.slice(0, 1)),
      section(SECTION.functions, letters.map(own).map(typeOf)),
      section(SECTION.exports, exports),
      section(SECTION.code, letters.map(isReal ? real : standIn).map(sized)),
    ]),
  );
}

function flat(bytes: Bytes): number[] {
  return bytes.flatMap((each) => (typeof each === 'number' ? each : flat(each)));
}

/** In LEB128: seven bits to a byte, the lowest first. */
function unsigned(number: number): Bytes {
  return number < 0x80 ? [number] : [(number & 0x7f) | 0x80, unsigned(number >> 7)];
}

function list(items: readonly Bytes[]): Bytes {
  return [unsigned(items.length), items];
}

function sized(bytes: Bytes): Bytes {
  const all = flat(bytes);
  return [unsigned(all.length), all];
}

function text(name: string): Bytes {
  return sized([...new TextEncoder().encode(name)]);
}
