// What can be said of a text as soon as it is read.
import type { Place } from '../../../../src/language/syntax.ts';
import { nameOf, unknownsOf } from '../../../../src/language/unknown.ts';
import type { ClaimPart } from '../../../../src/workspace/editor/claim.ts';
import { changedClaimOf } from './claims.ts';
import type { Subject, Text } from './subject.ts';
import { open, type Opened } from './texts.ts';

export interface TextError {
  readonly message: string;
  /** Absent if the place is not in the reader's text. */
  readonly at?: Place;
}

export interface Outline {
  readonly errors: readonly TextError[];
  /** Whether the errors, if any, leave a function to be checked. */
  readonly isReadable: boolean;
  /** The functions that have an error or call one that has. They get no verdict. */
  readonly unread: readonly string[];
  readonly unknowns: readonly { readonly name: string; readonly at: Place }[];
  /** The part that matters, in a text that has more. */
  readonly focus?: Place;
  readonly changedClaim: readonly ClaimPart[];
}

export function outline(text: Text): Outline {
  const opened = open(text);
  const { routines, unread, draft } = opened;
  const isReadable = routines.length > 0;
  return {
    errors: errorsOf(text.subject, opened),
    isReadable,
    unread: unread.flatMap(({ name, at }) => (name && at.path === draft.path ? name : [])),
    unknowns: routines
      .flatMap(unknownsOf)
      .map((each) => ({ name: nameOf(each), at: each.at }))
      .sort((x, y) => x.at.start - y.at.start),
    focus: draft.replaces ? routines.at(0)?.at : undefined,
    changedClaim: isReadable ? changedClaimOf(text.subject, opened) : [],
  };
}

function errorsOf(subject: Subject, { errors, routines, draft }: Opened): TextError[] {
  const own = errors.filter(({ place }) => place.path === draft.path);
  if (own.length > 0) return own.map(({ reason, place }) => ({ message: reason, at: place }));
  if (routines.length === 0) {
    const message =
      subject.kind === 'program'
        ? `There is no function named \`${subject.routine}\`.`
        : 'There is no function here yet. Begin with a heading such as `program f(x) returns r`.';
    return [{ message }];
  }
  return errors.slice(0, 1).map(({ message }) => ({
    message: `A file that depends on this one no longer fits it. ${message}`,
  }));
}
