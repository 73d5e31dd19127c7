import { allCommands, evaluatedBy, statedBy } from '../../language/command.ts';
import { freeVariables, subexpressions } from '../../language/expression.ts';
import { layersOf } from '../../language/intervals.ts';
import type { Expression, Routine } from '../../language/syntax.ts';

/** For each array, the variables by which the text indexes it: along its rows, then along those. */
export function pointersOf({ body }: Routine): Record<string, string[][]> {
  const pointers = new Map<string, string[][]>();
  const parts = allCommands(body)
    .flatMap((command) => [...evaluatedBy(command), ...statedBy(command)])
    .flatMap(subexpressions);
  const named = (index: Expression): string[] =>
    [...freeVariables(index)].flatMap((name) => {
      // A dummy stands for the ends of its range.
      const range = parts.find(
        (each) => each.kind === 'quantified' && each.dummies.some((x) => x.name === name),
      );
      if (range?.kind !== 'quantified') return name;
      const ends = layersOf(range).flatMap(({ from, to }) => [
        ...freeVariables(from),
        ...freeVariables(to),
      ]);
      return ends.filter((end) => !range.dummies.some((dummy) => dummy.name === end));
    });
  for (const part of parts) {
    if (part.kind !== 'operation' || !['index', 'update'].includes(part.operator)) continue;
    let [[array, ...indices], depth] = [part.operands, 0];
    for (; array.kind === 'operation' && array.operator === 'index'; depth++)
      [array] = array.operands;
    if (array.kind !== 'variable') continue;
    const known = pointers.get(array.name) ?? [[], []];
    if (depth < 2) known[depth] = [...new Set([...known[depth], ...named(indices[0])])];
    pointers.set(array.name, known);
  }
  return Object.fromEntries(pointers);
}
