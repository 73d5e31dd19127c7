export type ViolationKind =
  'precondition' | 'postcondition' | 'invariant' | 'bound' | 'guard' | 'step' | 'assertion';

export type Values = Readonly<Record<string, unknown>>;

interface Details {
  readonly kind: ViolationKind;
  readonly relation: string;
  readonly problem: string;
  readonly round?: number;
  readonly values?: Values;
}

/** What a failed run-time check throws. */
export class ContractViolation extends Error {
  override readonly name: string = 'ContractViolation';
  readonly kind: ViolationKind;
  /** The name under which the relation was listed, such as `P`. */
  readonly relation: string;
  /** In a loop, the number of rounds completed: 0 on entry. */
  readonly round: number | undefined;
  readonly values: Values;

  constructor({ kind, relation, problem, round, values = {} }: Details) {
    const subject = relation === kind ? `The ${kind}` : `The ${kind} ${relation}`;
    const moment = round === undefined ? '' : round === 0 ? ' on entry' : ` after round ${round}`;
    const state = Object.entries(values).map(([name, value]) => `${name} = ${show(value)}`);
    super(`${subject} ${problem}${moment}${state.length > 0 ? `, with ${state.join(', ')}` : ''}`);
    this.kind = kind;
    this.relation = relation;
    this.round = round;
    this.values = values;
  }
}

const ELEMENTS_SHOWN = 20;
const LEVELS_SHOWN = 4;

function show(value: unknown, level: number = 0): string {
  if (typeof value !== 'object' || value === null) return String(value);
  if (level === LEVELS_SHOWN) return '…';
  if (Array.isArray(value)) {
    const shown = value.slice(0, ELEMENTS_SHOWN).map((element) => show(element, level + 1));
    if (value.length > ELEMENTS_SHOWN) shown.push(`… ${value.length - ELEMENTS_SHOWN} more`);
    return `[${shown.join(', ')}]`;
  }
  const fields = Object.entries(value).map(([name, field]) => `${name}: ${show(field, level + 1)}`);
  return `{ ${fields.join(', ')} }`;
}
