// The names that a text may use, with their definitions.
import { describeReason, LAWS, type Law } from '../../../../src/calculus/hints.ts';
import { printingFor } from '../../../../src/calculus/printing.ts';
import { isStep } from '../../../../src/course/grading/shelf.ts';
import { allCommands, assignedBy } from '../../../../src/language/command.ts';
import type { Declaration, Module, Routine } from '../../../../src/language/syntax.ts';
import { BUILT_IN } from '../../../../src/library/read.ts';
import { printExpression } from '../../../../src/syntax/gcl/write/print.ts';
import { lemmasFor } from '../../../../src/prover/lemmas.ts';
import { descriptionOf, notationLines } from '../../book/listing.ts';
import type { Name } from '../editor/completion.ts';
import { read, unlessRefused, type Reading } from './reading.ts';
import { specifierOf } from './respell.ts';
import type { Text } from './subject.ts';

const LAW: Readonly<Record<Law, string>> = {
  'empty range': '(Σi: n ≤ i < n: f(i)) = 0',
  'one point': '(Σi: n ≤ i < n + 1: f(i)) = f(n)',
  'split off': '(Σi: 0 ≤ i < n + 1: f(i)) = (Σi: 0 ≤ i < n: f(i)) + f(n)',
  'range split': '(Σi: 0 ≤ i < n: f(i)) = (Σi: 0 ≤ i < m: f(i)) + (Σi: m ≤ i < n: f(i))',
  distribution: '(MAX i: 0 ≤ i < n: f(i)) + c = (MAX i: 0 ≤ i < n: f(i) + c)',
  shift: '(Σi: 1 ≤ i < n + 1: f(i)) = (Σi: 0 ≤ i < n: f(i + 1))',
};

/**
 * Undefined if the text cannot be read. They serve both spellings, since the reader may switch and
 * make a slip before the other text has been read.
 */
export function names(text: Text): Name[] | undefined {
  const reading = unlessRefused(text.subject, () => read(text));
  if ('slips' in reading) return undefined;
  const { module, library, routines } = reading;
  // An exercise's own lemmas may give its answer away.
  const hidden = text.subject.kind === 'exercise' ? text.subject.exercise.lemmas : undefined;
  const lemmas = routines
    .flatMap((each) => lemmasFor(each, library, new Set([each])).triggered)
    .filter(({ at }) => library.get(at.path)?.text !== hidden);
  const all: Name[] = [
    ...routines.flatMap((each) => localsOf(each, module)),
    ...module.declarations.flatMap((each) => declared(each, module)),
    ...givenTo(reading).flatMap((given) =>
      given.declarations
        .filter((each) => each.kind !== 'use' && ('routine' in each ? each.routine : each).exported)
        .flatMap((each) => declared(each, given))
        .map((each) => ({ ...each, from: specifierOf(given.path) })),
    ),
    ...lemmas.map((each) => ({
      ...ofRoutine(each, library.get(each.at.path) as Module),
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

function givenTo({ module, library, unsaid }: Reading): Module[] {
  const paths = [...unsaid, ...module.uses.filter(isStep)];
  return [...new Set(paths)].flatMap((path) => library.get(path) ?? []);
}

function localsOf(routine: Routine, { text }: Module): Name[] {
  const { parameters, abbreviations, requires, body, at } = routine;
  const print = (formula: Parameters<typeof printExpression>[0]): string =>
    printExpression(formula, printingFor(routine));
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

function declared(declaration: Declaration, module: Module): Name[] {
  if (declaration.kind === 'use') return [];
  if (declaration.kind === 'routine') {
    const { routine } = declaration;
    return routine.role === 'program' ? [] : [ofRoutine(routine, module)];
  }
  const label = declaration.name;
  if (declaration.kind === 'constant')
    return [
      { label, kind: 'defined', definition: `${label} = ${printExpression(declaration.value)}` },
    ];
  const { type } = declaration;
  const shape = type.kind === 'record' ? `{ ${[...type.fields.keys()].join(', ')} }` : type.kind;
  return [{ label, kind: 'type', definition: `${label} = ${shape}` }];
}

function ofRoutine(routine: Routine, { path, text }: Module): Name {
  const lines = notationLines(
    routine.role === 'lemma' ? { ...routine, body: [], bound: undefined } : routine,
  );
  const inHints = describeReason({ kind: 'known', name: routine.name });
  const alias = inHints === routine.name ? '' : ` A hint may call it ${inHints}.`;
  return {
    label: routine.name,
    kind: routine.role === 'lemma' ? 'lemma' : 'function',
    definition: lines.map((line) => ' '.repeat(line.indent) + line.text).join('\n'),
    description: descriptionOf(routine, { [path]: text }) + alias,
  };
}
