// The wp calculator: statements and a postcondition as someone types them, with no declarations.
import { calculate, firstLine, type CalculationLine } from './calculate.ts';
import { allCommands, bodies, evaluatedBy, loopsOf } from '../language/command.ts';
import { freeVariables, operation, subexpressions } from '../language/expression.ts';
import { flowsOf, spread } from '../language/infinity.ts';
import { isTooLarge, LIMITS, TooLarge } from '../language/limits.ts';
import { printExpression } from '../syntax/gcl/write/print.ts';
import { SourceError, startOf } from '../language/source-error.ts';
import { size } from '../language/substitute.ts';
import { BOOLEAN } from '../language/syntax.ts';
import type { Command, Expression, Place, Variable } from '../language/syntax.ts';
import { blamedFor, noted } from '../language/written.ts';
import { ownDemand } from './definedness.ts';
import { writtenWp } from './written-wp.ts';
import { finiteness, fits } from './finiteness.ts';
import { conjunction, wp } from './wp.ts';
import { readTerm } from '../syntax/gcl/read/formulas.ts';
import { Definitions } from '../syntax/gcl/read/definitions.ts';
import { Fragment } from '../syntax/gcl/read/fragment.ts';
import { lex, refuseUnknownSymbols, type Lexed } from '../syntax/gcl/read/lexer.ts';
import { Names } from '../syntax/gcl/read/names.ts';
import { Parser } from '../syntax/gcl/read/parser.ts';
import { demand, type Term } from '../syntax/gcl/read/terms.ts';
import type { SourceText } from '../syntax/gcl/read/tokens.ts';

/** `feijen wp --help` states this for users. */
const MOST_CHARACTERS: number = 5_000;

export interface Problem {
  readonly commands: readonly Command[];
  readonly post: Expression;
  /** Those of both texts, each with the type that its uses imply. */
  readonly variables: readonly Variable[];
}

export interface TextLine extends CalculationLine {
  /** How the line before relates to this one. For a loop, this one may be stronger. */
  readonly relation?: '=' | '⇐';
}

export interface TextCalculation extends Problem {
  readonly lines: readonly TextLine[];
  /** The formula of the last line. */
  readonly precondition: Expression;
  /** What the calculation takes for granted of the statements, such as "a(i) is within its array". */
  readonly assumptions: readonly string[];
}

/** Formulas by their names, such as those that a page has defined. A text's own come first. */
export type Known = Readonly<Record<string, string>>;

/**
 * Calculates wp(statements, postcondition) line by line. Either text may begin with definitions,
 * such as `J: w = n * n;`.
 *
 * @throws {SourceError} With `statements` or `postcondition` as the path of its place.
 */
export function calculateText(
  statements: string,
  postcondition: string,
  known: Known = {},
): TextCalculation {
  const { named, opaque, ...problem } = read(statements, postcondition, known);
  const { commands, post } = problem;
  return withinLimits('statements', () => {
    const precondition = smallWp(commands, post);
    const parts = allCommands(commands).flatMap(evaluatedBy).flatMap(subexpressions);
    const flows = allCommands(commands).flatMap((command) => flowsOf(command));
    const finite = [
      ...parts.flatMap((part) => finiteness(part)),
      ...flows.flatMap(([{ type }, value]) => fits(value, type)),
    ];
    const assumptions = [
      ...new Set([...parts.flatMap(assumed), ...finite.map(({ says }) => says)]),
      ...opaque
        .filter((name) => freeVariables(precondition).has(name) || freeVariables(post).has(name))
        .map(
          (name) =>
            `${name} is a plain variable, since it has no definition here (to give one, begin with “${name}: …;”)`,
        ),
    ];
    const lines = calculate(commands, post, { opaque }).map((line): TextLine => {
      if (!line.reason) return line;
      const taken = commands.slice(line.pending.length, line.pending.length + 1);
      return { ...line, relation: loopsOf(taken).length > 0 ? '⇐' : '=' };
    });
    if (named.names.length > 0) {
      const spelled = {
        ...lines[0],
        reason: `definition of ${named.names.join(', ')}`,
        relation: '=',
      } as const;
      lines.splice(0, 1, firstLine(commands, named.post), spelled);
    }
    return { ...problem, lines, precondition, assumptions };
  });
}

/** Reads the two texts of `calculateText`, and throws as it does. */
export function readProblem(statements: string, postcondition: string): Problem {
  const { commands, post, variables } = read(statements, postcondition, {});
  return { commands, post, variables };
}

interface Reading extends Problem {
  /** The postcondition as it was written, and the defined names in it. */
  readonly named: { readonly post: Expression; readonly names: readonly string[] };
  /** What looks like the name of a relation, but has no definition. */
  readonly opaque: readonly string[];
}

/** A small letter, such as p or q1, is taken for a variable without a word. */
const PLAINLY_A_VARIABLE = /^\p{Ll}[\d₀-₉′]*$/u;

