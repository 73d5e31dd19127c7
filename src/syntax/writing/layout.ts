// Text that may be broken into lines, after Wadler's "A prettier printer".
import type { Declaration, Place } from '../../language/syntax.ts';

export type Doc =
  | string
  | readonly Doc[]
  /** On one line if it fits, and otherwise broken at each of its own breaks. */
  | { readonly kind: 'group'; readonly body: Doc; readonly broken: boolean }
  | { readonly kind: 'indent'; readonly body: Doc; readonly by: number | 'here' }
  /** Without `flat` it always ends the line. The other two stand around it when it does. */
  | {
      readonly kind: 'break';
      readonly flat?: string;
      readonly before?: string;
      readonly after?: string;
    }
  | { readonly kind: 'mark'; readonly at: Place };

export interface Line {
  /** With its indentation. */
  readonly text: string;
  /** The statements and guarded commands that begin on this line. Steps of a trace have these places. */
  readonly places: readonly Place[];
}

export const WIDTH = 100;

export const SPACE: Doc = { kind: 'break', flat: ' ' };
export const JOINT: Doc = { kind: 'break', flat: '' };
export const NEWLINE: Doc = { kind: 'break' };

export function group(...body: readonly Doc[]): Doc {
  return { kind: 'group', body, broken: mustBreak(body) };
}

export function indent(by: number | 'here', ...body: readonly Doc[]): Doc {
  return { kind: 'indent', body, by };
}

/** Notes on the present line that what stood at this place begins there. */
export function mark(at: Place): Doc {
  return { kind: 'mark', at };
}

export function joined(parts: readonly Doc[], ...between: readonly Doc[]): Doc {
  return parts.map((part, position) => (position === 0 ? part : [between, part]));
}

function mustBreak(text: Doc): boolean {
  if (typeof text === 'string') return false;
  if (!('kind' in text)) return text.some(mustBreak);
  if (text.kind === 'indent') return mustBreak(text.body);
  return text.kind === 'group' ? text.broken : text.kind === 'break' && text.flat === undefined;
}

/** With no break that can be avoided. */
export function flat(text: Doc): string {
  return layOut(text, Infinity)
    .map((line) => line.text)
    .join('\n');
}

type Task = readonly [text: Doc, margin: number, broken: boolean];

export function layOut(whole: Doc, width: number = WIDTH): Line[] {
  const lines: Line[] = [];
  let [line, places]: [string, Place[]] = ['', []];
  const tasks: Task[] = [[whole, 0, true]];
  for (let task = tasks.pop(); task; task = tasks.pop()) {
    const [text, margin, broken] = task;
    if (typeof text === 'string') line += text;
    else if (!('kind' in text)) {
      for (let i = text.length - 1; i >= 0; i--) tasks.push([text[i], margin, broken]);
    } else if (text.kind === 'mark') places.push(text.at);
    else if (text.kind === 'indent') {
      tasks.push([text.body, text.by === 'here' ? line.length : margin + text.by, broken]);
    } else if (text.kind === 'group') {
      const tooLong = broken && width < Infinity && !fits(text.body, tasks, width - line.length);
      tasks.push([text.body, margin, text.broken || tooLong]);
    } else if (!broken) line += text.flat;
    else {
      lines.push({ text: `${line}${text.before ?? ''}`, places });
      [line, places] = [' '.repeat(margin) + (text.after ?? ''), []];
    }
  }
  return [...lines, { text: line, places }];
}

/** Whether there is room for the text on one line, and for what follows it up to the next break. */
function fits(first: Doc, following: readonly Task[], room: number): boolean {
  const tasks: Task[] = [[first, 0, false]];
  for (let next = following.length - 1; room >= 0;) {
    const task = tasks.pop() ?? following[next--];
    if (!task) return true;
    const [text, , broken] = task;
    if (typeof text === 'string') room -= text.length;
    else if (!('kind' in text)) {
      for (let i = text.length - 1; i >= 0; i--) tasks.push([text[i], 0, broken]);
    } else if (text.kind === 'break') {
      if (broken || text.flat === undefined) return room >= (text.before?.length ?? 0);
      room -= text.flat.length;
    } else if (text.kind !== 'mark') tasks.push([text.body, 0, broken]);
  }
  return false;
}

/** A file: its imports, and then its declarations with blank lines between, but for constants. */
export function paragraphs(
  imports: readonly Doc[],
  declarations: readonly Declaration[],
  texts: readonly Doc[],
): Doc {
  const standsApart = (position: number): boolean =>
    position === 0
      ? imports.length > 0
      : declarations.slice(position - 1, position + 1).some(({ kind }) => kind !== 'constant');
  const rest = texts.map((text, position) => [standsApart(position) ? NEWLINE : '', text]);
  return joined([...imports, ...rest], NEWLINE);
}
