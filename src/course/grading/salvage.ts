// A slip costs only its own function. What cannot be read is blanked out, so all else keeps its place.
import type * as js from '@babel/types';
import { SourceError } from '../../language/source-error.ts';
import { spellingOf } from '../../syntax/spelling.ts';
import { Source } from '../../syntax/typescript/read/source.ts';

interface Stretch {
  readonly start: number;
  readonly end: number;
}

/** Something at the top level of the file that was passed over. */
export interface Lost {
  /** The names that it declares, and perhaps some other words. */
  readonly names: readonly string[];
  /** Its own, or else those of what it needs. */
  readonly slips: readonly SourceError[];
}

const MOST_READINGS = 30;

const HEADINGS = {
  notation:
    /^[ \t]*(?:(?:public|private|memoised) +)*(?:(?:define|program|lemma|type) +\p{L}|use *["“'‘])/gmu,
  typescript: /^(?:[ \t]*(?:export|import)\b|(?:async )?function\b)/gm,
} as const;

/** `read` throws a `SourceError` for a text with a slip. If nothing helps, so does this. */
export function salvage<T>(whole: string, read: (text: string) => T): { read: T; lost: Lost[] } {
  const lost: Lost[] = [];
  let text = whole;
  let pieces: Stretch[] | undefined;
  let first: SourceError | undefined;
  for (let readings = 0; ; readings++) {
    try {
      return { read: read(text), lost };
    } catch (error) {
      if (!(error instanceof SourceError)) throw error;
      first ??= error;
      if (readings === MOST_READINGS) throw first;
      const before = text;
      const found = pieces ? { pieces, prints: [], broken: [] } : outlineOf(text);
      pieces = found.pieces;
      for (const each of found.prints) text = blanked(text, each, ';');
      // A missing brace is noticed only further on, so each piece is blamed for its own syntax.
      const slips =
        found.broken.length + found.prints.length > 0 ? found.broken : [error, ...error.others];
      for (const piece of pieces) {
        const own = slips.filter(
          ({ place }) => piece.start <= place.start && place.start < piece.end,
        );
        if (own.length === 0) continue;
        const used = own.map(({ place }) => /^[\p{L}\d_$]*/u.exec(text.slice(place.start))?.[0]);
        const cause = lost.find(({ names }) => names.some((name) => used.includes(name)));
        lost.push({
          names: namesIn(text.slice(piece.start, piece.end)),
          slips: cause?.slips ?? own,
        });
        text = blanked(text, piece);
      }
      if (text === before) throw first;
    }
  }
}

function blanked(text: string, { start, end }: Stretch, first: string = ''): string {
  const spaces = text.slice(start + first.length, end).replace(/[^\r\n]/g, ' ');
  return text.slice(0, start) + first + spaces + text.slice(end);
}

function namesIn(piece: string): string[] {
  const code = piece.replace(/\/\/.*|\/\*[^]*?\*\//g, '').trim();
  const [, name] =
    /^(?:\w+ +)*?(?:function|define|program|lemma|type|const|let|var) +([\p{L}\d_$]+)/u.exec(
      code,
    ) ?? [];
  const [, listed = ''] = /^(?:import|use|const)\b[^{]*\{([^}]*)\}/.exec(code) ?? [];
  return name ? [name] : (listed.match(/[\p{L}\d_$]+/gu) ?? []);
}

interface Outline {
  readonly pieces: Stretch[];
  /** Statements that only write to the console. */
  readonly prints: Stretch[];
  readonly broken: SourceError[];
}

function outlineOf(text: string): Outline {
  const spelling = spellingOf(text);
  const code = text.replace(/\/\/.*|\/\*[^]*?\*\//g, (comment) => comment.replace(/[^\r\n]/g, ' '));
  const starts = [0, ...[...code.matchAll(HEADINGS[spelling])].map(({ index }) => index)];
  // The last has room for a slip at the very end of the text.
  const chunks = starts.map((start, i) => ({ start, end: starts[i + 1] ?? text.length + 1 }));
  if (spelling === 'notation') return { pieces: chunks, prints: [], broken: [] };

  const outline: Outline = { pieces: [], prints: [], broken: [] };
  const isWhole = !(parsed(text) instanceof SourceError);
  for (const chunk of isWhole ? [{ start: 0, end: text.length }] : chunks.slice(0, MOST_READINGS)) {
    const program = parsed(
      blanked(text, { start: 0, end: chunk.start }).slice(0, chunk.end).trimEnd(),
    );
    if (program instanceof SourceError) {
      outline.pieces.push(chunk);
      outline.broken.push(program);
    } else {
      outline.pieces.push(...program.body.map(stretchOf));
      outline.prints.push(...nodesIn(program).filter(isPrint).map(stretchOf));
    }
  }
  return outline;
}

function parsed(text: string): js.Program | SourceError {
  try {
    return new Source('', text).parse();
  } catch (error) {
    if (error instanceof SourceError) return error;
    throw error;
  }
}

function stretchOf({ start, end }: js.Node): Stretch {
  return { start: start ?? 0, end: end ?? 0 };
}

function nodesIn(root: js.Node): js.Node[] {
  const nodes = [root];
  for (const node of nodes) {
    for (const child of Object.values(node).flat() as (js.Node | null | undefined)[])
      if (typeof child?.type === 'string') nodes.push(child);
  }
  return nodes;
}

/** One that assigns as well is part of the program, and must be refused with it. */
function isPrint(node: js.Node): boolean {
  if (node.type !== 'ExpressionStatement' || node.expression.type !== 'CallExpression')
    return false;
  const { callee } = node.expression;
  return (
    callee.type === 'MemberExpression' &&
    callee.object.type === 'Identifier' &&
    callee.object.name === 'console' &&
    !nodesIn(node).some(
      ({ type }) => type === 'AssignmentExpression' || type === 'UpdateExpression',
    )
  );
}
