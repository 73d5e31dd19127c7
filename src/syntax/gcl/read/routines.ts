// `define`, `program` and `lemma`. All headings are read first, so that any may call any.
import { TERMS } from '../../../language/keywords.ts';
import { mayFallThrough } from '../../../language/command.ts';
import { freshName, variable } from '../../../language/expression.ts';
import { isOpenToHoles, settleHoles } from '../../../language/holes.ts';
import { refuseStrayExits } from '../../../language/rules.ts';
import { bareRoutine, type Draft } from '../../../language/routine.ts';
import { SourceError } from '../../../language/source-error.ts';
import { INTEGER, VOID, type Place } from '../../../language/syntax.ts';
import { numbered } from '../../../language/types.ts';
import { Annotations } from './annotations.ts';
import { Body } from './body.ts';
import { readTerm } from './formulas.ts';
import type { Globals } from './globals.ts';
import type { Token } from './lexer.ts';
import { refuseLocalBlock } from './native.ts';
import { Parser } from './parser.ts';
import { readAnnotation, tieFields, type TypeNamed } from './records.ts';
import { seesRelation } from './relations.ts';
import { FunctionScope } from './scope.ts';
import type { SyntaxErrors } from './syntax-errors.ts';
import type { Pending } from './statements.ts';
import { demand, Slot, type Term } from './terms.ts';
import type { TokenRange, SourceText, Tokens } from './tokens.ts';
import { Local, ResultPart, type Supplied } from './variables.ts';

export interface Heading {
  readonly keyword: string;
  readonly name: Token;
  readonly routine: Draft;
  readonly parameters: readonly Local[];
  readonly result: Local | undefined;
  /** What follows the heading. */
  readonly rest: TokenRange;
}

/** After the keyword. `at` is the place of the whole function. */
export function readHeading(
  tokens: Tokens,
  { keyword, exported, at }: { keyword: string; exported: boolean; at: Place },
  named: TypeNamed,
): Heading {
  const name = tokens.newName();
  const taken = new Set<string>();
  const own = (): string => {
    const { text, at: place } = tokens.newName();
    if (taken.has(text)) throw new SourceError(place, `\`${text}\` is a parameter already.`);
    taken.add(text);
    return text;
  };
  tokens.expect('(');
  const parameters = tokens.listUntil(')', () => {
    const sourceName = own();
    return new Local(
      sourceName,
      sourceName,
      'parameter',
      new Slot(readAnnotation(tokens, named) ?? INTEGER),
    );
  });
  const resultName = freshName('result', (each) => parameters.some(({ name }) => name === each));
  if (keyword !== 'program' && tokens.sees('returns'))
    throw new SourceError(
      tokens.peek().at,
      'Only a program has `returns`. Write `program`, or leave this out.',
    );
  if (keyword === 'program' && tokens.sees(':'))
    throw tokens.unexpected('`returns r`, or `returns r: array` with a type');
  if (tokens.sees('returns') && tokens.peek(1).text === '(')
    throw new SourceError(tokens.peek(1).at, 'Write `returns r`, without brackets.');
  const typed = (sourceName: string): Returned => [
    sourceName,
    new Slot(readAnnotation(tokens, named)),
  ];
  const returned =
    keyword === 'define'
      ? [typed('result')]
      : tokens.accept('returns') && tokens.list(() => typed(own()));
  const result = returned && resultOf(returned, resultName, name.at, tokens.source);
  if (result && keyword === 'define') result.parts = [];
  const routine: Draft = bareRoutine({
    name: name.text,
    exported,
    parameters: parameters.map((local) => local.variable),
    result: variable(resultName, VOID),
    deterministic: false,
    at,
  });
  routine.ghost = keyword === 'lemma';
  return {
    keyword,
    name,
    routine,
    parameters,
    result,
    rest: { from: tokens.position, to: tokens.to },
  };
}

type Returned = readonly [sourceName: string, slot: Slot];

