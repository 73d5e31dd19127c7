// A module in Feijen's notation.
import { writtenArrays } from '../../../language/command.ts';
import { operation } from '../../../language/expression.ts';
import { mapExtremes, withUnits } from '../../../language/extremes.ts';
import { KEYWORDS, TERMS } from '../../../language/keywords.ts';
import { contractOf } from '../../../language/routine.ts';
import { EXTENDED } from '../../../language/syntax.ts';
import type { Bound, Library, Loop, Module } from '../../../language/syntax.ts';
import type { Relation, Routine, Type } from '../../../language/syntax.ts';
import { elementOf, isRow, isTuple } from '../../../language/types.ts';
import { noted } from '../../../language/written.ts';
import { takesIndices } from '../read/arrays.ts';
import { FUNCTIONS } from '../read/built-ins.ts';
import { isReserved } from '../read/lexer.ts';
import { braced, commandsText } from './print-commands.ts';
import { expressionText, listed } from './print.ts';
import { TYPE_NAMES } from '../read/records.ts';
import { hasComments, placeOfField, withComments } from '../../writing/comments.ts';
import {
  group,
  indent,
  joined,
  layOut,
  mark,
  NEWLINE,
  paragraphs,
  SPACE,
} from '../../writing/layout.ts';
import type { Doc } from '../../writing/layout.ts';
import {
  headingOf,
  ModuleNames,
  type Own,
  type NameRules,
  type Use,
} from '../../writing/module-names.ts';
import {
  renameRoutine,
  returnedVariable,
  renameInConstant,
  type RenamedRoutine,
} from '../../writing/rename.ts';
import { partsOfRoutine, stepsOf } from '../../writing/parts.ts';

/** Words that are names to the lexer, but not everywhere to the parser. */
const AVOIDED: ReadonlySet<string> = new Set([
  ...TERMS,
  ...KEYWORDS.filter((word) => !['use', 'type', 'end'].includes(word)),
  ...'quot forall exists SUM MAX MIN ARRAY Math var for function'.split(' '),
]);

function rulesFor({ routines }: Module): NameRules {
  // Where it begins a line of a calculation, `end` closes it.
  const calculates = routines.some((routine) => stepsOf(routine).length > 0);
  const likeElements = routines.flatMap(builtInsLikeElements);
  const spelt = routines.flatMap(speltExtremes);
  return {
    kind: 'notation',
    word: (name) => name.normalize('NFKC').replace(/[^\p{L}\d_$]|^Σ|^(?=\d)/gu, '_'),
    isReserved: (word, role) =>
      isReserved(word) ||
      AVOIDED.has(word) ||
      likeElements.includes(word) ||
      spelt.includes(word) ||
      (calculates && word === 'end' && role !== 'field') ||
      (role === 'type' ? TYPE_NAMES.includes(word) : role === 'other' && FUNCTIONS.includes(word)),
  };
}

/** Where MAX would ask less than `maximum` does, the notation has `maximum(from, to, (i) => …)` too. */
function withExtremesSpelt(routine: RenamedRoutine): RenamedRoutine {
  return mapExtremes(withUnits(routine), EXTENDED, (each) =>
    each.nonEmpty ? noted(each, { sign: each.quantifier }) : each,
  );
}

function speltExtremes(routine: Routine): string[] {
  return partsOfRoutine(withUnits(routine)).flatMap((part) =>
    part.kind === 'quantified' && part.nonEmpty ? part.quantifier : [],
  );
}

/** Beside a field `abs` that is an array, abs(x) could be its element. */
function builtInsLikeElements(routine: Routine): string[] {
  const records = routine.parameters.flatMap(({ type }) => (type.kind === 'record' ? type : []));
  return partsOfRoutine(routine).flatMap((part) => {
    if (part.kind !== 'operation' || !['max', 'min', 'abs'].includes(part.operator)) return [];
    const { operator, operands } = part;
    const fits = records.some(({ fields }) => takesIndices(fields.get(operator), operands.length));
    return fits ? operator : [];
  });
}

