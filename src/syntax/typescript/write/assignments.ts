// Declarations and assignments in TypeScript.
import { allCommands, assignedBy, pushedOn, writtenArrays } from '../../../language/command.ts';
import { freeVariables, subexpressions, typeOf, variable } from '../../../language/expression.ts';
import type { Assignment, Command, Expression, Variable } from '../../../language/syntax.ts';
import { holdsArray, isTuple } from '../../../language/types.ts';
import { flat, group, indent, joined, SPACE, type Doc } from '../../writing/layout.ts';
import { partsOf, targetsAndValues, type TargetAndValue } from '../../writing/parts.ts';
import { called, enclosed, type Expressions } from './expressions.ts';

export class Assignments {
  readonly #expressions: Expressions;
  readonly #declared: Set<Variable>;
  readonly #reassigned = new Set<Variable>();
  readonly #written: ReadonlySet<Variable>;
  readonly #equated: ReadonlySet<Expression>;
  /** The words that this routine's text needs besides its variables. */
  readonly #extra = new Set<string>();

  constructor(body: readonly Command[], parameters: readonly Variable[], expressions: Expressions) {
    this.#declared = new Set(parameters);
    this.#expressions = expressions;
    this.#written = writtenArrays(body);
    this.#equated = new Set(
      partsOf(body).flatMap((part) =>
        part.kind === 'operation' && ['=', '!='].includes(part.operator) ? part.operands : [],
      ),
    );
    const seen = new Set<Variable>();
    for (const command of allCommands(body)) {
      const wholes =
        command.kind === 'assign'
          ? targetsAndValues(command).flatMap(({ target, index }) =>
              index || pushed(command).length > 0 ? [] : target,
            )
          : assignedBy(command).filter((target) => !this.#written.has(target));
      for (const target of wholes) (seen.has(target) ? this.#reassigned : seen).add(target);
    }
  }

  /** Whether anything assigns to it, or to its elements, after its declaration. */
  changes(target: Variable): boolean {
    return this.#reassigned.has(target) || this.#written.has(target);
  }

  unused(stem: string): string {
    let word = stem;
    for (let n = 2; this.#extra.has(word) || this.#expressions.isTaken(word); n++) word = stem + n;
    this.#extra.add(word);
    return word;
  }

  /** What must be declared first, and then the assignment to what is declared already, if any. */
  split(command: Assignment): { declarations: Doc[]; effect?: Doc } {
    const [pairs, elements] = [targetsAndValues(command), this.#expressions.list(pushed(command))];
    if (pairs.length === 0)
      return { declarations: [], effect: this.#expressions.text(command.values[0]) };
    if (elements.length > 0)
      return { declarations: [], effect: called(`${pairs[0].target.name}.push`, elements) };
    const fresh = pairs.filter(({ target }) => !this.#declared.has(target));
    const known = pairs.filter((pair) => !fresh.includes(pair));
    for (const { target } of fresh) this.#declared.add(target);
    const declarations = fresh.length > 0 ? [this.declaration(fresh)] : [];
    if (known.length === 0) return { declarations };

    // JavaScript evaluates an index after it has assigned to the targets on its left.
    const isLate = (list: readonly TargetAndValue[], position: number): boolean => {
      const { index } = list[position];
      return list.slice(0, position).some((x) => index && freeVariables(index).has(x.target.name));
    };
    const ordered = known.some((_, position) => isLate(known, position))
      ? [...known.filter(({ index }) => index), ...known.filter(({ index }) => !index)]
      : known;
    const targets = ordered.map(({ target, index }, position): Doc => {
      if (!index) return target.name;
      if (!isLate(ordered, position)) return [target.name, '[', this.#expressions.text(index), ']'];
      const early = variable(this.unused('index'));
      declarations.push(this.declaration([{ target: early, value: index }]));
      return `${target.name}[${early.name}]`;
    });
    const values = ordered.map(({ value }) => value);
    return { declarations, effect: [tuple(targets), this.#given(values)] };
  }

  declaration(pairs: readonly TargetAndValue[]): Doc {
    const keyword = pairs.some(({ target }) => this.#reassigned.has(target)) ? 'let ' : 'const ';
    const [{ value: first }] = pairs;
    if (first.kind === 'field' && pairs.every(({ value }) => this.areOfOneRecord(first, value))) {
      const fields = pairs.map(({ target: { name }, value }) =>
        value.kind === 'field' && value.name !== name ? `${value.name}: ${name}` : name,
      );
      const isPlain = pairs.length > 1 || fields[0] === first.name;
      if (isPlain && !pairs.some((pair) => this.#needsType(pair)))
        return [keyword, enclosed('{', fields, '}'), this.#given([first.record])];
    }
    const types = pairs.map(({ target }) =>
      this.#written.has(target)
        ? this.#expressions.changeable(target.type)
        : this.#expressions.type(target.type),
    );
    const annotation = pairs.some((pair) => this.#needsType(pair)) ? [': ', tuple(types)] : '';
    const names = tuple(pairs.map(({ target }) => target.name));
    return [keyword, names, annotation, this.#given(pairs.map(({ value }) => value))];
  }

  areOfOneRecord(x: Expression, y: Expression): boolean {
    if (x.kind !== 'field' || y.kind !== 'field' || isTuple(typeOf(x.record))) return false;
    const [one, other] = [x, y].map(({ record }) => flat(this.#expressions.text(record)));
    const isSteady = (part: Expression): boolean =>
      part.kind !== 'call' || part.callee.deterministic;
    return one === other && subexpressions(x).every(isSteady);
  }

  /** Whether TypeScript would infer a narrower type than the variable's values have. */
  #needsType({ target, value }: TargetAndValue): boolean {
    const isEmpty = (part: Expression): boolean =>
      part.kind === 'operation' && part.operator === 'list' && part.operands.length === 0;
    // It refuses to compare a constant 0 with 3.
    if (target.type.kind === 'integer')
      return isFixed(value) && !this.#reassigned.has(target) && this.#equated.has(target);
    if (subexpressions(value).some(isTuple)) return true;
    if (!holdsArray(target.type)) return false;
    return (
      (this.#reassigned.has(target) && !this.#written.has(target)) ||
      subexpressions(value).some(isEmpty)
    );
  }

  #given(values: readonly Expression[]): Doc {
    const texts = this.#expressions.list(values);
    if (values.length > 1) return [' = ', enclosed('[', texts, ']')];
    const [value] = values;
    const hangs = value.kind === 'operation' && typeOf(value).kind !== 'array';
    return hangs ? group(' =', indent(2, SPACE, texts)) : [' = ', texts];
  }
}

function isFixed(value: Expression): boolean {
  const isChoice = value.kind === 'operation' && value.operator === 'if';
  return isChoice ? value.operands.slice(1).every(isFixed) : value.kind === 'literal';
}

function tuple(items: readonly Doc[]): Doc {
  return items.length > 1 ? ['[', joined(items, ', '), ']'] : items;
}

/** What the assignment pushes on its array, if it does nothing else. */
function pushed({ targets, values }: Assignment): Expression[] {
  return targets.length === 1 ? pushedOn(values[0], targets[0].name) : [];
}
