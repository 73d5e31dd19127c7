// The statements at the top level of a TypeScript file that has errors.
import type * as js from '@babel/types';
import { SourceError } from '../../../language/source-error.ts';
import type { Place } from '../../../language/syntax.ts';
import type { OutlineEntry } from '../../outline.ts';
import { changesBy, declaredBy } from './effects.ts';
import { Source } from './source.ts';

/** Comments and strings. One that does not end goes on to the end of the text, or of its line. */
const NOT_CODE =
  /\/\/.*|\/\*[^]*?(?:\*\/|(?![^]))|`(?:\\[^]|[^\\`])*`?|'(?:\\.|[^\\'\r\n])*'?|"(?:\\.|[^\\"\r\n])*"?/g;
/** These stand only at the top level, whatever braces are open. */
const TOP_LEVEL = /^[ \t]*(?:export|import(?! *[.(]))\b/;
/** These are taken to, if they are not indented and no brace around them is closed later. */
const FUNCTION = /^(?:async )?function\b/;
const AFTER_A_FUNCTION = /^(?:const|let|var|type|interface|class) /;
const DECLARED =
  /^([ \t]*export +(?:default +)?)?(?:async +)?(function|const|let|var|type|interface|class)[ *]+([\p{L}\d_$]+)/gmu;

/** Some whole lines of the file. */
interface Chunk {
  readonly text: string;
  /** The same without comments and strings. */
  readonly code: string;
  readonly at: Place;
}

/** A missing brace is noticed only further on. So the text is cut up, and each piece parsed alone. */
export function entriesOfTypeScript(path: string, text: string): OutlineEntry[] {
  const at = { path, line: 1, column: 1, start: 0, end: text.length };
  const whole = statementsIn(text, at);
  if (!(whole instanceof SourceError)) return whole;

  let unclosed: SourceError | undefined;
  return chunksOf(text, at).flatMap((chunk) => {
    const found = unclosed ?? statementsIn(chunk.text.trimEnd(), chunk.at);
    if (!(found instanceof SourceError)) return found;
    if (/Unterminated (comment|template)/.test(found.reason)) unclosed = found;
    return brokenEntries(chunk, found);
  });
}

/** `at` is where the text stands in its file. */
function statementsIn(text: string, at: Place): OutlineEntry[] | SourceError {
  const inFile = ({ line, column, start, end }: Place): Place => ({
    path: at.path,
    line: at.line + line - 1,
    column,
    start: at.start + start,
    end: at.start + end,
  });
  const source = new Source(at.path, text);
  try {
    return source.parse().body.map((statement) => {
      const names = declaredBy(statement);
      const functionName = isFunction(statement) ? names[0] : undefined;
      const changes = changesBy(statement);
      return { at: inFile(source.place(statement)), names, functionName, changes };
    });
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    return new SourceError(inFile(error.place), error.reason);
  }
}

function isFunction(node: js.Node | null | undefined): boolean {
  switch (node?.type) {
    case 'ExportNamedDeclaration':
    case 'ExportDefaultDeclaration':
      return isFunction(node.declaration);
    case 'VariableDeclaration':
      return isFunction(node.declarations[0].init);
    case 'CallExpression':
      return node.callee.type === 'Identifier' && isFunction(node.arguments[0]);
    default:
      return /^(Arrow)?Function(Declaration|Expression)$/.test(node?.type ?? '');
  }
}

function chunksOf(text: string, whole: Place): Chunk[] {
  const code = text.replace(NOT_CODE, (found) => found.replace(/./g, ' '));
  const lines = linesOf(code, whole);
  const starts: { at: Place; depth: number }[] = [{ at: whole, depth: 0 }];
  let [depth, previous, indented] = [0, '', false];
  for (const { line, at } of lines) {
    const followsFunction = indented && /^\}[);]*\s*$/.test(previous);
    if (TOP_LEVEL.test(line)) starts.push({ at, depth: (depth = 0) });
    else if (FUNCTION.test(line) || (followsFunction && AFTER_A_FUNCTION.test(line)))
      starts.push({ at, depth });
    for (const [brace] of line.matchAll(/[{}]/g)) {
      depth = Math.max(0, depth + (brace === '{' ? 1 : -1));
      while (depth < starts[starts.length - 1].depth) starts.pop();
    }
    if (line.trim() !== '') [previous, indented] = [line, /^\s/.test(previous)];
  }
  return starts.map(({ at }, position) => {
    const end = starts[position + 1]?.at.start ?? text.length;
    return { text: text.slice(at.start, end), code: code.slice(at.start, end), at: { ...at, end } };
  });
}

function linesOf(text: string, from: Place): { line: string; at: Place }[] {
  return [...text.matchAll(/(.*)(?:\r\n|[^]|$)/g)].map(({ 1: line, index }, position) => {
    const start = from.start + index;
    return { line, at: { ...from, line: from.line + position, start, end: start + line.length } };
  });
}

/**
 * What cannot be parsed may have swallowed other statements. Those that are not indented are looked
 * for line by line, and so are the declarations in a comment that does not end.
 */
function brokenEntries({ text, code, at }: Chunk, error: SourceError): OutlineEntry[] {
  const unclosed = [...text.matchAll(NOT_CODE)].find(([found]) =>
    /^\/\*(?![^]*\*\/$)|^`(?![^]*`$)/.test(found),
  );
  const visible = unclosed ? code.slice(0, unclosed.index) + text.slice(unclosed.index) : code;
  const declared = [...visible.matchAll(DECLARED)];
  const [, imported = ''] = /^\s*import\b([^]*?)(?:\bfrom\b|$)/.exec(code) ?? [];
  const swallowed = linesOf(visible, at)
    .filter(({ line }) => /^\S.*[=(]/.test(line) && !TOP_LEVEL.test(line))
    .map(({ at: line }) =>
      statementsIn(text.slice(line.start - at.start, line.end - at.start), line),
    )
    .flatMap((found) => (found instanceof SourceError ? [] : found));
  const changes = swallowed.map((each) => each.changes ?? []);
  const first: OutlineEntry = {
    at,
    names: [
      ...declared.map(([, , , name]) => name),
      ...(imported.match(/[\p{L}\d_$]+/gu) ?? []),
      ...swallowed.flatMap(({ names }) => names),
    ],
    error,
    changes: changes.includes('everything') ? 'everything' : changes.flat(),
  };
  const functions = declared.filter(([, , keyword]) => keyword === 'function');
  if (functions.length === 0) return [first];
  return functions.map(({ 3: functionName, index }) => {
    const line = at.line + linesOf(text.slice(0, index), at).length - 1;
    return { ...first, at: { ...at, line }, functionName };
  });
}