function read(statements: string, postcondition: string, known: Known): Reading {
  try {
    return withinLimits('statements', () => {
      const definitions = new Definitions();
      const isOpen = (name: string): boolean => names.mayBeRelation(name) && !definitions.has(name);
      const isOpaque = (name: string): boolean => isOpen(name) && !PLAINLY_A_VARIABLE.test(name);
      const spelledOut = (formula: Expression, at: Place): Expression => {
        const whole = definitions.expand(formula);
        const name = [...freeVariables(whole)].find(isOpaque);
        if (name === undefined) return whole;
        throw new SourceError(
          at,
          `Nothing can be put into ${name}, since it has no definition here. Begin with “${name}: …;”.`,
        );
      };
      const names: Names = new Names({ wp: writtenWp, spelledOut });
      const unsettled: SourceText['unsettled'] = [];
      const parserOf = (text: string, path: string): Parser<Names> =>
        new Parser({ ...tokensOf(text, path), depth: 0, unsettled }, names);
      const first = parserOf(statements, 'statements');
      definitions.read(first);
      const pending = new Fragment(first).read();
      const second = parserOf(postcondition, 'postcondition');
      second.arrowImplies = true;
      const last = definitions.read(second);
      const term = last && second.sees('') ? last : wholeFormula(second);
      for (let name; (name = Object.keys(known).find(isOpen));)
        definitions.read(parserOf(`${name}: ${known[name]}`, KNOWN));
      for (const { settle } of unsettled) settle();
      names.settle();
      const written = small(term.build());
      const [commands, post] = [definitions.expandIn(pending()), definitions.expand(written)];
      allCommands(commands).flatMap(evaluatedBy).forEach(small);
      spread(allCommands(commands).flatMap((command) => flowsOf(command)));
      const variables = names.variables().filter(({ name }) => !definitions.has(name));
      const defined = [...freeVariables(written)].filter((name) => definitions.has(name));
      const opaque = variables.map(({ name }) => name).filter(isOpaque);
      return { commands, post, variables, named: { post: written, names: defined }, opaque };
    });
  } catch (error) {
    // The texts use a name of a known definition for something else, so that one is not meant.
    if (!(error instanceof SourceError) || error.place.path !== KNOWN) throw error;
    return read(statements, postcondition, {});
  }
}

/** An integer expression whose names need no declaration, or nothing if the text is none. */
export function numberIn(text: string): Expression | undefined {
  try {
    const { post } = read('skip', `(${text}) < 0`, {});
    const isBounded = subexpressions(post).every(({ kind }) => kind !== 'every');
    return post.kind === 'operation' && isBounded ? post.operands[0] : undefined;
  } catch (error) {
    if (error instanceof SourceError) return undefined;
    throw error;
  }
}

const KNOWN = 'known definitions';

/** In words, what must hold for this part to have a value. */
function assumed(part: Expression): string[] {
  const [says] = ownDemand(part) ?? [];
  if (!says) return [];
  if (part.kind !== 'operation') return [`${printExpression(part)} ${says}`];
  const [first, second] = part.operands;
  const divides = ['div', 'quot', 'rem'].includes(part.operator);
  if (divides && second.kind === 'literal' && second.value !== 0) return [];
  // An assignment to an element goes by that element.
  let array = first;
  while (array.kind === 'operation' && array.operator === 'update') [array] = array.operands;
  const element = noted(operation('index', array, second), { sign: part.written?.sign });
  const isElement = part.operator === 'index' || part.operator === 'update';
  return [`${printExpression(isElement ? element : blamedFor(part))} ${says}`];
}

/** `path` is what an error calls this text. */
function tokensOf(text: string, path: string): Lexed {
  if (text.length > MOST_CHARACTERS)
    throw new SourceError(startOf(path), `This is longer than ${MOST_CHARACTERS} characters.`);
  const lexed = lex(text, path, false, (error) => {
    throw error;
  });
  return refuseUnknownSymbols(lexed);
}

function wholeFormula(parser: Parser): Term {
  parser.arrowImplies = true;
  const brace = parser.accept('{');
  const term = readTerm(parser);
  if (brace) parser.expect('}');
  if (parser.peek().kind !== 'end') throw parser.unexpected('an operator');
  return demand(term, BOOLEAN);
}

/** Each selection may double the formula, so its size is checked before anything walks it. */
function smallWp(commands: readonly Command[], post: Expression): Expression {
  return commands.reduceRight((after, command) => {
    const goal = command.kind === 'do' ? small(conjunction(command.invariant)) : after;
    if (command.kind === 'do' && command.bound) small(command.bound.value);
    for (const body of bodies(command)) smallWp(body, goal);
    return small(wp([command], after));
  }, post);
}

function small(expression: Expression): Expression {
  if (size(expression) > LIMITS.formula) throw new TooLarge();
  return expression;
}

function withinLimits<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!isTooLarge(error)) throw error;
    const limit = error instanceof TooLarge ? `past ${LIMITS.formula} symbols` : 'too deep';
    throw new SourceError(startOf(path), `A formula grows ${limit}. Take a smaller piece.`);
  }
}