/** Several results are one tuple. */
function resultOf(
  returned: readonly Returned[],
  name: string,
  at: Place,
  source: SourceText,
): Local {
  if (returned.length === 1) return new Local(returned[0][0], name, 'result', returned[0][1]);
  const whole = new Local('result', name, 'result');
  whole.parts = returned.map(([sourceName, slot], i) => new ResultPart(whole, sourceName, i, slot));
  tieFields(whole.term(at), numbered(whole.parts.map((part) => part.term(at))), source);
  return whole;
}

/** Gives what completes the routine once the types of the whole file are known. */
export function readRoutine(
  heading: Heading,
  source: SourceText,
  globals: Globals,
  errors: SyntaxErrors,
): () => void {
  const supplied: Supplied = new Map();
  for (const before = errors.count; ;) {
    const scope = new FunctionScope(globals, errors, supplied);
    scope.result = heading.result;
    for (const parameter of heading.parameters) scope.declareParameter(parameter);
    const complete = readRest(heading, new Parser(source, scope, heading.rest));
    if (!scope.variables.grown || errors.count > before) return complete;
  }
}

function readRest(
  { keyword, name, routine, result }: Heading,
  parser: Parser<FunctionScope>,
): () => void {
  refuseLocalBlock(parser);
  const scope = parser.names;
  const terms = new Annotations([
    'requires',
    'ensures',
    'bound',
    routine.ghost ? 'trigger' : 'exactIf',
  ]);
  const readTerms = (from: Parser): void =>
    terms.read(from, (key, read) => scope.within(key === 'ensures' ? 'ensures' : 'contract', read));
  const { constants, braces } = readPreamble(parser, keyword === 'define');
  for (const from of braces) readTerms(new Parser(parser.source, scope, { from, to: parser.to }));

  let [statements, last, hasHoles]: [Pending, Term | undefined, boolean] = [
    () => [],
    undefined,
    false,
  ];
  if (keyword === 'define') {
    last = parser.attempt(
      () => readValue(parser, result),
      () => parser.sees('{') && TERMS.includes(parser.peek(1).text),
    );
  } else {
    const body = new Body(parser);
    statements = body.read();
    last = body.result(parser.sees('{') ? parser.peek().at : parser.peek(-1).at);
    hasHoles = body.hasHoles;
  }
  while (parser.sees('{')) readTerms(parser);
  parser.attempt(
    () => parser.expectEnd('the next function, since `ensures` comes last'),
    () => false,
  );
  parser.source.unusedRelations?.push(...scope.relations.unusedAsComments());
  const unused = (hasHoles ? [] : scope.relations.unused()).flatMap(([relation, at]) => {
    const read = (): Term =>
      scope.within('anywhere', () => scope.relations.read(relation, at, scope));
    return parser.attempt(read, () => true) ?? [];
  });

  return () => {
    scope.refuseResultAsVariable();
    // With no result, the text is free to name a constant or a variable `result`.
    if (!result && scope.variables.ever.has('result')) routine.result = variable('result′', VOID);
    routine.abbreviations = new Map(constants.map(([local, value]) => [local.name, value.build()]));
    routine.constantsAt = new Map(constants.map(([local, { at }]) => [local.name, at]));
    routine.worksOut = scope.worksOut;
    routine.requires = terms.relations('requires');
    routine.exactIf = terms.relations('exactIf');
    routine.ensures = terms.relations('ensures');
    routine.bound = terms.bound();
    routine.trigger = terms.trigger();
    for (const term of unused) term.build();
    const commands = statements();
    refuseStrayExits(commands);
    if (result && mayFallThrough(commands)) {
      const reason = `\`${name.text}\` can reach its end with no value in ${result.parts.map(({ sourceName }) => `\`${sourceName}\``).join(' or ')}. Assign to it on every path, and before any loop that changes it.`;
      if (!last) throw new SourceError(name.at, reason);
      commands.push({ kind: 'return', value: last.build(), at: last.at });
    }
    routine.body = settleHoles(commands, isOpenToHoles({ ...routine, body: commands }));
  };
}

/** `= E`. */
function readValue(parser: Parser, result: Local | undefined): Term {
  if (parser.accept(':='))
    parser.report(new SourceError(parser.peek(-1).at, 'A definition has `=`, not `:=`.'));
  else if (!parser.accept('=', '≡')) throw parser.unexpected('`=` and the value');
  const value = readTerm(parser);
  parser.accept(';');
  if (parser.sees('con'))
    throw parser.unexpected('`public con` or `private con`, after a function');
  if (!parser.sees('{', '')) throw parser.unexpected('an operator');
  return result ? demand(value, result.slot) : value;
}

/** Constants and named relations. Terms are left for later, since they may use any of these. */
function readPreamble(
  parser: Parser<FunctionScope>,
  isDefinition: boolean,
): { constants: [Local, Term][]; braces: number[] } {
  const scope = parser.names;
  const [constants, braces] = [[] as [Local, Term][], [] as number[]];
  const to = isDefinition ? startOfValue(parser) : parser.to;
  const constant = (): void => {
    const { text, at } = parser.newName();
    if (scope.variables.get(text) || scope.relations.has(text) || scope.returned(text))
      throw new SourceError(at, `The name \`${text}\` is taken. Choose another.`);
    const local = scope.fresh(text, 'constant');
    const inner = new Parser(parser.source, scope, { from: parser.position, to });
    try {
      if (inner.accept(':='))
        inner.report(new SourceError(inner.peek(-1).at, 'A constant has `=`, not `:=`.'));
      else inner.expect('=');
      constants.push([
        local,
        demand(
          scope.within('contract', () => readTerm(inner)),
          local.slot,
        ),
      ]);
    } finally {
      parser.position = inner.position;
      scope.variables.declare(local);
    }
  };
  const relation = (): void => {
    const { text, at } = parser.peek();
    const isTaken = scope.variables.get(text) ?? scope.returned(text);
    scope.relations.define(parser, to);
    if (isTaken) throw new SourceError(at, `The name \`${text}\` is taken. Choose another.`);
  };
  for (;;) {
    const from = parser.position;
    const resumes = (): boolean => parser.position > from && parser.peek().first;
    if (parser.sees('con') && parser.peek(1).kind === 'name') {
      parser.next();
      parser.attempt(() => parser.list(constant), resumes);
    } else if (seesRelation(parser)) parser.attempt(relation, resumes);
    else if (parser.sees('{') && TERMS.includes(parser.peek(1).text) && !seesLoop(parser)) {
      braces.push(from);
      parser.position += lengthOfBraces(parser);
    } else if (!parser.accept(';')) return { constants, braces };
  }
}

