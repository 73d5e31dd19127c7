// What there is to say of a text before any verdict.
import type { JSX } from 'preact';
import type { Place } from '../../../../src/language/syntax.ts';
import type { Name } from '../../../../src/workspace/editor/names.ts';
import { importing } from '../editor/imports.ts';
import { Sentence } from '../verdict/Explanation.tsx';
import type { ClaimPart } from '../../../../src/workspace/editor/claim.ts';
import type { TextError } from './outline.ts';

const PARTS: Record<ClaimPart, string> = {
  requires: 'the precondition',
  ensures: 'the postcondition',
  exactIf: 'the condition for exact numbers',
  signature: 'the parameters or the type of the result',
};

export function ChangedClaim({ parts }: { parts: readonly ClaimPart[] }): JSX.Element | null {
  if (parts.length === 0) return null;
  return (
    <p class="notice">
      This text changes {new Intl.ListFormat('en-GB').format(parts.map((part) => PARTS[part]))}, or
      a definition used there. Runs, tests and proofs are now of your specification, not the book’s.
    </p>
  );
}

interface Props {
  readonly errors: readonly TextError[];
  readonly code: string;
  readonly names: readonly Name[];
  readonly onPoint: (at: Place) => void;
  readonly onChange: (code: string) => void;
}

export function Errors({ errors, code, names, onPoint, onChange }: Props): JSX.Element {
  /** A name that TypeScript does not know may only lack its import. */
  function mending(at: Place): JSX.Element | undefined {
    const [word] = /^[\w$]*/.exec(code.slice(at.start, at.end)) ?? [];
    const name = at.path.endsWith('.ts') && names.find(({ label }) => label === word);
    const needed = name && importing(code, name);
    if (!needed) return undefined;
    const mended = code.slice(0, needed.from) + needed.insert + code.slice(needed.from);
    return <button onClick={() => onChange(mended)}>Import {word}</button>;
  }

  return (
    <div class="notice bad stack errors">
      {errors.map(({ at, message }) => (
        <p>
          {at && (
            <button class="link" onClick={() => onPoint(at)}>
              Line {at.line}:
            </button>
          )}{' '}
          <Sentence text={message} /> {at && mending(at)}
        </p>
      ))}
    </div>
  );
}
