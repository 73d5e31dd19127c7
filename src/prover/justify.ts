// Whether a step follows from its hint, or an obligation by hand from what by-hand/rule.ts allows.
// This only ever withholds a proof: what it accepts is then proved from the obligation as it stands.
import { dummyValuesIn, type DummyValue } from '../calculus/dummy-values.ts';
import {
  describeReason,
  formulasOf,
  namesKnown,
  reasonsIn,
  type Reason,
} from '../calculus/hints.ts';
import type { Obligation } from '../calculus/obligations.ts';
import { subexpressions } from '../language/expression.ts';
import { unlessTooLarge } from '../language/limits.ts';
import { reachable } from '../language/routine.ts';
import { FREE_LAWS, LAWS } from '../language/set-phrases.ts';
import type { CalculationStep } from '../language/syntax.ts';
import { printExpression } from '../syntax/gcl/write/print.ts';
import type { Means } from './by-hand/rule.ts';
import { ByReasons, type Shown } from './by-reasons.ts';
import type { Lemmas } from './lemmas.ts';
import type { Unjustified } from './report.ts';
import type { Facts } from './smt/grounding.ts';
import type { Points } from './smt/points.ts';
import type { SolverSession } from './smt/session.ts';
import { Theory } from './smt/theory.ts';
import type { Trigger } from './smt/triggers.ts';

/** A hint may name so many reasons whether it needs them or not. */
const LENIENT_UP_TO = 2;
/** Names that a message suggests. */
const MOST_LISTED = 8;
const USUAL_PAIRS: readonly (readonly string[])[] = [
  ['split off', 'empty range'],
  ['split off', 'distribution'],
  ['split off', 'range split'],
  ['split off', 'shift'],
];
const NAMED_LAWS = LAWS.filter((law) => !FREE_LAWS.includes(law));

export class Justification {
  /** What `facts` found: whether it follows, and what to say of the hint all the same. */
  isShown: boolean = false;
  remarks: string[] = [];
  readonly #proofs: ByReasons;
  readonly #session: SolverSession;
  readonly #obligation: Obligation;
  readonly #lemmas: Lemmas;
  readonly #means: Means | undefined;
  readonly #step: CalculationStep | undefined;
  readonly #named: readonly Reason[];
  /** Why a hint that is enough is refused. */
  #fault: string | undefined;

  /** `means` is missing for a step outside the rule for by hand. */
  constructor(
    theory: Theory,
    session: SolverSession,
    obligation: Obligation,
    lemmas: Lemmas,
    means?: Means,
  ) {
    this.#proofs = new ByReasons(theory, session, obligation, lemmas, means);
    this.#session = session;
    this.#obligation = obligation;
    this.#lemmas = lemmas;
    this.#means = means;
    this.#step = obligation.kind === 'step' ? obligation.step : undefined;
    this.#named = this.#step ? reasonsIn(this.#step, obligation, lemmas.nameable) : [];
  }

  get ranOut(): boolean {
    return !this.#fault && this.#proofs.ranOut;
  }

  /** The facts by which it follows from what it may use, if it does. */
  facts(): Facts | undefined {
    const shown = this.#step ? this.#byHint(this.#step) : this.#proofs.byMeans();
    this.isShown = shown !== undefined;
    return shown?.facts;
  }

