// A formula that breaks across lines where a person would break it: at its outermost sign.
import { notationHtml } from './html.ts';

/** Loosest first. A line may begin with a sign, and may end with punctuation. */
const SIGNS = [/^(returns|then|else|\{) /, /^[⇒⇐≡≢] /, /^[∧∨] /, /^[=≠<≤>≥] /, /^[+−↑↓] /];

/** So many characters fit a phone's line at any depth. */
const SHORT = 16;

/** A first part this short is narrower than the hanging indent, so the next would stay beside it. */
const STUB = 3;

/** A semicolon outside all brackets. */
const BETWEEN_FACTS = -1;

interface Gap {
  readonly at: number;
  /** The lower, the better a place to break. */
  readonly cost: number;
}

function gapsIn(text: string): Gap[] {
  let depth = 0;
  return text.split('').flatMap((character, at) => {
    if ('({⟨['.includes(character)) depth += 1;
    if (')}⟩]'.includes(character)) depth -= 1;
    if (character !== ' ') return [];
    const sign = SIGNS.findIndex((each) => each.test(text.slice(at + 1)));
    if (text[at - 1] === ';') return { at, cost: depth * 10 + BETWEEN_FACTS };
    if (/[,:]/.test(text[at - 1])) return { at, cost: depth * 10 };
    return sign < 0 ? [] : { at, cost: depth * 10 + 1 + sign };
  });
}

/** The formulas of a list that has semicolons between them. */
export function factsIn(text: string): string[] {
  const cuts = gapsIn(text).flatMap(({ at, cost }) => (cost === BETWEEN_FACTS ? at : []));
  return [-1, ...cuts].map((before, i) => text.slice(before + 1, cuts[i]).replace(/;$/, ''));
}

/** Each part is a box, which goes to the next line whole before anything in it is broken. */
export function breakableHtml(text: string): string {
  const gaps = gapsIn(text);
  const part = (start: number, end: number): string => {
    const inside = gaps.filter(
      ({ at }) => start < at && at < end && text.slice(start, at).trim().length > STUB,
    );
    if (end - start <= SHORT || inside.length === 0) return notationHtml(text.slice(start, end));
    const least = Math.min(...inside.map(({ cost }) => cost));
    const cuts = inside.filter(({ cost }) => cost === least).map(({ at }) => at);
    return [start - 1, ...cuts]
      .map((before, i) => {
        const html = part(before + 1, cuts[i] ?? end);
        return `<span class="${html.startsWith('<span class="part') ? 'part hanging' : 'part'}">${html}</span>`;
      })
      .join(' ');
  };
  return part(0, text.length);
}
