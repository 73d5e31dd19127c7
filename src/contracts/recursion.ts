// A call within a cycle of functions must lower the bound, and any other call need not. So a bound
// that does not fall is only noted, until a function is entered again and shows the cycle.
import { keepsTailCallers, placesOnStack } from './stack.ts';
import { ContractViolation, type Values } from './violation.ts';

/** A call whose body is running. */
interface Call {
  readonly outer: Call | undefined;
  readonly depth: number;
  readonly body: () => unknown;
  /** The innermost bound so far, and the call that has it. */
  bounded: { readonly bound: number; readonly call: Call } | undefined;
  /** The latest place, on the way to this call, where the bound did not fall. */
  rise: Rise | undefined;
  /** The texts of this body and of those outside it, once they are needed. */
  texts: ReadonlySet<string> | undefined;
  /** The same, each with the place of its contract, which tells one function from another. */
  names: ReadonlySet<string> | undefined;
}

interface Rise {
  readonly caller: Call;
  readonly bounds: readonly [from: number, to: number];
  readonly values: (() => Values) | undefined;
}

export const calls: {
  innermost: Call | undefined;
  /** The bound of the contract that returned last. */
  lastBound: number | undefined;
} = { innermost: undefined, lastBound: undefined };

/** Runs `body` as a call with this bound. Only `contract` and `lemma` may call it, directly. */
export function descend<Result>(
  bound: number | undefined,
  body: () => Result,
  values?: () => Values,
): Result {
  const outer = calls.innermost;
  const call = callWithin(outer, bound, body, values);
  const run = mayCloseCycle(call) ? unlessCycle(call, body) : body;
  calls.innermost = call;
  try {
    return run();
  } finally {
    calls.innermost = outer;
  }
}

/** Whether a call with this bound, made now, would end a descent from the call at `depth`. */
export function descendsFrom(depth: number, bound: number | undefined): boolean {
  const { bounded, rise } = calls.innermost ?? {};
  if (rise && rise.caller.depth >= depth) return false;
  if (!bounded || bounded.call.depth < depth || bound === undefined) return true;
  return falls(bounded.bound, bound);
}

function falls(from: number, to: number): boolean {
  return Number.isInteger(to) && from < Infinity && from >= 0 && to < from;
}

function callWithin(
  outer: Call | undefined,
  bound: number | undefined,
  body: () => unknown,
  values: (() => Values) | undefined,
): Call {
  const [depth, bounded, rise] = [(outer?.depth ?? 0) + 1, outer?.bounded, outer?.rise];
  const call: Call = { outer, depth, body, bounded, rise, texts: undefined, names: undefined };
  if (bound === undefined) return call;
  if (bounded && !falls(bounded.bound, bound)) {
    call.rise = { caller: bounded.call, bounds: [bounded.bound, bound], values };
  }
  call.bounded = { bound, call };
  return call;
}

/** A stack trace is slow, so it is taken only if a body from before the rise has the same text. */
function mayCloseCycle({ rise, body }: Call): boolean {
  if (!rise) return false;
  for (const call of lacking('texts', rise.caller)) {
    call.texts = including(call.outer?.texts, String(call.body));
  }
  return rise.caller.texts?.has(String(body)) ?? false;
}

function unlessCycle<Result>(call: Call, body: () => Result): () => Result {
  return () => {
    if (call.rise && closesCycle(call, call.rise.caller)) {
      const [from, to] = call.rise.bounds;
      const problem = `goes from ${from} to ${to} in a recursive call, but must fall from at least 0`;
      const values = call.rise.values?.();
      throw new ContractViolation({ kind: 'bound', relation: 'bound', problem, values });
    }
    return body();
  };
}

/** Whether the innermost call is of the same function as `caller`, or as a call outside that. */
function closesCycle(innermost: Call, caller: Call): boolean {
  const unnamed = lacking('names', caller);
  const sites = sitesOfCalls(innermost.depth - (unnamed[0] ?? innermost).depth + 1);
  const nameOf = ({ depth, body }: Call): string | undefined => {
    const site = sites.at(innermost.depth - depth);
    return site && `${site}\n${String(body)}`;
  };
  for (const call of unnamed) call.names = including(call.outer?.names, nameOf(call));
  const name = nameOf(innermost);
  return name !== undefined && (caller.names?.has(name) ?? false);
}

/** The calls up to `last` for which `field` has not been worked out, outermost first. */
function lacking(field: 'texts' | 'names', last: Call): Call[] {
  const found: Call[] = [];
  for (let call: Call | undefined = last; call && !call[field]; call = call.outer) found.push(call);
  return found.reverse();
}

const NONE: ReadonlySet<string> = new Set();

function including(set: ReadonlySet<string> = NONE, member?: string): ReadonlySet<string> {
  return member === undefined || set.has(member) ? set : new Set(set).add(member);
}

/** How a trace shows `descend` running a body, or null in an engine whose traces cannot tell. */
let running: string | null | undefined;

/** Where the innermost `wanted` calls called `contract` or `lemma`, as far as the engine says. */
function sitesOfCalls(wanted: number): string[] {
  if (running === undefined) running = keepsTailCallers() ? placeOfRunning() : null;
  if (running === null) return [];
  for (let limit = 8 * wanted; ; limit *= 4) {
    const places = placesOnStack(limit);
    // Both frames count, since a minifier may have merged `contract` into its caller.
    const sites = places.flatMap((place, position) =>
      place === running && position + 2 < places.length
        ? [`${places[position + 1]}\n${places[position + 2]}`]
        : [],
    );
    if (sites.length >= wanted || places.length < limit) return sites;
  }
}

function placeOfRunning(): string | null {
  const { innermost } = calls;
  calls.innermost = undefined;
  try {
    return descend(undefined, placesOnStack).at(1) ?? null;
  } finally {
    calls.innermost = innermost;
  }
}
