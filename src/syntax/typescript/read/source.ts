import { parse } from '@babel/parser';
import type * as js from '@babel/types';
import { isTooLarge, LIMITS } from '../../../language/limits.ts';
import { quote, SourceError, startOf } from '../../../language/source-error.ts';
import type { Comment, Place } from '../../../language/syntax.ts';
import { Audit } from './audit.ts';

/** One file's text, and the means to point into it. */
export class Source {
  readonly path: string;
  readonly text: string;
  readonly audit: Audit = new Audit();
  /** Known once the text is parsed. */
  comments: readonly Comment[] = [];
  #depth: number = 0;

  constructor(path: string, text: string) {
    this.path = path;
    this.text = text;
  }

  parse(): js.Program {
    const start = startOf(this.path);
    if (this.text.length > LIMITS.characters) {
      throw new SourceError(start, `The file is longer than ${LIMITS.characters} characters.`);
    }
    try {
      const options = { sourceType: 'module', attachComment: false } as const;
      const file = parse(metered(this.text, start), { ...options, plugins: ['typescript'] });
      this.comments = (file.comments ?? []).map((comment) => ({
        text: this.text.slice(comment.start, comment.end),
        at: this.place(comment),
      }));
      return file.program;
    } catch (error) {
      if (error instanceof SourceError) throw error;
      if (isTooLarge(error)) throw new SourceError(start, TOO_DEEP);
      const { loc, message } = error as Error & {
        loc?: { line: number; column: number; index: number };
      };
      if (!loc) throw error;
      const place = {
        ...start,
        line: loc.line,
        column: loc.column + 1,
        start: loc.index,
        end: loc.index,
      };
      throw new SourceError(place, `Syntax error: ${message.replace(/\.? \(\d+:\d+\)$/, '')}.`);
    }
  }

  place(node: js.Node | js.Comment): Place {
    const { line, column } = node.loc?.start ?? { line: 1, column: 0 };
    return {
      path: this.path,
      line,
      column: column + 1,
      start: node.start ?? 0,
      end: node.end ?? 0,
    };
  }

  written(node: js.Node): string {
    return this.text.slice(node.start ?? 0, node.end ?? 0).replace(/\s+/g, ' ');
  }

  /** The node as it was written, shortened for a message. */
  quote(node: js.Node): string {
    return quote(this.text, this.place(node));
  }

  refuse(node: js.Node, reason: string): SourceError {
    return new SourceError(this.place(node), reason);
  }

  /** Takes and reads something that lies one level deeper. */
  nested<T>(node: js.Node, read: () => T): T {
    if (this.#depth === LIMITS.nesting) throw this.refuse(node, TOO_DEEP);
    this.audit.take(node);
    this.#depth += 1;
    try {
      return read();
    } finally {
      this.#depth -= 1;
    }
  }

  /** Takes the block, whose statements are still to be read. */
  statementsOf(block: js.BlockStatement | js.Program): readonly js.Statement[] {
    this.audit.take(block);
    // A module is strict already.
    for (const directive of block.directives)
      if (directive.value.value === 'use strict') this.audit.take(directive, directive.value);
    return block.body;
  }
}

const TOO_DEEP = `This is nested more than ${LIMITS.nesting} levels deep. Name some of its parts.`;

/** Characters that the parser may look at: this many, and so many more for each that there is. */
const LOOKS = { least: 50_000, each: 12 } as const;

/**
 * Babel tries `<T>(…)` and `(…) =>` in one way and then in another, which doubles its work at each
 * level. It has no budget, so it is given a text that counts how often it is looked at.
 */
function metered(text: string, start: Place): string {
  let left = LOOKS.least + LOOKS.each * text.length;
  function charCodeAt(position: number): number {
    if (left-- > 0) return text.charCodeAt(position);
    const lines = text.slice(0, position).split(/\r\n|[\n\r\u2028\u2029]/);
    const [line, column] = [lines.length, lines[lines.length - 1].length + 1];
    throw new SourceError(
      { ...start, line, column, start: position, end: position },
      'This can be read in too many ways. Name some of its parts, and leave out any `<T>`.',
    );
  }
  return Object.assign(new String(text), { charCodeAt }) as string;
}