  /** What to say of an obligation that is true, but does not follow from what it may use. */
  complaint(tellsReasons: boolean): Unjustified {
    const step = this.#step;
    const recognised = this.#named.map(describeReason);
    const cause = this.#fault ?? this.#provisoLeft() ?? (step ? undefined : this.#means?.advice);
    if (cause || !step)
      return { verdict: 'unjustified', recognised, advice: `It is true, but ${cause}` };
    const advice = `It is true, but ${shortfall(recognised, this.ranOut, [...namesKnown(this.#obligation)])}`;
    const suffices = tellsReasons ? unlessTooLarge(() => this.#fewestReasons(step)) : undefined;
    return { verdict: 'unjustified', recognised, advice, suffices: suffices?.map(describeReason) };
  }

  /** The lemmas that the hint names, for a proof that may use anything. */
  hintedLemmas(): Trigger[] {
    return this.#proofs.triggersOf(this.#named);
  }

  #byHint({ hint }: CalculationStep): Shown | undefined {
    const [proofs, named] = [this.#proofs, this.#named];
    const values = dummyValuesIn(hint, formulasOf(this.#obligation));
    const given = proofs.pointsOf(values);
    let points: Points | undefined = { given };
    let shown = proofs.by(named, points);
    if (!shown && given.length > 0) {
      // The step may take other values too. The given ones are wrong only if it can do without them.
      [shown, points] = [proofs.by(named), undefined];
      if (shown && proofs.by(named, { given, areBarred: true }, shown)) {
        this.#fault = `not with ${listed(values.filter(({ value }) => value).map(describeValue))}. The step takes another value.`;
        return undefined;
      }
    }
    if (!shown) return undefined;
    const needless = this.#needless(shown, points);
    const faulty = needless.filter(({ optional }) => !optional);
    const counted = named.length - needless.length + faulty.length;
    if (faulty.length > 0 && counted > LENIENT_UP_TO) {
      this.#fault = `it also follows without ${listed(faulty.map(describeReason))}. A hint that names more than two reasons must need each.`;
      return undefined;
    }
    const remarked = needless.filter(({ optional }) => optional !== 'silently').map(describeReason);
    this.remarks = [
      ...(remarked.length > 0 ? [`The step also follows without ${listed(remarked)}.`] : []),
      ...values.flatMap(({ name, positions }) =>
        positions.length > 0 ? [] : `The hint gives a value for ${name}, which is no dummy here.`,
      ),
    ];
    return shown;
  }

  /** Reasons that can all be left out. Those that do no harm are tried first. */
  #needless(shown: Shown, points: Points | undefined): Reason[] {
    const order = this.#named
      .toReversed()
      .sort((x, y) => Number(!x.optional) - Number(!y.optional));
    const needless: Reason[] = [];
    for (const reason of order) {
      const rest = this.#named.filter((each) => each !== reason && !needless.includes(each));
      const isFree = reason.kind === 'law' && FREE_LAWS.includes(reason.name);
      if (isFree || this.#proofs.by(rest, points, shown)) needless.push(reason);
    }
    this.#proofs.ranOut = false;
    return this.#named.filter((each) => needless.includes(each));
  }

  /** The advice, if all that is lacking is the precondition of a definition or a lemma. */
  #provisoLeft(): string | undefined {
    const names = this.#proofs.leftToProver((lenient) =>
      this.#step ? lenient.by(this.#named) : lenient.byMeans(),
    );
    if (names.length === 0) return undefined;
    return `the precondition of ${listed(names)} was left to the prover. Calculate it first, or state it in the invariant.`;
  }

  /** A single reason that justifies the step, or else a set of which none can be left out. */
  #fewestReasons(step: CalculationStep): Reason[] | undefined {
    const [obligation, lemmas] = [this.#obligation, this.#lemmas];
    // With terms and budgets of its own, so that asking for reasons changes no verdict.
    const theory = new Theory(obligation.routine, lemmas.triggered);
    const proofs = new ByReasons(
      theory,
      this.#session.another('small'),
      obligation,
      lemmas,
      this.#means,
    );
    const callees = subexpressions(obligation.goal).flatMap((part) =>
      part.kind === 'call' ? [part.callee, ...reachable(part.callee)] : [],
    );
    const routines = [...new Set([...callees, ...step.mentioned.values(), ...lemmas.nameable])];
    // Reasons are dropped from the end of this list first.
    let needed: Reason[] = [
      ...[...namesKnown(obligation)].map((name) => ({ kind: 'known', name }) as const),
      // Splitting off opposite ends can do what a dummy change does, so that is tried first.
      ...[...new Set(['empty range', 'one point', 'shift', ...NAMED_LAWS] as const)].map(
        (name) => ({ kind: 'law', name }) as const,
      ),
      ...routines.map((routine): Reason => {
        const kind = routine.role === 'lemma' ? 'lemma' : 'definition';
        return { kind, name: routine.name, routine };
      }),
    ];
    if (proofs.dropsEmptyExtreme())
      needed.sort((x, y) => Number(x.kind !== 'law') - Number(y.kind !== 'law'));
    const single = needed.find((reason) => proofs.briefly([reason]));
    if (single) return [single];
    // All the laws at once bring up too many facts, so each is tried with all else that is known.
    const others = needed.filter(({ kind }) => kind !== 'law');
    const laws = needed.filter(({ kind }) => kind === 'law');
    const choices = [
      [],
      ...laws.map((law) => [law]),
      ...USUAL_PAIRS.map((pair) => laws.filter(({ name }) => pair.includes(name))),
    ];
    const chosen = choices.find(
      (some) => (others.length > 0 || some.length > 1) && proofs.briefly([...others, ...some]),
    );
    if (!chosen) return undefined;
    needed = needed.filter((reason) => others.includes(reason) || chosen.includes(reason));
    for (const reason of needed.toReversed()) {
      const fewer = needed.filter((each) => each !== reason);
      if (proofs.briefly(fewer)) needed = fewer;
    }
    return needed;
  }
}

function describeValue({ name, value }: DummyValue): string {
  return `${name} = ${value && printExpression(value)}`;
}

function listed(names: readonly string[]): string {
  return names.join(' and ');
}

function shortfall(
  recognised: readonly string[],
  ranOut: boolean,
  known: readonly string[],
): string {
  const names = recognised.join(', ');
  if (ranOut)
    return `the budget ran out before it was shown from its hint. Recognised in the hint: ${names || 'nothing'}. Name any reason that is missing, or take smaller steps.`;
  if (recognised.length > 0)
    return `not by its hint. Recognised in the hint: ${names}. That is not enough.`;
  const named =
    known.length > 0 ? `something known (${known.slice(-MOST_LISTED).join(', ')}), ` : '';
  return `not by arithmetic and logic alone, and no name in its hint was recognised. A hint can name ${named}a law (${NAMED_LAWS.join(', ')}), a lemma, or a function's definition, as in "definition of f".`;
}
