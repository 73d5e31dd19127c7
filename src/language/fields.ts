// The fields of records that a module mentions.
import { allCommands, evaluatedBy, statedBy } from './command.ts';
import { subexpressions } from './expression.ts';
import { contractOf } from './routine.ts';
import type { Module, Place, Type } from './syntax.ts';

/** Each with the place of a declaration that mentions it. */
export function fieldsIn(module: Module | undefined): Map<string, Place> {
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
