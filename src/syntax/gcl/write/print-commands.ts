// Commands in Feijen's notation.
import { operation, subexpressions, typeOf, variable } from '../../../language/expression.ts';
import { resultOf } from '../../../language/routine.ts';
import type { Alternative, Call, CalculationStep, Command } from '../../../language/syntax.ts';
import type { Expression, Loop, Place, Relation } from '../../../language/syntax.ts';
import { noted } from '../../../language/written.ts';
import { expressionText, listed, type PrintOptions } from './print.ts';
import { group, indent, joined, layOut, mark, NEWLINE, SPACE } from '../../writing/layout.ts';
import type { Line, Doc } from '../../writing/layout.ts';
import { targetsAndValues } from '../../writing/parts.ts';

export type { Line };

export interface CommandOptions extends PrintOptions {
  /** Whether a line such as `{ invariant P ∧ Q0; bound N − n }` stands before each loop. */
  readonly annotate?: boolean;
}

export interface TextOptions extends CommandOptions {
  /**
   * The terms of a loop in full. With these the text is for a file, where statements share a line
   * if they fit. Otherwise it is for stepping through, and each has its own.
   */
  readonly terms?: (loop: Loop) => readonly Doc[];
  /** The conditions of an assertion in full. Otherwise they go by their names. */
  readonly asserted?: (relations: readonly Relation[]) => readonly Doc[];
}

interface Branch {
  readonly guard: Doc;
  readonly body: readonly Command[];
  readonly at: Place;
}

export function printCommands(commands: readonly Command[], options: CommandOptions = {}): Line[] {
  return layOut(commandsText(commands, options), Infinity);
}

/** The commands on one line, as they stand inside wp("…", R). */
export function printInline(commands: readonly Command[], options: PrintOptions = {}): string {
  const lines = printCommands(commands, { implicit: options.implicit, hidden: options.hidden });
  return lines.map(({ text }) => text.trim()).join(' ');
}

export function commandsText(
  commands: readonly Command[],
  options: TextOptions,
  separator: Doc = NEWLINE,
): Doc {
  const texts = commands.map((command) => textOf(command, options));
  return commands.length === 0 ? 'skip' : joined(texts, ';', separator);
}

function textOf(command: Command, options: TextOptions): Doc {
  const print = (expression: Expression): Doc => expressionText(expression, options);
  const line = (...text: Doc[]): Doc => [mark(command.at), text];
  switch (command.kind) {
    case 'assign': {
      const pairs = targetsAndValues(command);
      if (pairs.length === 0) return line(print(resultOf(command.values[0] as Call)));
      const targets = pairs.map(({ target, index, sign }) =>
        index
          ? print(noted(operation('index', variable(target.name), index), { sign }))
          : target.name,
      );
      return line(joined(targets, ', '), ' := ', listed(pairs.map(({ value }) => print(value))));
    }
    case 'cite':
      return line(print(command.call));
    case 'return':
      return line('return', command.value ? [' ', print(command.value)] : '');
    case 'break':
    case 'continue':
      return line(command.kind);
    case 'hole':
      return line('?');
    case 'assert':
      return line(braced(options.asserted?.(command.relations) ?? [namesOf(command.relations)]));
    case 'calculate': {
      const steps = command.steps.map((step) => [
        [
          NEWLINE,
          mark(step.at),
          `   ${linkOf(step)}`,
          step.hint.trim() && `   { ${hintOf(step)} }`,
        ],
        [NEWLINE, '     ', print(step.right)],
      ]);
      return line(
        'calculate',
        NEWLINE,
        '     ',
        print(command.steps[0].left),
        steps,
        NEWLINE,
        'end',
      );
    }
    case 'if':
    case 'do': {
      const branches = command.alternatives.map((each) => ({ ...each, guard: print(each.guard) }));
      if (command.kind === 'do')
        return [annotation(command, options), guarded('do', 'od', branches, command.at, options)];
      if (options.terms && branches.length === 0) return line('abort');
      if (options.terms && command.twoWay && !readsAsGuards(command.alternatives))
        return line(conditional(branches, options));
      return guarded('if', 'fi', branches, command.at, options);
    }
  }
}

const LINKS = { '=': '=', '<': '<', '<=': '≤', '>': '>', '>=': '≥', implies: '⇒', follows: '⇐' };

export function linkOf({ link, left }: CalculationStep): string {
  return link === '=' && typeOf(left).kind === 'boolean' ? '≡' : LINKS[link];
}

/** A hint that was a string may hold what would end it here. */
function hintOf({ hint }: CalculationStep): string {
  return hint.replaceAll('{', '[').replaceAll('}', ']').replace(/\s+/g, ' ');
}

function guarded(
  open: string,
  close: string,
  branches: readonly Branch[],
  at: Place,
  options: TextOptions,
): Doc {
  if (branches.length === 0) return [mark(at), `${open} ${close}`];
  const texts = branches.map(({ guard, body, at: place }, position) =>
    group(mark(place), position === 0 ? open : '[]', ' ', guard, ' →', nested(body, options)),
  );
  if (!options.terms) return [joined(texts, NEWLINE), NEWLINE, mark(at), close];
  return group(mark(at), joined(texts, NEWLINE), SPACE, close);
}

function nested(body: readonly Command[], options: TextOptions): Doc {
  return indent(3, SPACE, commandsText(body, options, options.terms ? SPACE : NEWLINE));
}

/** Whether there is something to do either way, and the condition is plain enough to say twice. */
function readsAsGuards([{ guard }, otherwise]: readonly Alternative[]): boolean {
  const parts = subexpressions(guard);
  return (
    otherwise.body.length > 0 &&
    parts.length <= 8 &&
    parts.every((part) =>
      part.kind === 'operation'
        ? !['and', 'or', 'not'].includes(part.operator)
        : part.kind === 'variable' || (part.kind === 'literal' && part !== guard),
    )
  );
}

function conditional([yes, no]: readonly Branch[], options: TextOptions): Doc {
  const otherwise = no.body.length > 0 ? [SPACE, 'else', nested(no.body, options)] : '';
  return group('if ', yes.guard, ' then', nested(yes.body, options), otherwise, SPACE, 'fi');
}

function annotation(loop: Loop, options: TextOptions): Doc {
  const { invariant, bound } = loop;
  if (!options.terms && !options.annotate) return '';
  const parts = options.terms?.(loop) ?? [
    ...(invariant.length > 0 ? [`invariant ${namesOf(invariant)}`] : []),
    ...(bound ? [['bound ', expressionText(bound.value, options)]] : []),
  ];
  return parts.length > 0 ? [options.terms ? mark(loop.at) : '', braced(parts), NEWLINE] : '';
}

/** Terms such as `requires …`, in one pair of braces. */
export function braced(terms: readonly Doc[]): Doc {
  return group('{ ', indent(2, joined(terms, ';', SPACE)), ' }');
}

/** Such as `P ∧ Q0 ∧ n ≠ N`. */
export function namesOf(relations: readonly Relation[]): string {
  const bracketed = (name: string): string =>
    relations.length > 1 && /[∨⇒⇐≡≢]/.test(name) ? `(${name})` : name;
  return relations.map(({ name }) => bracketed(name)).join(' ∧ ') || 'true';
}
