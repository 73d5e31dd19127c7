// A calculation that a person wrote, prepared for the page.
import type { Calculation } from '../../../src/language/syntax.ts';
import { linkOf } from '../../../src/workspace/print/notation.ts';
import type { FunctionVerdict, Verdict } from '../../../src/workspace/verdicts.ts';
import { breakableHtml } from './breaking.ts';
import { notationHtml } from './html.ts';
import { writtenLines, type Sample } from './samples.ts';
import { typesetPhrase } from './typeset.ts';

/** By the number of a step, from 1: the question behind which it and all that follow are hidden. */
export type Prompts = Readonly<Record<number, string>>;

/** A sign alone says that a step is proved, since most are. Any other verdict is spelt out too. */
function markOf(verdict: Verdict): string {
  const word = verdict === 'proved' ? `<span class="sr-only">${verdict}</span>` : verdict;
  return `<span class="verdict" data-verdict="${verdict}">${word}</span>`;
}

export function stepsHtml(
  sample: Sample,
  calculation: Calculation,
  { obligations }: FunctionVerdict,
  questions: Prompts = {},
): string {
  const stray = Object.keys(questions).find((number) => !calculation.steps[Number(number) - 1]);
  if (stray) throw new Error(`A calculation in ${sample.path} has no step ${stray} to ask for.`);
  const [first, ...lines] = writtenLines(sample, calculation).map(
    (line) => `<div class="term">${breakableHtml(line)}</div>`,
  );
  const steps = calculation.steps.reduceRight((rest, step, i) => {
    const hint = `<span class="notation words">{ ${notationHtml(step.hint)}&nbsp;}</span>`;
    const { outcome } = obligations.findLast(
      ({ kind, stepAt }) => kind === 'step' && stepAt?.start === step.at.start,
    )!;
    const mark = markOf(outcome.verdict);
    const shown = `<div class="hint"><span>${linkOf(step)}</span>${hint}${mark}</div>${lines[i]}${rest}`;
    const question = questions[i + 1];
    if (!question) return shown;
    const summary = `<span>${typesetPhrase(question)} <span class="show">Show the step</span></span>`;
    return `<details class="open-in-print"><summary>${summary}</summary>${shown}</details>`;
  }, '');
  return first + steps;
}
