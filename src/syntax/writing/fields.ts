// The names of fields, as the other spelling can have them.
import { fieldsIn } from '../../language/fields.ts';
import { SourceError } from '../../language/source-error.ts';
import type { Library, Module } from '../../language/syntax.ts';

/**
 * A word for each field that cannot keep its name. No two fields get the same.
 *
 * @throws {SourceError} If a file that the module uses has that field too, and so would disagree.
 */
export function fieldNames(
  module: Module,
  library: Library,
  legalName: (name: string, taken: (word: string) => boolean) => string,
): Map<string, string> {
  const [own, used] = [fieldsIn(module), new Set(module.uses)];
  for (const path of used) for (const next of library.get(path)?.uses ?? []) used.add(next);
  const others = [...used].flatMap((path) => [...fieldsIn(library.get(path)).keys()]);
  const taken = new Set([...own.keys(), ...others]);
  const words = new Map<string, string>();
  for (const [name, at] of own) {
    const word = legalName(name, (other) => other !== name && taken.has(other));
    if (word === name) continue;
    if (others.includes(name)) {
      const reason = `The other spelling cannot have a field \`${name}\`, and a file that this one uses has it too. Rename it in both.`;
      throw new SourceError(at, reason);
    }
    taken.add(word);
    words.set(name, word);
  }
  return words;
}
