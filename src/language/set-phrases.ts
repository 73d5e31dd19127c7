// The set phrases of hints: the names of the laws of quantifiers, and "induction hypothesis".

/** The ways in which a hint can name each law. */
const LAW_PATTERNS = {
  'empty range': /\b(empty[\s-]+range|range\s+is\s+empty)\b/gi,
  'one point': /\b(one|1)[\s-]*point\b/gi,
  'split off':
    /\b(split(s|ting)?([\s-]*|\s[^,;]{1,30}?\s)off|(tak|peel|separat|isolat)\w*( out| off)?( the)? (first|last))\b/gi,
  'range split': /\b(range[\s-]+split(ting)?|split(ting)?\s+(of\s+)?(the\s+)?range)\b/gi,
  'constant term': /\b(constant\s+term|term\s+is\s+(a\s+)?constant)\b/gi,
  'term split':
    /\b(term[\s-]+split(ting)?|split(ting)?\s+(of\s+)?(the\s+)?terms?)\b(?![^,;]*\boff\b)/gi,
  // Also by its condition, as in "i is not free in E", or by its operators, as in "+ over ↑".
  distribution:
    /\bdistribut\w*|\bnot\s+(free|occur\w*(\s+free)?|depend\w*)\s+(in|on)\b|[-−+·*∧∨↑↓]\s*(over|\/)\s*[Σ↑↓∀∃]/gi,
  'de Morgan': /\bde\s*morgan('?s)?\b/gi,
  interchange:
    /\b(interchang\w*|(swap|exchang)\w*\s+(of\s+)?(the\s+)?(dummies|quantifi\w+|sums))/gi,
  shift:
    /\b(shift\w*|dummy[\s-]+(change|transformation)|chang(e|ing)\s+(of\s+)?(the\s+)?(dummy|dummies|variable))/gi,
  trading: /\btrad(e|ing)\b/gi,
  nesting: /\b(un)?nest(ing)?\b/gi,
  'definition of #': /\bdef(inition|n|\.)?\s*(of\s*)?#/gi,
  instantiation: /\binstantiat\w*/gi,
  witness: /\bwitness\b/gi,
} as const;

export type Law = keyof typeof LAW_PATTERNS;
export const LAWS = Object.keys(LAW_PATTERNS) as readonly Law[];

const LATER_LAWS: readonly Law[] = LAWS.filter(
  (law) =>
    !['empty range', 'one point', 'split off', 'range split', 'distribution', 'shift'].includes(
      law,
    ),
);

/** Hints were written before the law went by these words, so to use them needlessly never costs a step its tick. */
export function isLaterName(law: Law, words: string): boolean {
  return LATER_LAWS.includes(law) || (law === 'distribution' && !/distribut/i.test(words));
}

/** The checker uses these in any step, so a hint may name them but need not. */
export const FREE_LAWS: readonly Law[] = [
  'trading',
  'nesting',
  'definition of #',
  'instantiation',
  'witness',
];

export const INDUCTION_HYPOTHESIS: RegExp = /\binduction\s+hypothesis\b/gi;

/** A lemma or a relation may be called `witness`. What the text `declares` wins over a later law. */
export function lawsIn(hint: string, declares: (word: string) => boolean = () => false): Law[] {
  return LAWS.filter((law) =>
    hint.match(LAW_PATTERNS[law])?.some((phrase) => namesLaw(law, phrase, declares)),
  );
}

/** With spaces in their place. In "empty range", the word `range` names no relation or function. */
export function withoutLaws(
  hint: string,
  declares: (word: string) => boolean = () => false,
): string {
  const without = (text: string, law: Law): string =>
    text.replace(LAW_PATTERNS[law], (phrase) =>
      namesLaw(law, phrase, declares) ? blank(phrase) : phrase,
    );
  return LAWS.reduce(without, hint);
}

function namesLaw(law: Law, phrase: string, declares: (word: string) => boolean): boolean {
  const isNewPhrase = isLaterName(law, phrase) || (law === 'shift' && !/^shift/i.test(phrase));
  return !isNewPhrase || !phrase.split(/[\s-]+/).some(declares);
}

/** A translation must keep these, whatever it renames. */
export function setPhrasesIn(hint: string): string[] {
  return [
    ...lawsIn(hint),
    ...(hint.match(INDUCTION_HYPOTHESIS) ?? []).map(() => 'induction hypothesis'),
  ];
}

export function withoutSetPhrases(hint: string): string {
  return withoutLaws(hint).replace(INDUCTION_HYPOTHESIS, blank);
}

function blank(phrase: string): string {
  return ' '.repeat(phrase.length);
}
