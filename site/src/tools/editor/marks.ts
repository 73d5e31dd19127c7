// A sign after each obligation, and in the margin the worst of each line. They go when the text changes.
import { RangeSet, StateEffect, StateField, type Extension } from '@codemirror/state';
import { Decoration, EditorView, gutter, GutterMarker, WidgetType } from '@codemirror/view';
import { remarksOf, WORST_FIRST } from '../../../../src/workspace/outcomes.ts';
import type { Verdict } from '../../../../src/workspace/verdicts.ts';
import type { Finding } from '../workbench/verdicts.ts';
import type { Span } from './extensions.ts';

export interface Mark extends Span {
  readonly name: string;
  readonly verdict: Verdict;
  /** Whether it has a sign in the text even when it is proved. */
  readonly stated: boolean;
  readonly remarks?: readonly string[];
}

/** The reader did not state that an index is in range, or that a number is exact. */
export function markOf({ name, kind, at, outcome }: Finding): Mark {
  const stated = kind !== 'definedness' && kind !== 'exactness';
  const remarks = remarksOf(outcome);
  return { name, verdict: outcome.verdict, stated, remarks, start: at.start, end: at.end };
}

export const setMarks = StateEffect.define<readonly Mark[]>();

const field = StateField.define<readonly Mark[]>({
  create: () => [],
  update: (marks, { effects, docChanged, newDoc }) =>
    effects
      .findLast((each) => each.is(setMarks))
      ?.value.filter(({ end }: Mark) => end <= newDoc.length) ?? (docChanged ? [] : marks),
});

/** The list beside the text says the same in words, so a screen reader is spared the signs. */
function signFor(marks: readonly Mark[]): HTMLElement {
  const sign = document.createElement('span');
  sign.className = 'cm-sign';
  sign.ariaHidden = 'true';
  sign.dataset.verdict = WORST_FIRST.find((each) => marks.some(({ verdict }) => verdict === each));
  sign.title = marks.map(({ name, verdict }) => `${name}: ${verdict}`).join('\n');
  return sign;
}

class InText extends WidgetType {
  readonly #marks: readonly Mark[];

  constructor(marks: readonly Mark[]) {
    super();
    this.#marks = marks;
  }

  toDOM(): HTMLElement {
    return signFor(this.#marks);
  }
}

class Remark extends WidgetType {
  readonly #text: string;

  constructor(text: string) {
    super();
    this.#text = text;
  }

  toDOM(): HTMLElement {
    const remark = document.createElement('div');
    remark.className = 'cm-remark';
    remark.textContent = this.#text;
    return remark;
  }
}

class InMargin extends GutterMarker {
  constructor(marks: readonly Mark[]) {
    super();
    this.toDOM = () => signFor(marks);
  }
}

function grouped(marks: readonly Mark[], placeOf: (mark: Mark) => number): [number, Mark[]][] {
  const groups = new Map<number, Mark[]>();
  for (const mark of marks) groups.set(placeOf(mark), [...(groups.get(placeOf(mark)) ?? []), mark]);
  return [...groups].sort(([x], [y]) => x - y);
}

const inText = EditorView.decorations.compute([field], (state) => {
  const shown = state.field(field).filter(({ stated, verdict }) => stated || verdict !== 'proved');
  const groups = grouped(shown, ({ start, end }) => Math.min(end, state.doc.lineAt(start).to));
  return Decoration.set(
    groups.map(([at, marks]) =>
      Decoration.widget({ widget: new InText(marks), side: 1 }).range(at),
    ),
  );
});

/** Each under the line of its step's tick. */
const remarks = EditorView.decorations.compute([field], (state) =>
  Decoration.set(
    state
      .field(field)
      .flatMap(({ start, remarks = [] }) =>
        remarks.map((text) =>
          Decoration.widget({ widget: new Remark(text), block: true, side: 2 }).range(
            state.doc.lineAt(start).to,
          ),
        ),
      ),
    true,
  ),
);

const margin = StateField.define<RangeSet<GutterMarker>>({
  create: () => RangeSet.empty,
  update(markers, { state, startState }) {
    if (state.field(field) === startState.field(field)) return markers;
    const lines = grouped(state.field(field), ({ start }) => state.doc.lineAt(start).from);
    return RangeSet.of(lines.map(([at, marks]) => new InMargin(marks).range(at)));
  },
});

export const marks: Extension = [
  field,
  inText,
  remarks,
  margin,
  gutter({ class: 'cm-signs', markers: ({ state }) => state.field(margin) }),
];
