// What `feijen prove --json` prints, and what the package's `prove` returns.
import type { ObligationKind } from '../calculus/obligations.ts';
import type { Sequent } from '../calculus/sequent.ts';
import type { SourceFault } from '../interpreter/fault.ts';
import type { Value } from '../interpreter/values.ts';
import type { Goal, Outcome, PlainError, Verdict, Verdicts } from '../workspace/verdicts.ts';
import { shortPath } from './files.ts';

type Values = Readonly<Record<string, Value>>;

/** A verdict with its evidence. docs/proving.md says what each field means. */
export type Judgement =
  | {
      readonly verdict: 'proved';
      readonly givens: readonly string[];
      readonly lemmas: readonly string[];
      readonly runs?: number;
      /** Only for a step whose hint has something amiss. */
      readonly remarks?: readonly string[];
    }
  | {
      readonly verdict: 'wrong';
      readonly input: Values;
      readonly choices: readonly number[];
      readonly result?: Value;
      readonly expected?: Value;
      readonly proverAtFault?: true;
      readonly fault: Pick<
        SourceFault,
        'kind' | 'relation' | 'message' | 'round' | 'values' | 'sides'
      > & {
        readonly file: string;
        readonly line: number;
      };
    }
  | {
      readonly verdict: 'not inductive';
      readonly input: Values;
      readonly before: Values;
      readonly after: Values;
      readonly sides?: SourceFault['sides'];
    }
  | Extract<Outcome, { verdict: 'unknown' | 'open' | 'unjustified' }>;

export type ObligationResult = Judgement &
  Partial<Sequent> & {
    readonly name: string;
    readonly kind: ObligationKind;
    readonly line: number;
  };

export type FunctionResult = Judgement & {
  readonly name: string;
  readonly file: string;
  readonly line: number;
  /** The verdict in words, a sentence to a line. */
  readonly explanation: readonly string[];
  readonly obligations: readonly ObligationResult[];
  /** Only if the text has some. */
  readonly unknowns?: readonly UnknownResult[];
};

export type UnknownResult = Omit<Goal, 'at'> & { readonly line: number; readonly column: number };

export interface ProofResult {
  /** The worst of any function, in the order wrong, not inductive, open, unknown, unjustified, proved. */
  readonly verdict: Verdict;
  /** The functions of the files asked for, and all that they rest on. */
  readonly functions: readonly FunctionResult[];
  /** Only from the command, and only if something could not be read. */
  readonly unread?: readonly UnreadResult[];
}

interface UnreadResult {
  readonly kind: 'file' | 'function' | 'other';
  readonly name?: string;
  readonly file: string;
  readonly line: number;
  readonly errors: readonly ErrorResult[];
}

interface ErrorResult {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly message: string;
}

/** The verdicts must have been asked for with `sequents`. */
export function resultOf({ verdict, functions, unread }: Verdicts): ProofResult {
  return {
    verdict,
    functions: functions.map((each) => ({
      name: each.name,
      file: shortPath(each.at.path),
      line: each.at.line,
      ...judgementOf(each.outcome),
      explanation: [...each.explanation, ...each.goalsExplained],
      obligations: each.obligations.map(({ name, kind, at, outcome, sequent }) => ({
        name,
        kind,
        line: at.line,
        ...judgementOf(outcome),
        ...sequent,
      })),
      ...(each.goals.length > 0 && {
        unknowns: each.goals.map(({ at: { line, column }, ...goal }) => ({
          ...goal,
          line,
          column,
        })),
      }),
    })),
    ...(unread.length > 0 && {
      unread: unread.map(({ kind, name, at, errors }) => ({
        kind,
        name,
        file: shortPath(at.path),
        line: at.line,
        errors: errors.map(errorResult),
      })),
    }),
  };
}

function errorResult({ at: { path, line, column }, reason }: PlainError): ErrorResult {
  return { file: shortPath(path), line, column, message: reason };
}

function judgementOf(outcome: Outcome): Judgement {
  const { verdict } = outcome;
  switch (verdict) {
    case 'proved': {
      const { givens, lemmas, runs, remarks = [] } = outcome;
      return { verdict, givens, lemmas, runs, ...(remarks.length > 0 && { remarks }) };
    }
    case 'wrong': {
      const { input, choices, ending, fault, proverAtFault } = outcome;
      const { kind, relation, message, round, values, sides, at } = fault;
      return {
        verdict,
        input,
        choices,
        result: ending?.result,
        expected: ending?.expected,
        proverAtFault,
        fault: {
          kind,
          relation,
          message,
          file: shortPath(at.path),
          line: at.line,
          round,
          values,
          sides,
        },
      };
    }
    case 'not inductive':
      return {
        verdict,
        input: outcome.input,
        before: outcome.before,
        after: outcome.after,
        sides: outcome.sides,
      };
    default:
      return outcome;
  }
}
