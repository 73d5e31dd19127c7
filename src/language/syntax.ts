// Guarded commands as data. Within one routine, no two variables share a name.

export interface Place {
  readonly path: string;
  /** Lines and columns count from 1. */
  readonly line: number;
  readonly column: number;
  /** Offsets into the file's text. */
  readonly start: number;
  readonly end: number;
}

export type Type =
  | { readonly kind: 'integer'; readonly mayBeInfinite?: true }
  | { readonly kind: 'boolean' | 'void' }
  /** Of integers, unless it says otherwise. */
  | { readonly kind: 'array'; readonly element?: Type }
  /** A tuple is a record whose fields are named 0, 1 and so on. */
  | { readonly kind: 'record'; readonly fields: ReadonlyMap<string, Type> };

export const INTEGER: Type = { kind: 'integer' };
/** The integers with −∞ and +∞. */
export const EXTENDED: Type = { kind: 'integer', mayBeInfinite: true };
export const BOOLEAN: Type = { kind: 'boolean' };
export const ARRAY: Type = { kind: 'array' };
export const VOID: Type = { kind: 'void' };

export type Operator =
  | '+'
  | '-'
  | '*'
  | 'negate'
  | 'max'
  | 'min'
  | 'abs'
  /** Division rounded down, division rounded toward zero, and the latter's remainder. */
  | 'div'
  | 'quot'
  | 'rem'
  /** Division that must leave no remainder. */
  | '/'
  | 'power'
  | '<'
  | '<='
  | '>'
  | '>='
  | '='
  | '!='
  /** These evaluate from left to right, and no further than they must. */
  | 'and'
  | 'or'
  | 'implies'
  | 'if'
  | 'not'
  /** `update` is (array, index, value): the array with one element replaced. */
  | 'list'
  | 'index'
  | 'length'
  | 'update'
  | 'append'
  | 'includes'
  /** An array with the same elements, which may be changed without changing the first. */
  | 'copy'
  | 'covered';

/** quantifiers.ts has what each means. */
export type Quantifier =
  'forAll' | 'exists' | 'count' | 'sum' | 'product' | 'minimum' | 'maximum' | 'tabulate';

/** How a part of a formula was written. It changes no meaning: see written.ts. */
export interface Written {
  /** Which of an operation's spellings, such as `mod`, `≡` or the `[` of `a[i]`. Or a name. */
  readonly sign?: string;
  /** Those that stood around it. */
  readonly brackets?: '(' | '⟨';
  /** What stood for it while it was `meaning`. */
  readonly short?: {
    readonly text: string | Expression;
    readonly meaning: Expression;
    readonly original?: Expression;
  };
}

interface Noted {
  readonly written?: Written;
}

export interface Variable extends Noted {
  readonly kind: 'variable';
  readonly name: string;
  readonly type: Type;
}

export interface Operation extends Noted {
  readonly kind: 'operation';
  readonly operator: Operator;
  readonly operands: readonly Expression[];
  /** Of an empty list, whose elements cannot tell. */
  readonly type?: Type;
}

export interface Call extends Noted {
  readonly kind: 'call';
  readonly callee: Routine;
  readonly operands: readonly Expression[];
  /** If set, this stands not for the result, but for what the call leaves in that parameter. */
  readonly output?: Variable;
  readonly at: Place;
}

/** (⊕ dummies: range: body). The order of the dummies means nothing, and the range bounds each. */
export interface Quantified extends Noted {
  readonly kind: 'quantified';
  readonly quantifier: Quantifier;
  readonly dummies: readonly Variable[];
  /** It is read from left to right, and the body need have a value only where it holds. */
  readonly range: Expression;
  readonly body: Expression;
  /** Set for an extreme that has no value over an empty range, as TypeScript's `maximum` has none. */
  readonly nonEmpty?: true;
}

export type Expression = Noted &
  (
    | { readonly kind: 'literal'; readonly value: number | boolean }
    | Variable
    | Operation
    | Call
    | Quantified
    | { readonly kind: 'record'; readonly fields: ReadonlyMap<string, Expression> }
    | { readonly kind: 'field'; readonly record: Expression; readonly name: string }
    /** For all values of the variables. No source text has it: wp makes it, for a loop. */
    | { readonly kind: 'every'; readonly variables: readonly Variable[]; readonly body: Expression }
  );

/** A condition with the name that its author gave it, such as P. */
export interface Relation {
  readonly name: string;
  readonly condition: Expression;
  readonly at: Place;
}

export interface Bound {
  readonly value: Expression;
  readonly at: Place;
}

export interface Alternative {
  readonly guard: Expression;
  readonly body: readonly Command[];
  readonly at: Place;
}

export interface Assignment {
  readonly kind: 'assign';
  readonly targets: readonly Variable[];
  readonly values: readonly Expression[];
  readonly at: Place;
}

export interface Loop {
  readonly kind: 'do';
  readonly invariant: readonly Relation[];
  readonly bound: Bound | undefined;
  readonly alternatives: readonly Alternative[];
  /** The variables, declared outside the loop, to which it assigns. */
  readonly changes: readonly Variable[];
  readonly at: Place;
}

