// With its inputs fixed, an expression has one value: the one that JavaScript computes. The solver
// must find no other, and what it is told must not contradict itself.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { obligationsOf } from '../../src/calculus/obligations.ts';
import { interpret } from '../../src/interpreter/interpret.ts';
import { loadSolver } from '../../src/node/solver.ts';
import { Attempt } from '../../src/prover/smt/attempt.ts';
import { SolverSession } from '../../src/prover/smt/session.ts';
import { Theory } from '../../src/prover/smt/theory.ts';
import { inputs, program, writers } from '../support/generated.ts';
import { readF } from '../support/sources.ts';

const solver = await loadSolver();

/** Whether the solver proves that the statements return JavaScript's value, and that they do not. */
function proves(statements, [x, y, a]) {
  const value = program(statements).native(x, y, a);
  const fixed = [
    `x === ${x}`,
    `y === ${y}`,
    `a.length === ${a.length}`,
    ...a.map((each, i) => `a[${i}] === ${each}`),
  ];
  const routine = readF(`function f(x: number, y: number, a: number[]): number {
    const requires = ${fixed.join(' && ')};
    return contract({ requires: () => requires, ensures: { is: (r) => r === ${value}, isNot: (r) => r !== ${value} } }, () => {
      ${statements}
    });
  }`);
  const [theory, session] = [new Theory(routine, []), new SolverSession(solver)];
  return obligationsOf(routine)
    .filter(({ kind }) => kind === 'exit')
    .map((each) => new Attempt(theory, session, each).prove((level) => level < 4) !== undefined);
}

test.each(['Math.floor(x / y)', 'Math.trunc(x / y)', 'x % y'])(
  '%s has its value for all signs',
  (expression) => {
    for (const x of [-7, -6, -1, 0, 1, 6, 7]) {
      for (const y of [-3, -1, 1, 3]) {
        const both = `return 100 * (${expression}) + ${expression.replace('y', `(${y})`)};`;
        expect(proves(both, [x, y, []]), `x = ${x}, y = ${y}`).toEqual([true, false]);
      }
    }
  },
);

test('generated programs have their values', () => {
  const counts = { tried: 0, proved: 0 };
  fc.assert(
    fc.property(writers({ partial: true }), fc.noShrink(inputs), (writer, input) => {
      const statements = `${writer.body()}\nreturn ${writer.integer(3)} + u + 2 * v;`;
      fc.pre(!interpret(readF(program(statements).text), input).fault);
      const [is, isNot] = proves(statements, input);
      expect(isNot, statements).toBe(false);
      counts.tried += 1;
      counts.proved += Number(is);
    }),
    { numRuns: Number(process.env.PROGRAMS ?? 60) },
  );
  expect(counts.proved / counts.tried).toBeGreaterThan(0.9);
});
