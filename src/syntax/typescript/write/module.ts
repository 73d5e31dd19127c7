// A module in TypeScript.
import { withoutUnits } from '../../../language/extremes.ts';
import { typeOf, variable } from '../../../language/expression.ts';
import type {
  Command,
  Declaration,
  Expression,
  Library,
  Module,
} from '../../../language/syntax.ts';
import { holdsArray, isTuple } from '../../../language/types.ts';
import { hasComments, placeOfField, withComments } from '../../writing/comments.ts';
import { flat, layOut, mark, NEWLINE, paragraphs, type Doc } from '../../writing/layout.ts';
import { headingOf, ModuleNames, type NameRules, type Use } from '../../writing/module-names.ts';
import type { TargetAndValue } from '../../writing/parts.ts';
import {
  placeholder,
  renameRoutine,
  renameInConstant,
  type RenamedRoutine,
} from '../../writing/rename.ts';
import { block, Commands } from './commands.ts';
import { called, enclosed, Expressions, quoted } from './expressions.ts';

const RESERVED: ReadonlySet<string> = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval
  export extends false finally for function if implements import in instanceof interface let new
  null package private protected public return static super switch this throw true try typeof var
  void while with yield undefined NaN Infinity Math Array globalThis __proto__`.split(/\s+/),
);

const RESERVED_TYPES: ReadonlySet<string> = new Set(
  'any bigint boolean infer keyof never number object readonly string symbol unique unknown'.split(
    ' ',
  ),
);

const TYPESCRIPT: NameRules = {
  kind: 'typescript',
  word: (name) => name.normalize('NFKC').replace(/[^\p{ID_Continue}$]|^(?=\d)/gu, '_'),
  isReserved: (word, role) =>
    (role !== 'field' && RESERVED.has(word)) || (role === 'type' && RESERVED_TYPES.has(word)),
};

const OF_MATH = ['abs', 'max', 'min'];

/** A TypeScript file cannot import one in the notation, so it imports the translation of that. */
export function translatedSpecifier(specifier: string): string {
  return specifier.replace(/\.gcl$/i, '.ts');
}

/**
 * The library holds the modules that it uses. An `optional` import is left out if nothing comes from
 * it. Beside the contracts that it uses, it imports those in `alsoImport`.
 */
export function writeTypeScript(
  module: Module,
  library: Library,
  optional: readonly Declaration[],
  alsoImport: readonly string[],
): string {
  const names = new ModuleNames(module, library, TYPESCRIPT);
  const routines = new Map(
    module.routines.map((routine) => [routine, withoutUnits(renameRoutine(routine, names))]),
  );
  const words = new Set([...routines.values()].flatMap((routine) => [...routine.words]));
  const expressions = new Expressions(names, words);
  const own = module.declarations.filter((each) => each.kind !== 'use');
  const texts = own.map((declaration): Doc => {
    const { exported } = headingOf(declaration);
    const head = [mark(declaration.at), exported ? 'export ' : ''];
    if (declaration.kind === 'type')
      return [head, typeText(declaration, module, names, expressions)];
    if (declaration.kind === 'routine') {
      const routine =
        routines.get(declaration.routine) ?? renameRoutine(declaration.routine, names);
      return [head, routineText(routine, declaration.memoised, expressions)];
    }
    const [{ value }, name] = [declaration, names.given(declaration)];
    const [type, text] = [
      expressions.type(typeOf(value)),
      expressions.text(renameInConstant(name, value, names)),
    ];
    return [head, `const ${name}: `, type, ' = ', text, ';'];
  });

  for (const name of alsoImport) expressions.builtin(name);
  const builtins = [...expressions.builtins].sort(([x], [y]) => (x < y ? -1 : 1));
  const contracts = builtins.filter(([name]) => !OF_MATH.includes(name));
  const ofMath = OF_MATH.filter((name) => expressions.builtins.has(name));
  const uses = module.declarations
    .filter((each) => each.kind === 'use')
    .filter((use) => !optional.includes(use) || names.importedBy(use).length > 0);
  const ofContracts = importText(
    contracts.map(([name, local]) => renamed(name, local)),
    'feijen-post-office/contracts',
  );
  const imports = [
    // A starter's long list stays on one line, out of the student's way.
    ...(contracts.length > 0 ? [alsoImport.length > 0 ? flat(ofContracts) : ofContracts] : []),
    ...uses.filter(({ path }) => path !== undefined).map((use) => useText(use, names)),
  ];
  if (ofMath.length > 0)
    imports.push([imports.length > 0 ? NEWLINE : '', `const { ${ofMath.join(', ')} } = Math;`]);
  return withComments(layOut(paragraphs(imports, own, texts)), module);
}

function renamed(name: string, local: string): string {
  return name === local ? name : `${name} as ${local}`;
}

function importText(items: readonly string[], specifier: string): Doc {
  return ['import ', enclosed('{', items, '}'), ` from ${quoted(specifier)};`];
}

function useText(use: Use, names: ModuleNames): Doc {
  const items = names
    .importedBy(use)
    .sort((x, y) => Number(x.isType) - Number(y.isType))
    .map(({ name, local, isType }) => (isType ? 'type ' : '') + renamed(name, local));
  return [mark(use.at), importText(items, translatedSpecifier(use.specifier))];
}

function typeText(
  declaration: Extract<Declaration, { kind: 'type' }>,
  module: Module,
  names: ModuleNames,
  expressions: Expressions,
): Doc {
  const { type } = declaration;
  if (type.kind !== 'record' || isTuple(type))
    return [`type ${names.given(declaration)} = `, expressions.structure(type), ';'];
  const fields = [...type.fields].map(([name, field]) => [
    hasComments(declaration, module) ? mark(placeOfField(name, declaration, module)) : '',
    [`readonly ${names.field(name)}: `, expressions.type(field), ';'],
  ]);
  return [`interface ${names.given(declaration)} `, block(fields)];
}

function routineText(routine: RenamedRoutine, memoised: boolean, expressions: Expressions): Doc {
  const parameters = routine.parameters.map(({ name, type }) => [
    name,
    ': ',
    routine.changes.some((each) => each.name === name)
      ? expressions.changeable(type)
      : expressions.type(type),
  ]);
  const signature = [enclosed('(', parameters, ')'), ': ', expressions.type(routine.result.type)];
  const body = block(bodyOf(routine, expressions));
  if (!memoised) return [`function ${routine.name}`, signature, ' ', body];
  return [
    `const ${routine.name} = ${expressions.builtin('memoised')}(`,
    signature,
    ' => ',
    body,
    ');',
  ];
}

/** Short terms share their line with the call of `contract`. */
const SHORT_TERMS = 66;

function bodyOf(routine: RenamedRoutine, expressions: Expressions): Doc[] {
  const { result, ghost, trigger, parameters, changes } = routine;
  const holders = parameters.filter(({ type }) => holdsArray(type));
  const reads = holders.filter((each) => !changes.includes(each));
  const isVoid = result.type.kind === 'void';
  // TypeScript does not know that an endless loop or a failed guard never gets to the end.
  const unreached: Command = { kind: 'return', value: placeholder(result.type), at: routine.at };
  const body = isVoid || returns(routine.body) ? routine.body : [...routine.body, unreached];
  const commands = new Commands(body, routine.parameters, expressions);
  const constants = constantsOf(routine, commands).map((pairs) => [
    commands.assignments.declaration(pairs),
    ';',
  ]);
  const ensures = commands.stated('ensures', routine.ensures, result.name);
  const claims = [
    ...commands.stated('requires', routine.requires),
    ...(ghost && ensures.length === 0 ? ['ensures: {}'] : ensures),
    ...commands.stated('exactIf', routine.exactIf),
    ...(changes.length > 0 && holders.length > 1
      ? [...commands.shown(changes, 'changes'), ...commands.shown(reads, 'reads')]
      : []),
    ...commands.bounded(routine.bound),
    ...(trigger.length > 0
      ? [['trigger: () => ', enclosed('[', expressions.list(trigger), ']')]]
      : []),
  ];
  if (claims.length === 0) return [...constants, ...commands.statements(body, changes)];

  const terms = enclosed('{', [...claims, ...commands.shown(routine.parameters)], '}');
  const opening = `${isVoid ? '' : 'return '}${expressions.builtin(ghost ? 'lemma' : 'contract')}`;
  if (ghost && body.length === 0) return [...constants, [opening, '(', terms, ');']];
  const [only] = body;
  const value = body.length === 1 && only.kind === 'return' && only.value;
  const run = value
    ? [mark(only.at), expressions.arrow(value)]
    : ['() => ', block(commands.statements(body, changes))];
  const isShort = !value && flat(terms).length <= SHORT_TERMS;
  const call = isShort ? [opening, '(', terms, ', ', run, ')'] : called(opening, [terms, run]);
  return [...constants, [call, ';']];
}

/** The fields that go by their own names, and then the routine's constants, a record to a line. */
function constantsOf(
  { fields, abbreviations }: RenamedRoutine,
  { assignments }: Commands,
): TargetAndValue[][] {
  const named = [...fields].map(([name, record]): [string, Expression] => [
    name,
    { kind: 'field', record, name },
  ]);
  const lines: TargetAndValue[][] = [];
  for (const [name, value] of [...named, ...abbreviations]) {
    const [pair, last] = [{ target: variable(name, typeOf(value)), value }, lines.at(-1)];
    if (last && assignments.areOfOneRecord(last[0].value, value)) last.push(pair);
    else lines.push([pair]);
  }
  return lines;
}

function returns(commands: readonly Command[]): boolean {
  return commands.some(
    (command) =>
      command.kind === 'return' ||
      (command.kind === 'if' &&
        command.twoWay &&
        command.alternatives.every(({ body }) => returns(body))),
  );
}
