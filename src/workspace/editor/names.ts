// The names that a text may use, with their definitions.
import { describeReason, LAWS, type Law } from '../../calculus/hints.ts';
import { printingFor } from '../../calculus/printing.ts';
import { allCommands, assignedBy } from '../../language/command.ts';
import type { Declaration, Expression, Library, Module, Routine } from '../../language/syntax.ts';
import { behind } from '../../language/written.ts';
import { BUILT_IN } from '../../library/contracts.ts';
import { lemmasFor } from '../../prover/index.ts';
import { printExpression } from '../../syntax/gcl/write/print.ts';
import { descriptionOf, listingOf, type Conventions } from '../print/listing.ts';

export interface Name {
  readonly label: string;
  /** A law, and a lemma that is only of the kind `hint`, can be named in a hint alone. */
  readonly kind:
    'variable' | 'defined' | 'function' | 'lemma' | 'type' | 'hint' | 'law' | 'built in';
  readonly definition?: string;
  readonly description?: string;
  /** Where TypeScript imports it from. */
  readonly from?: string;
}

export interface NameOptions {
  readonly conventions: Conventions;
  /** The modules whose exports are offered, by path, each with how TypeScript imports it. */
  readonly given: ReadonlyMap<string, string>;
  /** The path of a file whose lemmas are not to be shown. */
  readonly hidden?: string;
}

const LAW: Readonly<Record<Law, string>> = {
  'empty range': '(Σi: n ≤ i < n: f(i)) = 0',
  'one point': '(Σi: n ≤ i < n + 1: f(i)) = f(n)',
  'split off': '(Σi: 0 ≤ i < n + 1: f(i)) = (Σi: 0 ≤ i < n: f(i)) + f(n)',
  'range split': '(Σi: 0 ≤ i < n: f(i)) = (Σi: 0 ≤ i < m: f(i)) + (Σi: m ≤ i < n: f(i))',
  distribution: '(MAX i: 0 ≤ i < n: f(i)) + c = (MAX i: 0 ≤ i < n: f(i) + c)',
  'constant term': '(Σi: 0 ≤ i < n: c) = n · c',
  'term split': '(Σi: 0 ≤ i < n: f(i) + g(i)) = (Σi: 0 ≤ i < n: f(i)) + (Σi: 0 ≤ i < n: g(i))',
  'de Morgan': '¬(∀i: 0 ≤ i < n: B(i)) ≡ (∃i: 0 ≤ i < n: ¬B(i))',
  interchange:
    '(Σi: 0 ≤ i < m: (Σj: 0 ≤ j < n: f(i, j))) = (Σj: 0 ≤ j < n: (Σi: 0 ≤ i < m: f(i, j)))',
  trading: '(∀i: 0 ≤ i < n ∧ B(i): C(i)) ≡ (∀i: 0 ≤ i < n: B(i) ⇒ C(i))',
  nesting: '(Σi, j: 0 ≤ i < j < n: f(i, j)) = (Σj: 0 ≤ j < n: (Σi: 0 ≤ i < j: f(i, j)))',
  'definition of #': '(#i: 0 ≤ i < n: B(i)) = (Σi: 0 ≤ i < n: #(B(i)))',
  instantiation: '0 ≤ k < n ∧ (∀i: 0 ≤ i < n: B(i)) ⇒ B(k)',
  witness: '0 ≤ k < n ∧ B(k) ⇒ (∃i: 0 ≤ i < n: B(i))',
  shift: '(Σi: 1 ≤ i < n + 1: f(i)) = (Σi: 0 ≤ i < n: f(i + 1))',
};

/**
 * What the routines, which are in `module`, may name. The list serves both spellings, so it is still
 * of use if the text is translated and then cannot be read.
 */
