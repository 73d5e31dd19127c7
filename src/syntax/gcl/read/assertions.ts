// Conditions among the statements, as other books and Dafny write them. Each is told what to write.
import { TERMS } from '../../../language/keywords.ts';
import { SourceError } from '../../../language/source-error.ts';
import type { Place } from '../../../language/syntax.ts';
import type { Tokens } from './tokens.ts';

const TO_ASSERT = 'To have P checked at one place, write `if P → skip fi`.';

/** Whether braces come next that do not say what kind of term they hold. */
export function seesAssertion(tokens: Tokens): boolean {
  return tokens.sees('{') && !TERMS.includes(tokens.peek(1).text);
}

export function passAssertion(tokens: Tokens): void {
  const { at } = tokens.peek();
  while (!tokens.sees('', 'do') && tokens.next().text !== '}');
  const reason = tokens.sees('do')
    ? 'Before `do`, write `{ invariant P; bound t }`.'
    : `Say what this is: \`{ requires P }\` after the heading, \`{ invariant P; bound t }\` before \`do\`, or \`{ ensures P }\` last. ${TO_ASSERT} A remark begins with \`//\`.`;
  tokens.report(new SourceError(at, reason));
}

/** For a word that begins a statement, and names no function. */
export function refuseBareTerm(word: string, at: Place): void {
  if (word === 'assert') throw new SourceError(at, `There is no \`assert\`. ${TO_ASSERT}`);
  const term = word === 'decreases' ? 'bound' : word;
  if (TERMS.includes(term)) throw new SourceError(at, `Write this in braces: \`{ ${term} … }\`.`);
}
