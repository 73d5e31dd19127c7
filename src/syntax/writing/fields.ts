// The names of fields, as the other spelling can have them.
import { allCommands, evaluatedBy, statedBy } from '../../language/command.ts';
import { subexpressions } from '../../language/expression.ts';
import { contractOf } from '../../language/routine.ts';
import { SourceError } from '../../language/source-error.ts';
import type { Library, Module, Place, Type } from '../../language/syntax.ts';

/**
 * A word for each field that cannot keep its name. No two fields get the same.
 *
 * @throws {SourceError} If a file that the module uses has that field too, and so would disagree.
 */
export function fieldNames(
  module: Module,
  library: Library,
  spell: (name: string, taken: (word: string) => boolean) => string,
): Map<string, string> {
  const [own, used] = [fieldsIn(module), new Set(module.uses)];
  for (const path of used) for (const next of library.get(path)?.uses ?? []) used.add(next);
  const others = [...used].flatMap((path) => [...fieldsIn(library.get(path)).keys()]);
  const taken = new Set([...own.keys(), ...others]);
  const words = new Map<string, string>();
  for (const [name, at] of own) {
    const word = spell(name, (other) => other !== name && taken.has(other));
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

/** Each with the place of a declaration that mentions it. */
function fieldsIn(module: Module | undefined): Map<string, Place> {
  const found = (module?.declarations ?? []).flatMap((declaration) => {
    const placed = (names: readonly string[]): [string, Place][] =>
      names.map((name) => [name, declaration.at]);
    if (declaration.kind === 'type') return placed(fieldsOfType(declaration.type));
    if (declaration.kind !== 'routine') return [];
    const { routine } = declaration;
    const inBody = allCommands(routine.body).flatMap((x) => [...evaluatedBy(x), ...statedBy(x)]);
    const parts = [...routine.parameters, routine.result, ...contractOf(routine), ...inBody];
    return parts.flatMap(subexpressions).flatMap((part) => {
      if (part.kind === 'variable') return placed(fieldsOfType(part.type));
      if (part.kind === 'call') return placed(fieldsOfType(part.callee.result.type));
      if (part.kind === 'field') return placed([part.name]);
      return part.kind === 'record' ? placed([...part.fields.keys()]) : [];
    });
  });
  return new Map(found.filter(([name]) => !/^\d+$/.test(name)));
}

function fieldsOfType(type: Type): string[] {
  if (type.kind !== 'record') return [];
  return [...type.fields].flatMap(([name, field]) => [name, ...fieldsOfType(field)]);
}
