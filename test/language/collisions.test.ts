// Whatever names a module uses, it means what its author meant, or it is refused as ambiguous.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ContractViolation } from '../../src/contracts/index.ts';
import { interpret } from '../../src/interpreter/interpret.ts';
import { SourceError } from '../../src/language/source-error.ts';
import { memoryHost } from '../../src/library/host.ts';
import { readLibrary, routineIn } from '../../src/library/read.ts';
import { collidingModules } from '../support/generated/collisions.ts';
import { runNatively } from '../support/natively.ts';
import { natively } from '../translate/support.ts';

const PROGRAMS = Number(process.env.PROGRAMS ?? 400);

function libraryOf({ path, text, ambiguous }) {
  try {
    return readLibrary([path], memoryHost({ [path]: text }));
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    expect(ambiguous, `${error.message}\n${text}`).toBe(true);
    expect(error.reason, text).toMatch(/could mean/);
    return undefined;
  }
}

test.each(['gcl', 'ts'] as const)('names that collide in a .%s file', (spelling) => {
  const seen = new Set();
  const modules = fc.sample(collidingModules(spelling), PROGRAMS / (spelling === 'ts' ? 4 : 1));
  for (const module of modules) {
    const { path, text, functions } = module;
    const library = libraryOf(module);
    const native = spelling === 'ts' && natively(text);
    for (const { name, inputs, expected } of library ? functions : []) {
      for (const input of inputs) {
        const [wanted, where] = [
          expected(input),
          `${name} of ${JSON.stringify(input)} in\n${text}`,
        ];
        const { result, fault } = interpret(routineIn(library, path, name), input);
        expect(fault?.kind === 'postcondition' ? 'violated' : (fault ?? result), where).toBe(
          wanted,
        );
        seen.add(typeof wanted);
        if (!native) continue;
        const { result: value, error } = runNatively(native[name], input);
        expect(error instanceof ContractViolation ? 'violated' : (error ?? value), where).toBe(
          wanted,
        );
      }
    }
  }
  // Results, violations and lemmas that hold have all been met.
  expect(seen.size).toBe(3);
});