/** How one line of a calculation stands to the next. Between conditions, `=` is equivalence. */
export type Link = '=' | '<' | '<=' | '>' | '>=' | 'implies' | 'follows';

export interface CalculationStep {
  readonly left: Expression;
  readonly link: Link;
  readonly right: Expression;
  /** Free text, as it was written. */
  readonly hint: string;
  /** The functions in scope whose names stand in the hint, by those names. */
  readonly mentioned: ReadonlyMap<string, Routine>;
  /** Of the link and the hint. */
  readonly at: Place;
}

/** It computes nothing. Each step's `left` is the `right` of the one before. */
export interface Calculation {
  readonly kind: 'calculate';
  readonly steps: readonly CalculationStep[];
  /** How the first line stands to the last. */
  readonly conclusion: Expression;
  readonly at: Place;
}

/** `{ P }`: conditions that must hold at this place. It computes nothing. */
export interface Assertion {
  readonly kind: 'assert';
  /** Each need have a value only where those before it hold. */
  readonly relations: readonly Relation[];
  readonly at: Place;
}

/** `?`: statements that have yet to be written. */
export interface Hole {
  readonly kind: 'hole';
  /** The variables to which they may assign. */
  readonly changes: readonly Variable[];
  readonly at: Place;
}

export type Command =
  | Assignment
  | Loop
  | Calculation
  | Assertion
  | Hole
  | {
      readonly kind: 'if';
      readonly alternatives: readonly Alternative[];
      /** The guards are a condition and its negation, so exactly one holds. */
      readonly twoWay: boolean;
      readonly at: Place;
    }
  /** A call for its contract alone, as when a proof cites a lemma. */
  | { readonly kind: 'cite'; readonly call: Call; readonly at: Place }
  | { readonly kind: 'return'; readonly value: Expression | undefined; readonly at: Place }
  | { readonly kind: 'break' | 'continue'; readonly at: Place };

export interface Routine {
  readonly name: string;
  /**
   * A definition has no loop and makes no choice, so a proof may unfold it. A program is known to
   * its callers by its contract alone. A lemma returns and changes nothing. An unknown is `?x`: some
   * function, yet to be found, of the variables at its place.
   */
  readonly role: 'definition' | 'program' | 'lemma' | 'unknown';
  /** Whether its body is a proof, which JavaScript runs only while it checks contracts. */
  readonly ghost: boolean;
  readonly exported: boolean;
  /**
   * Whether it only names a formula for the contracts of its file: it is private, short, and has no
   * contract itself. It then need have a value only where it is called, and its callers show that.
   */
  readonly isShorthand: boolean;
  readonly parameters: readonly Variable[];
  /** The array parameters whose elements it may change. `ensures` speaks of them as they end. */
  readonly changes: readonly Variable[];
  /** Stands for the returned value in `ensures`. */
  readonly result: Variable;
  readonly requires: readonly Relation[];
  readonly ensures: readonly Relation[];
  readonly exactIf: readonly Relation[];
  readonly bound: Bound | undefined;
  readonly trigger: readonly Call[];
  readonly body: readonly Command[];
  /** The constants declared before `contract(…)`, as in `const N = a.length`, by name. */
  readonly abbreviations: ReadonlyMap<string, Expression>;
  /** Whether its text has a substitution or a wp, which the reader has worked out. */
  readonly worksOut?: boolean;
  /** Whether the same arguments always give the same result. */
  readonly deterministic: boolean;
  /** The routines that its body and its contracts call. */
  readonly callees: ReadonlySet<Routine>;
  /** The routines with which it is mutually recursive, itself included. Empty if it is not. */
  readonly cycle: ReadonlySet<Routine>;
  readonly at: Place;
}

/** What stands at the top level of a file, as far as writing it in the other spelling needs. */
export type Declaration = { readonly at: Place } & (
  | {
      readonly kind: 'use';
      /** As it was written. */
      readonly specifier: string;
      /** Of the file that it names. The contracts have none. */
      readonly path: string | undefined;
      /** Missing if all are taken. */
      readonly names?: readonly { readonly name: string; readonly local: string }[];
    }
  /** Each use of its name is this very `type` or `value`, so that the name can be found again. */
  | {
      readonly kind: 'type';
      readonly name: string;
      readonly type: Type;
      readonly exported: boolean;
    }
  | {
      readonly kind: 'constant';
      readonly name: string;
      readonly value: Expression;
      readonly exported: boolean;
    }
  | { readonly kind: 'routine'; readonly routine: Routine; readonly memoised: boolean }
);

export interface Comment {
  /** With its `//`, or its `/*` and the end of that. */
  readonly text: string;
  readonly at: Place;
}

export interface Module {
  readonly path: string;
  readonly text: string;
  readonly routines: readonly Routine[];
  readonly declarations: readonly Declaration[];
  readonly comments: readonly Comment[];
  /** The paths of the modules that it imports, and of the file of lemmas that goes with it. */
  readonly uses: readonly string[];
}

/** Some files with all that they rest on, by path. A module comes after those that it imports. */
export type Library = ReadonlyMap<string, Module>;