/** The library holds the modules that it imports. Those at the `implicit` paths need no `use`. */
export function writeNotation(
  module: Module,
  library: Library,
  implicit: readonly string[],
): string {
  const names = new ModuleNames(module, library, rulesFor(module));
  const own = module.declarations.filter((each) => each.kind !== 'use');
  const firstRoutine = own.findIndex(({ kind }) => kind === 'routine');
  const texts = own.map((declaration, position): Doc => {
    const { exported } = headingOf(declaration);
    // After a function, a bare `con` would be one of that function's.
    const isLate = declaration.kind === 'constant' && 0 <= firstRoutine && firstRoutine < position;
    const access = !exported ? 'private ' : isLate ? 'public ' : '';
    return [mark(declaration.at), access, declared(declaration, module, names)];
  });
  const uses = module.declarations.filter((each) => each.kind === 'use');
  const renames = (use: Use): boolean => names.importedBy(use).some((x) => x.name !== x.local);
  const heads = uses
    .filter((use) => use.path !== undefined && (!implicit.includes(use.path) || renames(use)))
    .map((use) => useText(use, names));
  return withComments(layOut(paragraphs(heads, own, texts)), module);
}

function useText(use: Use, names: ModuleNames): Doc {
  const list = names
    .importedBy(use)
    .map(({ name, local }) => (name === local ? name : `${name} as ${local}`));
  const filled = list.map((item, i) => (i === 0 ? item : [',', group(SPACE, item)]));
  return [mark(use.at), `use ${JSON.stringify(use.specifier)} { `, indent(3, filled), ' }'];
}

function declared(declaration: Own, module: Module, names: ModuleNames): Doc {
  if (declaration.kind === 'routine') {
    const text = routineText(
      withConstants(withExtremesSpelt(renameRoutine(declaration.routine, names))),
      names,
    );
    return [declaration.memoised ? 'memoised ' : '', text];
  }
  if (declaration.kind === 'constant') {
    const name = names.given(declaration);
    return [`con ${name} = `, expressionText(renameInConstant(name, declaration.value, names))];
  }
  const { type } = declaration;
  const head = `type ${names.given(declaration)} = `;
  if (type.kind !== 'record' || isTuple(type) || !hasComments(declaration, module))
    return [head, structure(type, names)];
  const fields = [...type.fields].map(([name, field]) => [
    [NEWLINE, mark(placeOfField(name, declaration, module))],
    typed(names.field(name), field, names),
  ]);
  return [head, '{', indent(3, joined(fields, ',')), NEWLINE, '}'];
}

/** What has no type is an integer. */
function typed(name: string, type: Type, names: ModuleNames): Doc {
  const text = names.ofType(type) ?? structure(type, names);
  return text === 'integer' ? name : [name, ': ', text];
}

function structure(type: Type, names: ModuleNames): Doc {
  if (type.kind === 'array') {
    const [word, row] = isRow(type) ? ['array', type] : ['matrix', elementOf(type)];
    return elementOf(row).kind === 'boolean' ? `${word} of boolean` : word;
  }
  if (type.kind !== 'record') return type.kind;
  if (isTuple(type)) {
    const parts = [...type.fields.values()].map((x) => names.ofType(x) ?? structure(x, names));
    return ['(', listed(parts), ')'];
  }
  const fields = [...type.fields].map(([name, field]) => typed(names.field(name), field, names));
  return ['{ ', listed(fields), ' }'];
}

/** With no contract, constants and then a value are a definition. */
function withConstants(routine: RenamedRoutine): RenamedRoutine {
  const { body, role, cycle } = routine;
  const assignments = body.filter((command) => command.kind === 'assign');
  const pairs = assignments.flatMap(({ targets, values }) =>
    targets.map(({ name }, i) => [name, values[i]] as const),
  );
  const abbreviations = new Map(pairs);
  const isPlain =
    role === 'definition' &&
    cycle.size === 0 &&
    contractOf(routine).length === 0 &&
    writtenArrays(body).size === 0 &&
    assignments.length === body.length - 1 &&
    body.at(-1)?.kind === 'return' &&
    abbreviations.size === pairs.length;
  return isPlain ? { ...routine, abbreviations, body: body.slice(-1) } : routine;
}

