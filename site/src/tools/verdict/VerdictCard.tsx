import type { ComponentChildren, JSX } from 'preact';
import { causeOf } from '../../../../src/workspace/outcomes.ts';
import type { FunctionVerdict } from '../../../../src/workspace/verdicts.ts';
import type { Outline } from '../workbench/outline.ts';
import { Explanation } from './Explanation.tsx';
import { VerdictWord } from './VerdictWord.tsx';

interface Props {
  /** The worst first. */
  readonly functions: readonly FunctionVerdict[];
  /** A text with an error, or with another claim than the one set, never reads as a pass. */
  readonly outline?: Pick<Outline, 'errors' | 'unread' | 'changedClaim'>;
}

/** By the cause of an "unknown". */
const WORDS: Readonly<Record<string, string>> = {
  'no solver': 'only tested',
  time: 'time ran out',
};

function claimsNothing(functions: readonly FunctionVerdict[]): boolean {
  return functions.every((each) => each.outcome.verdict === 'proved' && each.claimsNothing);
}

export function Headline({ functions, outline }: Props): JSX.Element {
  const [worst] = functions;
  const { verdict } = worst.outcome;
  if (outline?.errors.length && verdict !== 'wrong')
    return <VerdictWord verdict="wrong" word="part cannot be read" />;
  if (outline?.changedClaim.length && verdict === 'proved')
    return <VerdictWord verdict="unknown" word="another claim, not the book’s" />;
  if (claimsNothing(functions))
    return <VerdictWord verdict="open" word="defined, but claims nothing" />;
  return <VerdictWord verdict={verdict} word={WORDS[causeOf(worst) ?? '']} />;
}

export const OPEN = 'An unknown is yet to be found. Choose it in Goals to see what is asked of it.';

export function VerdictCard(props: Props & { readonly children?: ComponentChildren }): JSX.Element {
  const { functions, outline, children } = props;
  const { errors = [], unread = [], changedClaim = [] } = outline ?? {};
  const { verdict } = functions[0].outcome;
  const provesOtherClaim = changedClaim.length > 0 && verdict === 'proved';
  const isPass =
    verdict === 'proved' && !provesOtherClaim && errors.length === 0 && !claimsNothing(functions);
  const tone = verdict === 'wrong' ? 'bad' : isPass ? 'good' : '';
  const showsNames = functions.length > 1 || errors.length > 0;
  const linesOf = ({ outcome, explanation }: FunctionVerdict): readonly string[] => {
    if (outcome.verdict === 'open') return [OPEN];
    return outcome.verdict === 'proved' && showsNames ? [] : explanation;
  };
  return (
    <div class={`notice stack verdict-card ${tone}`}>
      {unread.map((name) => (
        <p>
          <b>{name}</b> <VerdictWord verdict="wrong" word="cannot be read" />
        </p>
      ))}
      {provesOtherClaim ? (
        <p>What you now ask of the program is proved. The book’s claim is not.</p>
      ) : (
        functions.map((each) => (
          <div>
            {showsNames && (
              <p>
                <b>{each.name}</b> is{' '}
                <Headline functions={[each]} outline={{ errors: [], unread: [], changedClaim }} />
              </p>
            )}
            <Explanation lines={linesOf(each)} />
          </div>
        ))
      )}
      {children}
    </div>
  );
}