/** An `=` that begins a line is not part of the constant or the relation above it. */
function startOfValue({ source: { tokens }, position, to }: Tokens): number {
  for (let [next, depth] = [position, 0]; next < to; next++) {
    const { text, first } = tokens[next];
    if (text === '=' && first && depth === 0) return next;
    depth += ['(', '{'].includes(text) ? 1 : [')', '}'].includes(text) ? -1 : 0;
  }
  return to;
}

/** If they are not closed, as far as the end of the line. */
function lengthOfBraces(tokens: Tokens): number {
  let ahead = 1;
  for (let depth = 1; depth > 0; ahead++) {
    const { text } = tokens.peek(ahead);
    const opensTerms =
      text === '{' &&
      TERMS.includes(tokens.peek(ahead + 1).text) &&
      tokens.peek(ahead + 2).text !== ':';
    if (opensTerms || text === '' || text === ':=') {
      let line = 1;
      while (line < ahead && !tokens.peek(line).first) line++;
      return line;
    }
    // A substitution has its `:=` in brackets.
    if (text === '(' || text === '[') ahead = tokens.closing(ahead) ?? ahead;
    depth += text === '{' ? 1 : text === '}' ? -1 : 0;
  }
  return ahead;
}

/** A bound alone is the function's, unless `do` follows. */
function seesLoop(tokens: Tokens): boolean {
  const { text } = tokens.peek(1);
  return (
    text === 'invariant' || (text === 'bound' && tokens.peek(lengthOfBraces(tokens)).text === 'do')
  );
}