function routineText(routine: RenamedRoutine, names: ModuleNames): Doc {
  const { name, result, body, ghost } = routine;
  const parameters = listed(routine.parameters.map((x) => typed(x.name, x.type, names)));
  const constants = [...routine.abbreviations].map(([constant, value]) => [
    `con ${constant} = `,
    expressionText(value),
  ]);
  const trigger = routine.trigger.map((call) => [mark(call.at), expressionText(call)]);
  const ensures = stated('ensures', routine.ensures);
  const requires = [...stated('requires', routine.requires), ...stated('exactIf', routine.exactIf)];
  const aids = [
    ...bounded(routine.bound),
    ...(trigger.length > 0 ? [['trigger ', listed(trigger)]] : []),
  ];
  const inBraces = (...terms: readonly Doc[]): Doc[] => (terms.length > 0 ? [braced(terms)] : []);

  const [only] = body;
  const isOneExpression = body.length === 1 && only.kind === 'return' && only.value;
  if (
    isOneExpression &&
    routine.changes.length === 0 &&
    (ensures.length === 0 || result.name === 'result')
  ) {
    // A condition or a number shows its type. A recursion may need to be told.
    const isPlain = result.type.kind === 'boolean' && routine.cycle.size === 0;
    const type = isPlain && !names.knows(result.type) ? '' : typed('', result.type, names);
    const terms = [...constants, ...inBraces(...requires, ...ensures, ...aids)];
    const value = [mark(only.at), '= ', expressionText(isOneExpression)];
    const gap = constants.length > 0 ? NEWLINE : SPACE;
    const rest = indent(3, gap, joined([...terms, value], gap));
    return group(`define ${name}(`, parameters, ')', type, rest);
  }

  const statements = returnedVariable(routine) ? body.slice(0, -1) : body;
  const options = {
    terms: ({ invariant, bound }: Loop): Doc[] => [
      ...stated('invariant', invariant),
      ...bounded(bound),
    ],
    asserted: (relations: readonly Relation[]): Doc[] => stated('', relations),
  };
  const commands: Doc[] = ghost && body.length === 0 ? [] : [commandsText(statements, options)];
  const returns =
    result.type.kind === 'void' ? '' : [' returns ', typed(result.name, result.type, names)];
  const heading = [`${ghost ? 'lemma' : 'program'} ${name}(`, parameters, ')', returns];
  // A bound just before `do` would be the loop's.
  const [first] = statements;
  if (routine.bound && first?.kind === 'do' && !first.bound && first.invariant.length === 0)
    commands.unshift('skip;');
  const parts = ghost
    ? [...inBraces(...requires), ...inBraces(...ensures), ...inBraces(...aids), ...commands]
    : [...inBraces(...requires, ...aids), ...commands, ...inBraces(...ensures)];
  return joined([heading, ...constants, ...parts], NEWLINE);
}

/** Those without a name are joined by ∧. One with a name reaches as far as the next semicolon. */
function stated(term: string, relations: readonly Relation[]): Doc[] {
  const runs: Relation[][] = [];
  relations.forEach((relation, position) => {
    if (!relation.name && relations[position - 1]?.name === '')
      runs[runs.length - 1].push(relation);
    else runs.push([relation]);
  });
  return runs.map((run, position) => {
    const [{ name, condition }] = run;
    const whole = run.length > 1 ? operation('and', ...run.map((x) => x.condition)) : condition;
    const head = [term && (position === 0 || !name) ? `${term} ` : '', name && `${name}: `];
    return [run.map(({ at }) => mark(at)), head, expressionText(whole)];
  });
}

function bounded(bound: Bound | undefined): Doc[] {
  return bound ? [[mark(bound.at), 'bound ', expressionText(bound.value)]] : [];
}
