// calculate E = { hint } F … end
import { calculation } from '../../../language/calculation.ts';
import { SourceError } from '../../../language/source-error.ts';
import type { Calculation, Link, Place } from '../../../language/syntax.ts';
import { readTerm } from './formulas.ts';
import { linksWithoutHint } from './links.ts';
import type { Parser } from './parser.ts';
import type { FunctionScope } from './scope.ts';
import type { Term } from './terms.ts';

const LINKS: ReadonlyMap<string, Link> = new Map([
  ['=', '='],
  ['==', '='],
  ['≡', '='],
  ['<', '<'],
  ['≤', '<='],
  ['>', '>'],
  ['≥', '>='],
  ['⇒', 'implies'],
  ['⇐', 'follows'],
]);

const BEYOND = [';', 'od', 'fi', '[]', 'else', ''];

/** After `calculate`. */
export function readCalculation(
  parser: Parser,
  scope: FunctionScope,
  start: Place,
): () => Calculation[] {
  const bare = linksWithoutHint(parser, [...LINKS.keys()]);
  const seesStep = (): boolean => parser.peek().kind === 'step' || bare.includes(parser.position);
  const ends = (): boolean => seesStep() || parser.sees('end', ...BEYOND);
  const line = (): Term | undefined =>
    parser.attempt(() => {
      if (parser.sees('end') && parser.peek().first) throw parser.unexpected('an expression');
      const formula = parser.part(
        0,
        (bare.find((at) => at > parser.position) ?? parser.to) - parser.position,
      );
      let term: Term;
      try {
        term = readTerm(formula);
      } finally {
        parser.position = formula.position;
      }
      if (ends()) return term;
      if (parser.sees('{') && parser.peek(1).text !== 'ensures')
        throw parser.unexpected('`=` or another link before the hint');
      if (!parser.peek().first) throw parser.unexpected('an operator, a step or `end`');
      return term;
    }, ends);

  const lines = [line()];
  const steps: { link: Link; hint: string; at: Place }[] = [];
  while (seesStep()) {
    const { step, text, at } = parser.next();
    const link = LINKS.get(step?.link ?? text);
    if (!link)
      parser.report(new SourceError(at, 'Nothing follows from steps joined by ≠. Use < or >.'));
    steps.push({ link: link ?? '=', hint: step?.hint ?? '', at });
    const [above, below] = [lines.at(-1), line()];
    // If they differ, `calculation` says so.
    if (above && below) above.slot.join(below.slot);
    lines.push(below);
  }
  if (parser.sees(';') && parser.peek(1).text === 'end') parser.next();
  if (!parser.accept('end')) {
    const reason = 'This `calculate` has no `end`. Write `end` after its last line.';
    parser.report(new SourceError(start, reason));
  } else if (steps.length === 0 && lines[0]) {
    const reason =
      'A calculation needs at least one step. Give its link a hint, as in `= { why }`, or begin a line with it.';
    parser.report(new SourceError(start, reason));
  }
  const at = parser.since(start);
  return () => {
    const [first, ...rights] = lines.flatMap((term) => term?.build() ?? []);
    const written = steps.map((step, position) => ({ ...step, right: rights[position] }));
    return [calculation(first, written, (name) => scope.globals.mentioned(name), at)];
  };
}
