// Answers that leave the work to the prover, and honest answers in other styles than the model's.
import { expect, test } from 'vitest';
import { answerTo, DERIVATIONS, GUESSES } from './support/by-hand-answers.ts';
import { gradedText } from './support/grading.ts';

test.for(GUESSES)('%s is unjustified', ([, exercise, advice, ...edits]) => {
  const { status, earned, reasons } = gradedText(exercise, answerTo(exercise, edits));
  expect(status, reasons).toBe('unjustified');
  expect(reasons).toMatch(advice);
  expect(earned.join()).not.toContain('by a calculation');
});

test.for(DERIVATIONS)('%s has full marks', ([, exercise, ...edits]) => {
  const { status, score, maxScore, reasons } = gradedText(exercise, answerTo(exercise, edits));
  expect({ status, score }, reasons).toEqual({ status: 'proved', score: maxScore });
});
