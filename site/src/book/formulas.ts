// Each named formula, stated once. The chapters, the cards and the index all draw on this.

export interface Formula {
  readonly tex: string;
  /** The values of i for which it is claimed. */
  readonly range?: string;
  /** The formula in words. `$…$` is mathematics. */
  readonly says: string;
  /** The page on which it is introduced. */
  readonly page: string;
  /** The module and the routine that state it in TypeScript. */
  readonly source: readonly [module: string, routine: string];
  readonly origin: 'Feijen' | 'reconstructed' | 'added';
}

const tex = String.raw;
const ALL = tex`0 \le i < N`;
const NEXT = tex`(d_4, d_3, d_2, d_1)(i+1) = \operatorname{sort}(s(i) + b(i),\allowbreak d_3(i),\allowbreak d_2(i),\allowbreak d_1(i))`;
const waitsBelow = (n: string): string =>
  tex`\text{length of } \bigcup_{0 \le i < ${n}} [a(i), s(i))`;

export const FORMULAS = {
  R: {
    tex: tex`r = ${waitsBelow('N')}`,
    says: '$r$ is the length of the union of all the waits.',
    page: 'r',
    source: ['01-spec-r', 'R'],
    origin: 'Feijen',
  },
  P: {
    tex: tex`{0 \le n \le N} \;\land\; {r = ${waitsBelow('n')}}`,
    says: '$r$ is the length of the union of the first $n$ waits.',
    page: 'p',
    source: ['03-invariant-p', 'P'],
    origin: 'Feijen',
  },
  Q0: {
    tex: tex`q = s(n-1)`,
    says: '$q$ is the previous customer’s start. For $n = 0$, any $q \\le a(0)$ will do.',
    page: 'q0',
    source: ['04-strengthen-q0', 'Q0'],
    origin: 'Feijen',
  },
  Q1: {
    tex: tex`(h_4, h_3, h_2, h_1) = (d_4, d_3, d_2, d_1)(n)`,
    says: 'The $h$’s are the four latest departures so far, in ascending order.',
    page: 'q1',
    source: ['06-strengthen-q1', 'Q1'],
    origin: 'Feijen',
  },
  bag: {
    tex: tex`\operatorname{sort}(h_4, h_3, h_2, h_1) = (d_4, d_3, d_2, d_1)(n+1)`,
    says: 'The $h$’s are the right four numbers for the next customer, in some order.',
    page: 'q1',
    source: ['06-strengthen-q1', 'bag'],
    origin: 'added',
  },
  '(0)': {
    tex: tex`a(i) \le s(i)`,
    range: ALL,
    says: 'No service begins before its customer has arrived.',
    page: 'r',
    source: ['01-spec-r', 'formula0'],
    origin: 'Feijen',
  },
  '(1)': {
    tex: tex`s(0) \le s(1) \le \dots \le s(N-1)`,
    says: 'Services begin in the order of arrival.',
    page: 'r',
    source: ['01-spec-r', 'formula1'],
    origin: 'Feijen',
  },
  '(2)': {
    tex: tex`s(i) = \max(a(i), d_4(i))`,
    range: ALL,
    says: 'Every service begins as soon as both the customer and a desk are there.',
    page: 'extended',
    source: ['05-extend-domain', 'formula2'],
    origin: 'Feijen',
  },
  '(2a)': {
    tex: tex`s(i) = \max(a(i), d_4(i))`,
    range: tex`4 \le i < N`,
    says: 'A later customer waits, if at all, for the fourth largest of the earlier departures.',
    page: 'starts',
    source: ['02-starts', 'formula2a'],
    origin: 'Feijen',
  },
  '(2b)': {
    tex: tex`s(i) = \max(a(i), t_0)`,
    range: tex`0 \le i < \min(4, N)`,
    says: 'The first four customers wait only for the office to open.',
    page: 'starts',
    source: ['02-starts', 'formula2b'],
    origin: 'Feijen',
  },
  '(3)': {
    tex: tex`d_4(i+1) = \min(s(i) + b(i),\allowbreak d_3(i),\allowbreak d_2(i),\allowbreak d_1(i))`,
    range: tex`4 \le i < N`,
    says: 'The next desk to come free is the one just taken, or one of the other three.',
    page: 'starts',
    source: ['02-starts', 'formula3'],
    origin: 'reconstructed',
  },
  '(4)': {
    tex: tex`{(d_4, d_3, d_2, d_1)(0) = (t_0, t_0, t_0, t_0)} \;\land \\ ${NEXT}`,
    range: ALL,
    says: 'All four desks come free at the opening. After that, each customer’s departure replaces the earliest of the four.',
    page: 'extended',
    source: ['05-extend-domain', 'formula4'],
    origin: 'reconstructed',
  },
  '(4a)': {
    tex: NEXT,
    range: tex`4 \le i < N`,
    says: 'Customer $i$’s departure replaces the earliest of the four latest.',
    page: 'starts',
    source: ['02-starts', 'formula4a'],
    origin: 'Feijen',
  },
  '(5)': {
    tex: tex`d_4(i) = t_0`,
    range: tex`0 \le i < 4`,
    says: 'For the first four customers, a desk comes free at the opening.',
    page: 'extended',
    source: ['05-extend-domain', 'formula5'],
    origin: 'Feijen',
  },
} as const satisfies Record<string, Formula>;

export type FormulaName = keyof typeof FORMULAS;

export const FORMULA_NAMES = Object.keys(FORMULAS) as FormulaName[];

export function formula(name: FormulaName): Formula {
  if (!(name in FORMULAS)) throw new Error(`The book has no formula named ${name}.`);
  return FORMULAS[name];
}

export function anchorOf(name: FormulaName): string {
  return `formula-${name.replace(/[()]/g, '').toLowerCase()}`;
}
