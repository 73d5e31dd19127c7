// The texts in Feijen's notation that the chapters quote. They are the docs' samples.
import { allCommands } from '../../../src/language/command.ts';
import type { Calculation, Module, Routine } from '../../../src/language/syntax.ts';
import type { FunctionVerdict, Verdict } from '../../../src/workspace/verdicts.ts';
import {
  withoutErrors,
  type ProofOptions,
  type Reading,
} from '../../../src/workspace/workspace.ts';
import { workspace } from './workspace.ts';

const FOLDER = 'docs/samples/';

const found = import.meta.glob<string>('../../../docs/samples/*.gcl', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** A sample, or something made from one, as it was read. */
export interface Sample extends Module {
  readonly reading: Reading;
}

/** By its file's name, without the ending. */
export function sampleNamed(name: string): Sample {
  const path = `${FOLDER}${name}.gcl`;
  const text = found[`../../../${path}`];
  if (text === undefined) throw new Error(`There is no ${path}.`);
  return withText({ path }, text);
}

export function withText({ path }: Pick<Sample, 'path'>, text: string): Sample {
  const reading = withoutErrors(workspace.open({ path, text }));
  return { ...reading.module, reading };
}

/** On the sample's own functions, whose invariants must be kept by calculations. */
export function verdictsByHand(
  { reading, path }: Sample,
  solver: ProofOptions['solver'],
): FunctionVerdict[] {
  const { functions } = workspace.prove(reading, { solver, byHand: true });
  return functions.filter(({ at }) => at.path === path);
}

/** Throws unless each function is proved, or has the verdict that `expected` gives its name. */
export function expectVerdicts(
  { path }: Sample,
  functions: readonly FunctionVerdict[],
  expected: Readonly<Record<string, Verdict>> = {},
): void {
  const failures = functions.flatMap(({ name, outcome: { verdict }, explanation }) => {
    const said = expected[name] ?? 'proved';
    if (verdict === said) return [];
    const heading = `The book says that ${name}, from ${path}, is ${said}, but it is ${verdict}.`;
    return [heading, ...explanation].join('\n  ');
  });
  if (failures.length > 0) throw new Error(failures.join('\n'));
}

export function routineOfSample({ path, routines }: Sample, name: string): Routine {
  const routine = routines.find((each) => each.name === name);
  if (!routine) throw new Error(`${path} has no function named ${name}.`);
  return routine;
}

export function calculationsOf({ body }: Routine): Calculation[] {
  return allCommands(body).filter((command) => command.kind === 'calculate');
}

/** Where something begins, counting the comment on the lines just above it. */
export function startWithComment({ text, comments }: Sample, start: number): number {
  const above = comments.find(
    ({ at }) => at.end < start && /^\n *$/.test(text.slice(at.end, start)),
  );
  return above?.at.start ?? start;
}

export interface Marked {
  readonly routine: Routine;
  readonly calculation: Calculation;
}

/** The calculation under the comment `// MARK.` */
export function markedIn(sample: Sample, mark: string): Marked {
  const marked = sample.routines.flatMap((routine) =>
    calculationsOf(routine)
      .filter(({ at }) =>
        sample.text.startsWith(`// ${mark}.\n`, startWithComment(sample, at.start)),
      )
      .map((calculation) => ({ routine, calculation })),
  );
  if (marked.length === 1) return marked[0];
  throw new Error(`${sample.path} has ${marked.length} calculations marked “${mark}”.`);
}

/** Its lines in their author's own words, which a printer would change: i ≤ n to i < n + 1. */
export function writtenLines({ text }: Sample, { steps, at }: Calculation): string[] {
  const starts = [at.start + 'calculate'.length, ...steps.map((step) => step.at.end)];
  const ends = [...steps.map((step) => step.at.start), at.end - 'end'.length];
  return starts.map((start, i) => text.slice(start, ends[i]).replace(/\s+/g, ' ').trim());
}
