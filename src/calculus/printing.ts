import { cached } from '../language/cached.ts';
import { allCommands, assignedBy } from '../language/command.ts';
import type { Command, Expression, Routine } from '../language/syntax.ts';
import { isNamedRecord } from '../language/types.ts';
import { printInline } from '../syntax/gcl/write/print-commands.ts';
import { printExpression, type PrintOptions } from '../syntax/gcl/write/print.ts';
import { spellingOfFile } from '../language/spelling.ts';
import type { Path, PathCommand } from './paths.ts';

/** In the notation, a record parameter goes without saying. */
export const printingFor: (routine: Routine) => PrintOptions = cached(
  ({ parameters, abbreviations, body, at }: Routine) => {
    const records = parameters.filter(({ type }) => isNamedRecord(type));
    if (spellingOfFile(at.path) !== 'notation' || records.length !== 1) return { implicit: [] };
    const variables = [...parameters, ...allCommands(body).flatMap(assignedBy)];
    const hidden = [...variables.map(({ name }) => name), ...abbreviations.keys()];
    return { implicit: [records[0].name], hidden };
  },
);

/** Statements, or a path, on one line, as they stand inside wp("…", R). */
export function printStatements(
  commands: readonly (Command | PathCommand)[],
  options: PrintOptions = {},
): string {
  const print = (formula: Expression): string => printExpression(formula, options);
  const branch = (way: Path): string =>
    way[0]?.kind === 'assume'
      ? `${print(way[0].relation.condition)} → ${printStatements(way.slice(1), options)}`
      : `true → ${printStatements(way, options)}`;
  const texts = commands.map((command) => {
    if (command.kind === 'assume') return `assume ${print(command.relation.condition)}`;
    if (command.kind === 'choice')
      return ['if', command.ways.map(branch).join(' [] '), 'fi'].filter(Boolean).join(' ');
    if (command.kind !== 'havoc') return printInline([command], options);
    if (command.hole) return '?';
    if (command.finished) return 'do … od';
    const names = command.variables.map(({ name }) => name).join(', ');
    const conditions = command.suchThat.map(({ condition }) => print(condition)).join(' ∧ ');
    return `any ${names} such that ${conditions || 'true'}`;
  });
  return texts.join('; ') || 'skip';
}
