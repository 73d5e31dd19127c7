// Whether a translation is the same program as its original but for names. This shares no code with
// the writers but extremes.ts, so that a fault of theirs cannot hide itself.
import { namesIn } from '../calculation.ts';
import { allCommands, loopsOf } from '../command.ts';
import {
  conjuncts,
  literal,
  mapChildren,
  mayBeInfinite,
  operation,
  typeOf,
} from '../expression.ts';
import { withUnits } from '../extremes.ts';
import { fieldsIn } from '../fields.ts';
import { setPhrasesIn, withoutSetPhrases } from '../set-phrases.ts';
import { reachable } from '../routine.ts';
import { expressionKey, inEitherSpelling, typeKey } from '../sameness.ts';
import type { CalculationStep, Declaration, Expression, Module } from '../syntax.ts';
import type { Place, Relation, Routine, Type } from '../syntax.ts';
import { isScalar, sameType } from '../types.ts';
import { CommandMatcher, expectSame, Mismatch, pairwise } from './commands.ts';
import type { Comparison, Partners } from './commands.ts';
import { constantsOf, withoutAliases } from './field-aliases.ts';

/**
 * The place in the original of the first thing that the translation lacks or has otherwise.
 * `imported` labels each function that neither module declares: equal labels mean the same function.
 */
export function firstDifference(
  original: Module,
  translation: Module,
  imported: (routine: Routine) => string,
): Place | undefined {
  const [left, right] = [
    new Side(original, translation, imported),
    new Side(translation, original, imported),
  ];
  try {
    left.declarations.forEach((own, position) => {
      expectSame(sameDeclaration(own, right.declarations.at(position), left, right), own.at);
    });
    const last = left.declarations.at(-1) ?? right.declarations.at(0);
    return left.declarations.length === right.declarations.length ? undefined : last?.at;
  } catch (error) {
    if (error instanceof Mismatch) return error.at;
    throw error;
  }
}

/** One of the two modules. It labels its functions and fields so that counterparts get equal labels. */
class Side {
  readonly declarations: readonly Declaration[];
  readonly #imported: (routine: Routine) => string;
  readonly #renamedFields: readonly string[];

  constructor(module: Module, other: Module, imported: (routine: Routine) => string) {
    this.declarations = module.declarations.filter(({ kind }) => kind !== 'use');
    this.#imported = imported;
    const theirs = fieldsIn(other);
    this.#renamedFields = [...fieldsIn(module).keys()].filter((name) => !theirs.has(name));
  }

  readonly callee = (routine: Routine): string => {
    if (routine.role === 'unknown') return `${routine.name} ${this.type(routine.result.type)}`;
    const position = this.declarations.findIndex((x) => 'routine' in x && x.routine === routine);
    return position < 0 ? `imported ${this.#imported(routine)}` : `own ${position}`;
  };

  readonly field = (name: string): string =>
    this.#renamedFields.includes(name) ? `renamed ${this.#renamedFields.indexOf(name)}` : name;

  type(type: Type): string {
    return typeKey(type, this.field);
  }

  key(expression: Expression, label: (name: string) => string = (name) => name): string {
    const { callee, field } = this;
    return expressionKey(inEitherSpelling(withListsForTuples(expression)), {
      variable: ({ name }) => label(name),
      callee,
      field,
    });
  }
}

/** The notation's (x, y).0 is TypeScript's `[x, y][0]`, which is read as an element of an array. */
function withListsForTuples(expression: Expression): Expression {
  const whole = mapChildren(expression, withListsForTuples);
  if (whole.kind !== 'field' || !/^\d/.test(whole.name)) return whole;
  const list = asList(whole.record);
  return list ? operation('index', list, literal(Number(whole.name))) : whole;
}

function asList(tuple: Expression): Expression | undefined {
  if (tuple.kind === 'operation' && tuple.operator === 'if') {
    const [yes, no] = tuple.operands.slice(1).map(asList);
    return yes && no && operation('if', tuple.operands[0], yes, no);
  }
  if (tuple.kind !== 'record') return undefined;
  const parts = [...tuple.fields.values()];
  const type = typeOf(parts[0]);
  const isUniform =
    isScalar(type) && parts.every((part) => sameType(typeOf(part), type) && !mayBeInfinite(part));
  return isUniform ? operation('list', ...parts) : undefined;
}

function sameDeclaration(
  own: Declaration,
  other: Declaration | undefined,
  left: Side,
  right: Side,
): boolean {
  if (own.kind === 'type' && other?.kind === 'type')
    return own.exported === other.exported && left.type(own.type) === right.type(other.type);
  if (own.kind === 'constant' && other?.kind === 'constant')
    return own.exported === other.exported && left.key(own.value) === right.key(other.value);
  if (own.kind !== 'routine' || other?.kind !== 'routine') return false;
  const [mine, theirs] = [own, other].map(({ routine }) => withoutAliases(withUnits(routine)));
  matchRoutines(mine, theirs, left, right);
  return own.memoised === other.memoised;
}

