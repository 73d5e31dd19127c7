import { join } from 'node:path';
import { compileFunction } from 'node:vm';
import ts from 'typescript';
import * as contracts from '../../src/contracts/index.ts';
import { allCommands, assignedBy } from '../../src/language/command.ts';
import { conjuncts, mapChildren } from '../../src/language/expression.ts';
import { intervalOf, overInterval } from '../../src/language/intervals.ts';
import { contractOf } from '../../src/language/routine.ts';
import { describeType } from '../../src/language/types.ts';
import { memoryHost } from '../../src/library/host.ts';
import { readLibrary } from '../../src/library/read.ts';
import { translate } from '../../src/library/translate.ts';
import { printExpression } from '../../src/syntax/gcl/write/print.ts';
import { printMeaning } from '../support/meaning.ts';
import { ROOT } from '../support/feijen.ts';

export const translated = (path, files) => translate(path, memoryHost(files)).text;
export const toTypeScript = (text) => translated('f.gcl', { 'f.gcl': text });
export const toNotation = (text) => translated('f.ts', { 'f.ts': text });

const libraries = new WeakMap();

/** Each of the files is read once. */
export function moduleOf(path, files) {
  const options = { lemmas: false, base: libraries.get(files) };
  libraries.set(files, readLibrary([path], memoryHost(files), options));
  return libraries.get(files).get(path);
}

/** What a module means, without its places, and with `const { a } = office` written out. */
export function meaningOf(path, files) {
  return moduleOf(path, files).routines.map(meaningOfRoutine);
}

function meaningOfRoutine(routine) {
  const assigned = allCommands(routine.body).flatMap(assignedBy);
  const aliases = new Map();
  const isAlias = (name, value) =>
    value.kind === 'field' && value.name === name && routine.parameters.includes(value.record);
  const plain = (x) => {
    if (x.kind === 'variable') return aliases.get(x.name) ?? x;
    return mapChildren(x.kind === 'quantified' ? overInterval(intervalOf(x)) : x, plain);
  };
  const text = (x) => x && printMeaning(plain(x));
  const kept = (pairs) =>
    pairs.flatMap(([name, value, isConstant = true]) => {
      if (!isConstant || !isAlias(name, value)) return [[name, text(value)]];
      aliases.set(name, value);
      return [];
    });
  // A condition such as `paired(office)` may or may not go by the name of its function.
  const relations = (list) =>
    list.flatMap(({ name, condition }) =>
      name === printExpression(condition) || name === condition.callee?.name
        ? conjuncts(condition).map(text)
        : `${name}: ${text(condition)}`,
    );
  const commands = (list) => list.flatMap(command);
  const command = (each) => {
    if (each.kind === 'assign') {
      const once = (target) => assigned.indexOf(target) === assigned.lastIndexOf(target);
      const pairs = kept(each.targets.map((x, i) => [x.name, each.values[i], once(x)]));
      return pairs.length > 0 ? { pairs } : [];
    }
    return {
      kind: each.kind,
      twoWay: each.twoWay,
      value: text(each.value ?? each.call),
      changes: each.changes?.map(({ name }) => name).sort(),
      invariant: each.invariant && relations(each.invariant),
      bound: text(each.bound?.value),
      alternatives: each.alternatives?.map(({ guard, body }) => [text(guard), commands(body)]),
      steps: each.steps?.map(({ left, link, hint, mentioned, right }) => [
        [text(left), link, text(right)],
        [hint, ...mentioned.keys()],
      ]),
    };
  };
  // With no contract, it is all one whether constants stand before the body or in it.
  const leading =
    contractOf(routine).length === routine.abbreviations.size && routine.role === 'definition'
      ? routine.body.findIndex(({ kind }) => kind !== 'assign')
      : 0;
  const abbreviations = [
    ...kept([...routine.abbreviations]),
    ...commands(routine.body.slice(0, leading)).flatMap(({ pairs }) => pairs),
  ];
  aliases.set(routine.result.name, { ...routine.result, name: '(result)', written: undefined });
  const ensures = relations(routine.ensures);
  aliases.delete(routine.result.name);
  const { name, role, ghost, exported, parameters, result } = routine;
  return {
    heading: [name, role, ghost, exported, describeType(result.type)],
    parameters: parameters.map((each) => [each.name, describeType(each.type)]),
    abbreviations,
    terms: [relations(routine.requires), ensures, relations(routine.exactIf)],
    aids: [text(routine.bound?.value), routine.trigger.map(text)],
    body: commands(routine.body.slice(leading)),
  };
}

/** The exports of a module that imports only the contracts, as JavaScript runs them. */
export function natively(text) {
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 };
  const exports = {};
  compileFunction(ts.transpile(text, compilerOptions), ['exports', 'require'])(
    exports,
    () => contracts,
  );
  return exports;
}

/** What TypeScript's compiler has against these files, by their paths in the package. */
export function typeErrors(files) {
  const texts = new Map(Object.entries(files).map(([path, text]) => [join(ROOT, path), text]));
  const options = {
    strict: true,
    noUnusedLocals: true,
    noEmit: true,
    allowImportingTsExtensions: true,
    skipLibCheck: true,
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.Preserve,
    lib: ['lib.es2023.d.ts'],
    types: [],
    paths: { 'feijen-post-office/contracts': [join(ROOT, 'src/contracts/index.ts')] },
  };
  const host = ts.createCompilerHost(options);
  const { readFile, fileExists } = host;
  host.readFile = (path) => texts.get(path) ?? readFile(path);
  host.fileExists = (path) => texts.has(path) || fileExists(path);
  const program = ts.createProgram([...texts.keys()], options, host);
  return [...texts.keys()].flatMap((path) => {
    const file = program.getSourceFile(path);
    const found = [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ];
    return found.map((each) => ts.formatDiagnostic(each, host));
  });
}
