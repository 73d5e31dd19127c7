// A routine's obligations, arranged for reading.
import { allCommands, loopsOf } from '../../../src/language/command.ts';
import { obligationsOf, type Obligation } from '../../../src/calculus/obligations.ts';
import type { Loop, Routine } from '../../../src/language/syntax.ts';
import type { FunctionVerdict, Outcome } from '../../../src/workspace/verdicts.ts';

export interface Finding {
  readonly obligation: Obligation;
  readonly outcome: Outcome;
}

export interface Group {
  readonly title: string;
  readonly findings: readonly Finding[];
}

export function findingsOf(routine: Routine, { obligations }: FunctionVerdict): Finding[] {
  return obligationsOf(routine).map((obligation) => ({
    obligation,
    outcome: obligations.findLast(({ name }) => name === obligation.name)!.outcome,
  }));
}

/** Indices, preconditions and overflow: needed, but no part of the argument. */
export function isSideCondition({ obligation: { kind } }: Finding): boolean {
  return kind === 'definedness' || kind === 'exactness';
}

export function isInner(loop: Loop | undefined, { body }: Routine): boolean {
  const inside = loopsOf(body).flatMap(({ alternatives }) =>
    alternatives.flatMap((alternative) => allCommands(alternative.body)),
  );
  return loop !== undefined && inside.includes(loop);
}

/** The obligations that carry the argument, loop by loop. The exit goes with the last outer loop. */
export function groupsOf(routine: Routine, findings: readonly Finding[]): Group[] {
  const main = findings.filter((finding) => !isSideCondition(finding));
  const loops = loopsOf(routine.body);
  if (loops.length < 2) return [{ title: 'Obligations', findings: main }];
  const last = loops.findLast((loop) => !isInner(loop, routine));
  const places = isInner(loops[1], routine) ? ['outer', 'inner'] : ['first', 'second'];
  return loops.map((loop, position) => ({
    title: `Obligations of the ${places[position]} loop`,
    findings: main.filter(({ obligation }) => (obligation.loop ?? last) === loop),
  }));
}

/** Its name as the book writes it: the group says which loop, and there is only one office. */
export function titleOf({ name, relation }: Obligation): string {
  const title = withoutOffice(name.replace(/^loop \d+: /, ''));
  // A relation named by an ordinary word, such as “below”, must not read as part of the sentence.
  return relation ? title.replace(/^[a-z]+(?= (holds|is kept) )/, '“$&”') : title;
}

export function withoutOffice(text: string): string {
  return text.replace(/\(office\)|(?<=\()office, |office\./g, '');
}
