// The top level of a file: imports, types, constants and functions.
import type * as js from '@babel/types';
import { mayBeInfinite } from '../../../language/expression.ts';
import { LIMITS } from '../../../language/limits.ts';
import { unfitToMemoise } from '../../../language/rules.ts';
import { SourceError } from '../../../language/source-error.ts';
import type { Declaration, Routine, Type } from '../../../language/syntax.ts';
import type { Exported, Exports, Load, ReadModule } from '../../../language/exports.ts';
import { link } from '../../../language/call-graph.ts';
import { refuseUnread } from './advice.ts';
import { readConstant, type Definer } from './constants.ts';
import { declareRoutine, type Declared, type FunctionNode } from './routines.ts';
import { BlockScope } from './scope.ts';
import type { Source } from './source.ts';
import { readType } from './types.ts';

/** `unread` are the names of declarations that were left out of the text. */
export function readModule(source: Source, load: Load, unread: readonly string[] = []): ReadModule {
  const scope = new BlockScope(source);
  const program = source.parse();
  if (program.interpreter) source.audit.take(program.interpreter);
  const statements = source.statementsOf(program).map((whole) => {
    const node = whole.type === 'ExportNamedDeclaration' ? (whole.declaration ?? whole) : whole;
    return { whole, node };
  });
  const declarations: Declaration[] = [];
  for (const { node } of statements) {
    if (node.type === 'ImportDeclaration')
      declarations.push(
        readImport(node, load(node.source.value, source.place(node.source)), scope),
      );
    if (node.type === 'TSInterfaceDeclaration' || node.type === 'TSTypeAliasDeclaration')
      declareType(node, scope);
  }
  for (const name of unread) {
    scope.bind(name, { kind: 'unread' });
    scope.types.delete(name);
  }

  // A type and a value may share a name, and only one of them be exported.
  const exported = { values: new Set<string>(), types: new Set<string>() };
  const declared: Declared[] = [];
  const memoised = new Map<Routine, FunctionNode>();
  for (const { whole, node } of statements) {
    const define: Definer = {
      value(id, binding) {
        // A constant read earlier may have taken these for JavaScript's own.
        const hidesInfinity =
          ['Infinity', 'Number'].includes(id.name) &&
          declarations.some((each) => each.kind === 'constant' && mayBeInfinite(each.value));
        if (id.name === 'Math' || id.name === 'Array' || hidesInfinity || scope.own(id.name))
          throw source.refuse(id, `The name \`${id.name}\` is taken.`);
        source.audit.take(id);
        scope.bind(id.name, binding);
        if (whole !== node) exported.values.add(id.name);
        if (binding.kind !== 'constant') return;
        const heading = { name: id.name, exported: whole !== node, at: source.place(whole) };
        declarations.push({ kind: 'constant', value: binding.value, ...heading });
      },
      routine(id, written, isMemoised) {
        if (declared.length === LIMITS.routines)
          throw source.refuse(id, `A file may have ${LIMITS.routines} functions. Split it.`);
        const { routine, readBody } = declareRoutine(id, written, whole, scope);
        declared.push({ routine, readBody });
        declarations.push({ kind: 'routine', routine, memoised: isMemoised, at: routine.at });
        if (isMemoised) memoised.set(routine, written);
        define.value(id, { kind: 'routine', routine });
      },
    };
    source.audit.take(whole, node);
    if (node.type === 'FunctionDeclaration' && node.id) define.routine(node.id, node, false);
    else if (node.type === 'VariableDeclaration' && node.kind === 'const' && !node.declare) {
      for (const declarator of node.declarations) readConstant(declarator, scope, define);
    } else if (node.type === 'TSInterfaceDeclaration' || node.type === 'TSTypeAliasDeclaration') {
      if (whole !== node) exported.types.add(node.id.name);
      const type = inLanguage(scope.types.get(node.id.name));
      const heading = { name: node.id.name, exported: whole !== node, at: source.place(whole) };
      if (type) declarations.push({ kind: 'type', type, ...heading });
    } else if (node.type !== 'ImportDeclaration' && node.type !== 'EmptyStatement') {
      const advice =
        'A file holds imports, types, constants and functions, with `export` before those that it exports.';
      throw source.refuse(whole, `${source.quote(whole)} is not supported. ${advice}`);
    }
  }

  for (const { readBody } of declared) readBody();
  const overlooked = source.audit.firstUnread(program);
  if (overlooked) throw refuseUnread(overlooked, source);
  const routines = declared.map(({ routine }) => routine);
  link(routines, 'typescript');
  for (const [routine, written] of memoised) {
    const reason = unfitToMemoise(routine);
    if (reason) throw source.refuse(written, reason);
  }
  return {
    routines,
    declarations: declarations.sort((x, y) => x.at.start - y.at.start),
    comments: source.comments,
    value: (name) => (exported.values.has(name) ? (scope.own(name) as Exported) : undefined),
    type: (name) => (exported.types.has(name) ? scope.types.get(name) : undefined),
  };
}

function readImport(node: js.ImportDeclaration, from: Exports, scope: BlockScope): Declaration {
  scope.source.audit.take(node.source);
  const names = node.specifiers.map((specifier) => {
    if (specifier.type !== 'ImportSpecifier' || specifier.imported.type !== 'Identifier') {
      throw scope.source.refuse(specifier, 'Import by name, as in `import { doOd } from …`.');
    }
    scope.source.audit.take(specifier, specifier.imported, specifier.local);
    const [name, local] = [specifier.imported.name, specifier.local.name];
    const onlyType = node.importKind === 'type' || specifier.importKind === 'type';
    const [value, type] = [from.value(name), from.type(name)];
    if (!value && !type)
      throw scope.source.refuse(
        specifier,
        `${scope.source.quote(node.source)} does not export \`${name}\`.`,
      );
    if (value && !onlyType) scope.bind(local, value);
    if (type) scope.types.set(local, type);
    return { name, local };
  });
  const at = scope.source.place(node);
  return { kind: 'use', specifier: node.source.value, path: from.path, names, at };
}

/** A type that the language lacks, such as `string`, is refused only where it is used. */
function inLanguage(resolve: (() => Type) | undefined): Type | undefined {
  try {
    return resolve?.();
  } catch (error) {
    if (error instanceof SourceError) return undefined;
    throw error;
  }
}

function declareType(
  node: js.TSInterfaceDeclaration | js.TSTypeAliasDeclaration,
  scope: BlockScope,
): void {
  if (scope.types.has(node.id.name))
    throw scope.source.refuse(node.id, `The type \`${node.id.name}\` is declared twice.`);
  scope.source.audit.erase(node);
  let state: Type | 'unread' | 'reading' = 'unread';
  scope.types.set(node.id.name, () => {
    if (state === 'reading')
      throw scope.source.refuse(node.id, `The type \`${node.id.name}\` may not contain itself.`);
    if (state !== 'unread') return state;
    state = 'reading';
    try {
      // An object of its own, by which the name is found again.
      return (state = { ...readType(node, scope) });
    } finally {
      if (state === 'reading') state = 'unread';
    }
  });
}
