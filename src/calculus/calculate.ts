// A weakest precondition worked out as on paper: one rule to a line, each with its reason.
import { freeVariables, mapChildren, variable, typeOf } from '../language/expression.ts';
import { antecedentOf, type Obligation } from './obligations.ts';
import { namesOf } from '../syntax/gcl/write/print-commands.ts';
import { printExpression, type PrintOptions } from '../syntax/gcl/write/print.ts';
import { unfolded } from '../language/routine.ts';
import { expressionKey } from '../language/sameness.ts';
import { substitute } from '../language/substitute.ts';
import type { Command, Expression, Routine } from '../language/syntax.ts';
import type { PathCommand } from './paths.ts';
import { printStatements } from './printing.ts';
import { wp } from './wp.ts';

/** The line wp(pending, formula), or just the formula once nothing is pending. */
export interface CalculationLine {
  /** Why this line equals the one before. The first has none. */
  readonly reason?: string;
  readonly pending: readonly (Command | PathCommand)[];
  readonly formula: Expression;
  readonly text: string;
  /** Whether the step passed over a name that it could not see into. */
  readonly blind?: boolean;
}

export interface CalculateOptions extends PrintOptions {
  /** Names that may stand for relations, whose definitions are not known. */
  readonly opaque?: readonly string[];
}

export interface Calculation {
  /** The obligation in short, such as `P ∧ n ≠ N ⇒ wp("…", P)`. */
  readonly claim: string;
  /** What the last line must follow from. */
  readonly antecedent: string;
  readonly lines: readonly CalculationLine[];
}

/** Works from the last command back to the first. The last line is wp(commands, post). */
export function calculate(
  commands: readonly (Command | PathCommand)[],
  post: Expression,
  options: CalculateOptions = {},
): CalculationLine[] {
  const lines = [firstLine(commands, post, options)];
  if (commands.length === 0) return [...lines, line([], post, 'skip', options)];
  let formula = post;
  for (let last = commands.length - 1; last >= 0; last--) {
    const command = commands[last];
    const before = wp([command], formula);
    const free = freeVariables(formula);
    const unseen =
      command.kind === 'assign' ? (options.opaque ?? []).filter((name) => free.has(name)) : [];
    const reason = reasonFor(command, before === formula && unseen.length === 0, options);
    const next = line(commands.slice(0, last), before, reason, options);
    const but = `but not inside ${unseen.join(', ')}, which ${unseen.length > 1 ? 'have' : 'has'} no definition here`;
    lines.push(unseen.length > 0 ? { ...next, reason: `${reason}, ${but}`, blind: true } : next);
    formula = before;
  }
  return lines;
}

/** wp(commands, post), with nothing worked out. */
export function firstLine(
  commands: readonly (Command | PathCommand)[],
  post: Expression,
  options: PrintOptions = {},
): CalculationLine {
  const first = line(commands, post, undefined, options);
  return commands.length > 0 ? first : { ...first, text: `wp("skip", ${first.text})` };
}

/** The calculation of an obligation's wp, which begins by spelling out a named goal. */
export function calculationOf(obligation: Obligation, options: PrintOptions = {}): Calculation {
  const { routine, statements, goal, relation } = obligation;
  const antecedent = namesOf(antecedentOf(obligation));
  const target = relation?.name ?? printExpression(goal, options);
  const consequent =
    statements.length > 0 ? `wp("${printStatements(statements, options)}", ${target})` : target;
  const lines = [line(statements, goal, undefined, options)];
  let spelled = goal;
  const meaning = unfolded(goal);
  if (goal.kind === 'call' && meaning) {
    spelled = abbreviated(meaning, routine);
    lines.push(line(statements, spelled, `definition of ${goal.callee.name}`, options));
  }
  if (statements.length > 0) lines.push(...calculate(statements, spelled, options).slice(1));
  return { claim: `${antecedent} ⇒ ${consequent}`, antecedent, lines };
}

function line(
  pending: readonly (Command | PathCommand)[],
  formula: Expression,
  reason: string | undefined,
  options: PrintOptions,
): CalculationLine {
  const printed = printExpression(formula, options);
  const text =
    pending.length > 0 ? `wp("${printStatements(pending, options)}", ${printed})` : printed;
  return { reason, pending, formula, text };
}

function reasonFor(
  command: Command | PathCommand,
  unchanged: boolean,
  options: PrintOptions,
): string {
  switch (command.kind) {
    case 'assign': {
      const names = command.targets.map(({ name }) => name).join(', ');
      if (unchanged) return `assignment: the formula does not mention ${names}`;
      const values = command.values.map((value) => printExpression(value, options)).join(', ');
      return `assignment: put ${values} for ${names}${command.targets.length > 1 ? ', all at once' : ''}`;
    }
    case 'if':
      if (command.alternatives.length === 0) return 'abort: no state will do';
      return command.twoWay
        ? 'alternatives: each guard implies the wp of its branch'
        : 'alternatives: some guard holds, and each implies the wp of its branch';
    case 'choice':
      return 'alternatives: whichever way is taken must lead to the formula';
    case 'do':
      return 'invariance theorem: this is sufficient, though it may not be the weakest';
    case 'havoc':
      if (command.hole) return reasonFor(command.hole, unchanged, options);
      return command.finished
        ? 'the loop, known by its invariant, ends with every guard false'
        : 'the loop, known by its invariant, has made any number of rounds';
    case 'assume':
      return `on this path ${command.relation.name} holds`;
    case 'cite':
      return `the contract of ${command.call.callee.name}`;
    case 'assert':
      return 'assertion: it must hold as well';
    case 'calculate':
      return 'a calculation computes nothing';
    case 'hole':
      return 'these statements have yet to be written';
    case 'return':
    case 'break':
    case 'continue':
      return `${command.kind}: the end of the statements is not reached`;
  }
}

/** Writes N again for `office.a.length`, if that is what the routine calls it. */
function abbreviated(expression: Expression, { abbreviations }: Routine): Expression {
  const meanings = new Map<string, Expression>();
  for (const [name, meaning] of abbreviations) meanings.set(name, substitute(meaning, meanings));
  const names = new Map([...meanings].map(([name, meaning]) => [expressionKey(meaning), name]));
  const shorten = (part: Expression): Expression => {
    // Under a quantifier a name might mean something else.
    if (part.kind === 'quantified' || part.kind === 'literal') return part;
    const name = names.get(expressionKey(part));
    return name === undefined ? mapChildren(part, shorten) : variable(name, typeOf(part));
  };
  return shorten(expression);
}
