// A weakest precondition: any formula will do that is proved equivalent to the calculated one.
import { calculateText } from '../../calculus/calculator.ts';
import { implies, subexpressions } from '../../language/expression.ts';
import { printValues } from '../../interpreter/values.ts';
import { type Expression, type Routine, VOID } from '../../language/syntax.ts';
import { nameOf, unknownsOf } from '../../language/unknown.ts';
import { explain } from '../../prover/index.ts';
import type { WpQuestion } from '../exercise.ts';
import { allOrNothing, type Part } from '../result.ts';
import { refused, spanOf, type Job } from './job.ts';
import { inTermsOf } from './same-as-starter.ts';

const SUFFICES = 'the formula is a precondition';
const WEAKEST = 'the formula is the weakest';

export function gradeWp(
  { exercises, solver, reading, answer, starter }: Job,
  question: WpQuestion,
): Part {
  const { name, at, body, abbreviations } = answer;
  const formula = body.length === 1 && body[0].kind === 'return' ? body[0].value : undefined;
  const [open] = unknownsOf(answer);
  if (open) {
    const wanted = `the weakest precondition of “${question.statements}” for ${question.postcondition}`;
    const why = `Line ${open.at.line}: work out ${wanted}, and write that formula in the place of ${nameOf(open)}.`;
    return allOrNothing(name, 'open', [why], spanOf(open.at));
  }
  if (answer.worksOut) {
    const reason =
      'Working out the wp and the substitutions is the exercise. Give the formula that they come to.';
    return refused(name, { reason, at });
  }
  // With statements, calls or quantifiers, an answer could imitate the program and calculate nothing.
  const binds = ({ kind }: Expression): boolean => kind === 'call' || kind === 'quantified';
  if (!formula || abbreviations.size > 0 || subexpressions(formula).some(binds)) {
    const reason = 'Give one formula, with no statements, constants, calls or quantifiers.';
    return refused(name, { reason, at });
  }

  const { precondition } = calculateText(question.statements, question.postcondition);
  const wp = inTermsOf(starter, precondition, answer);
  const claim: Routine = {
    ...answer,
    role: 'lemma',
    result: { ...answer.result, type: VOID },
    body: [],
    ensures: [
      { name: SUFFICES, condition: implies(formula, wp), at: body[0].at },
      { name: WEAKEST, condition: implies(wp, formula), at: body[0].at },
    ],
  };
  const module = { ...reading.module, routines: [claim] };
  const library = new Map(reading.library).set(module.path, module);
  const [report] = exercises.prove({ ...reading, library, module }, claim, { solver });
  const { outcome } = report;
  if (outcome.verdict === 'proved')
    return allOrNothing(name, 'proved', ['It is equivalent to the weakest precondition.']);

  const span = spanOf(body[0].at);
  if (outcome.verdict !== 'wrong' || outcome.fault.kind !== 'postcondition')
    return allOrNothing(name, outcome.verdict, explain(report), span);
  const state = printValues(outcome.input);
  const fault =
    outcome.fault.relation === SUFFICES
      ? `Too weak: it holds for ${state}, but from there the statements do not establish the postcondition.`
      : `Too strong: it is false for ${state}, and yet from there the statements establish the postcondition.`;
  return allOrNothing(name, 'wrong', [fault], span);
}