export function namesFor(
  { library, module, routines }: { library: Library; module: Module; routines: readonly Routine[] },
  { conventions, given, hidden }: NameOptions,
): Name[] {
  const moduleAt = (path: string): Module => library.get(path) as Module;
  const lemmas = routines
    .flatMap((each) => lemmasFor(each, library, new Set([each])).triggered)
    .filter(({ at }) => at.path !== hidden);
  const all: Name[] = [
    ...routines.flatMap((each) => localsOf(each, module)),
    ...module.declarations.flatMap((each) => declared(each, module, conventions)),
    ...[...given].flatMap(([path, from]) =>
      moduleAt(path)
        .declarations.filter(isExported)
        .flatMap((each) => declared(each, moduleAt(path), conventions))
        .map((each) => ({ ...each, from })),
    ),
    ...lemmas.map((each) => ({
      ...ofRoutine(each, moduleAt(each.at.path), conventions),
      kind: 'hint' as const,
    })),
    ...LAWS.map((label): Name => ({ label, kind: 'law', definition: LAW[label] })),
    ...BUILT_IN.map((label): Name => ({
      label,
      kind: 'built in',
      from: 'feijen-post-office/contracts',
    })),
  ];
  return all.filter(({ label }, i) => all.findIndex((other) => other.label === label) === i);
}

function isExported(declaration: Declaration): boolean {
  if (declaration.kind === 'use') return false;
  return ('routine' in declaration ? declaration.routine : declaration).exported;
}

function localsOf(routine: Routine, { text }: Module): Name[] {
  const { parameters, abbreviations, requires, body, at } = routine;
  const print = (formula: Expression): string => printExpression(formula, printingFor(routine));
  const commands = allCommands(body);
  const stated = [
    ...requires,
    ...commands.flatMap((each) => (each.kind === 'do' ? each.invariant : [])),
  ];
  // A named relation that nothing uses yet is only in the text.
  const lines = at.path.endsWith('.gcl') ? text.slice(at.start, at.end) : '';
  const relations = [
    ...[...lines.matchAll(/^(\p{L}[\p{L}\d_]*): (.*)/gmu)].map(([, name, rest]) => [name, rest]),
    ...stated
      .filter(({ name, condition }) => /^\w+$/.test(name) && !print(condition).startsWith(name))
      .map(({ name, condition }) => [name, print(condition)]),
  ];
  const fields = parameters.flatMap(({ type }) =>
    type.kind === 'record' ? [...type.fields.keys()] : [],
  );
  const variables = [...parameters, ...commands.flatMap(assignedBy)].map(({ name }) => name);
  return [
    ...relations.map(([label, rest]): Name => ({
      label,
      kind: 'defined',
      definition: `${label}: ${rest}`,
    })),
    ...[...abbreviations]
      .map(([label, value]): Name => ({
        label,
        kind: 'defined',
        definition: `${label} = ${print(value)}`,
      }))
      .filter(({ label }) => !fields.includes(label)),
    ...[...variables, ...fields]
      .filter((label) => /^\w+$/.test(label))
      .map((label): Name => ({ label, kind: 'variable' })),
  ];
}

function declared(declaration: Declaration, module: Module, conventions: Conventions): Name[] {
  if (declaration.kind === 'use') return [];
  if (declaration.kind === 'routine') {
    const { routine } = declaration;
    return routine.role === 'program' ? [] : [ofRoutine(routine, module, conventions)];
  }
  const label = declaration.name;
  if (declaration.kind === 'constant')
    return [
      {
        label,
        kind: 'defined',
        definition: `${label} = ${printExpression(behind(label, declaration.value))}`,
      },
    ];
  const { type } = declaration;
  const shape = type.kind === 'record' ? `{ ${[...type.fields.keys()].join(', ')} }` : type.kind;
  return [{ label, kind: 'type', definition: `${label} = ${shape}` }];
}

function ofRoutine(routine: Routine, { text }: Module, conventions: Conventions): Name {
  const lines = listingOf(
    routine.role === 'lemma' ? { ...routine, body: [], bound: undefined } : routine,
    conventions,
  );
  const inHints = describeReason({ kind: 'known', name: routine.name });
  const alias = inHints === routine.name ? '' : ` A hint may call it ${inHints}.`;
  return {
    label: routine.name,
    kind: routine.role === 'lemma' ? 'lemma' : 'function',
    definition: lines.join('\n'),
    description: descriptionOf(routine, text) + alias,
  };
}