function matchRoutines(own: Routine, other: Routine, left: Side, right: Side): void {
  const same = comparison(own, other, left, right);
  const expect = (holds: boolean): void => expectSame(holds, own.at);
  expect(own.exported === other.exported && own.ghost === other.ghost);
  const [mine, theirs] = [own, other].map(({ parameters, result }) => [...parameters, result]);
  expect(pairwise(mine, theirs, (x, y) => same.types(x.type, y.type)));

  const partners: Partners = new Map(own.parameters.map((x, i) => [x.name, theirs[i].name]));
  const matcher = new CommandMatcher(same);
  // Without a contract, it is all one whether a constant stands before the body or in it.
  if (!hasContract(own) && !hasContract(other)) {
    const [x, y] = [own, other].map((each) => [...constantsOf(each), ...each.body]);
    return matcher.block(x, y, partners, own.at);
  }
  matcher.block(constantsOf(own), constantsOf(other), partners, own.at);
  const withResult = new Map(partners).set(own.result.name, other.result.name);
  expect(same.relations(own.requires, other.requires, partners));
  expect(same.relations(own.ensures, other.ensures, withResult));
  expect(same.relations(own.exactIf, other.exactIf, partners));
  expect(same.expressions(own.bound?.value, other.bound?.value, partners));
  expect(pairwise(own.trigger, other.trigger, (x, y) => same.expressions(x, y, partners)));
  expect(numberedFormulas(own) === numberedFormulas(other));
  matcher.block(own.body, other.body, partners, own.at);
}

function comparison(own: Routine, other: Routine, left: Side, right: Side): Comparison {
  const expressions: Comparison['expressions'] = (x, y, partners) =>
    x && y ? left.key(x, (name) => partners.get(name) ?? 'no partner') === right.key(y) : x === y;
  return {
    expressions,
    relations: (x, y, partners) =>
      pairwise(x.flatMap(conjunctsOf), y.flatMap(conjunctsOf), (p, q) =>
        expressions(p, q, partners),
      ),
    hints: (x, y) =>
      setPhrasesIn(x.hint).join() === setPhrasesIn(y.hint).join() &&
      sameHint(wordsOf(x, own, left), wordsOf(y, other, right)),
    types: (x, y) => left.type(x) === right.type(y),
  };
}

function conjunctsOf({ condition }: Relation): readonly Expression[] {
  return conjuncts(inEitherSpelling(condition));
}

/** Word by word, the two must name the same conjuncts and functions. Other words must stay. */
function sameHint(mine: readonly Word[], theirs: readonly Word[]): boolean {
  return pairwise(mine, theirs, (x, y) => {
    if (x.conjuncts !== y.conjuncts) return false;
    if (x.callee !== y.callee) return !x.matters && !y.matters && x.text === y.text;
    return x.callee !== undefined || x.conjuncts !== '' || x.text === y.text;
  });
}

interface Word {
  /** Without the underscores by which it may have been kept from naming something. */
  readonly text: string;
  /** The positions of those that it names, among the precondition's and the invariants'. */
  readonly conjuncts: string;
  readonly callee: string | undefined;
  /** Whether naming that function can help a proof. Nothing is gained by one that is never called. */
  readonly matters: boolean;
}

function wordsOf({ hint, mentioned }: CalculationStep, routine: Routine, side: Side): Word[] {
  const namesOf = (relations: readonly Relation[], whole: string): string[][] =>
    relations.flatMap((relation) => {
      const own = namesIn(relation.name)[0] === relation.name ? relation.name : whole;
      return conjunctsOf(relation).map((part) => {
        // These are known without being named.
        if (part.kind === 'variable' || part.kind === 'field') return [];
        return part.kind === 'call' ? [own, part.callee.name] : [own];
      });
    });
  const known = [
    ...namesOf(routine.requires, 'precondition'),
    ...loopsOf(routine.body).flatMap(({ invariant }) => namesOf(invariant, 'invariant')),
    ...allCommands(routine.body).flatMap((x) =>
      x.kind === 'assert' ? namesOf(x.relations, 'assertion') : [],
    ),
  ];
  return namesIn(withoutSetPhrases(hint)).map((word) => {
    const callee = mentioned.get(word);
    return {
      text: word.replace(/_+$/, ''),
      conjuncts: known.flatMap((names, position) => (names.includes(word) ? position : [])).join(),
      callee: callee && side.callee(callee),
      matters: callee !== undefined && (callee.role === 'lemma' || reachable(routine).has(callee)),
    };
  });
}

/** A hint in another function may name a lemma by its conclusion, as (2) names `formula2`. */
function numberedFormulas({ ensures }: Routine): string {
  return ensures.flatMap(({ name }) => (/^formula\d\w*$/.test(name) ? name : [])).join();
}

function hasContract({ requires, ensures, exactIf, trigger, bound }: Routine): boolean {
  return bound !== undefined || [requires, ensures, exactIf, trigger].some((x) => x.length > 0);
}
