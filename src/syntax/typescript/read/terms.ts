// The terms of a contract: `{ requires, ensures, invariant, bound, … }`.
import type * as js from '@babel/types';
import { conjuncts } from '../../../language/expression.ts';
import { shownAs } from '../../../language/written.ts';
import { unnamed } from '../../gcl/write/print.ts';
import { BOOLEAN, INTEGER } from '../../../language/syntax.ts';
import type {
  Bound,
  Call,
  Expression,
  Relation,
  Type,
  Variable,
} from '../../../language/syntax.ts';
import { isRow } from '../../../language/types.ts';
import { checkAnnotation } from './annotations.ts';
import { readExpression } from './expressions.ts';
import { destructured } from './patterns.ts';
import type { BlockScope } from './scope.ts';
import { arrow, properties, returned } from './shapes.ts';

export class Terms {
  readonly #entries: ReadonlyMap<string, js.Node>;
  readonly #scope: BlockScope;

  constructor(node: js.Node, allowed: readonly string[], scope: BlockScope) {
    this.#entries = properties(node, scope);
    this.#scope = scope;
    for (const [name, value] of this.#entries) {
      if (name === 'values') this.#checkValues(value);
      else if (!allowed.includes(name)) {
        throw scope.source.refuse(
          value,
          `\`${name}\` is not known here. There are ${allowed.join(', ')} and values.`,
        );
      }
    }
  }

  relations(key: string, result?: Variable): Relation[] {
    const node = this.#entries.get(key);
    return node ? readRelations(node, this.#scope, result) : [];
  }

  bound(): Bound | undefined {
    const node = this.#entries.get('bound');
    return (
      node && {
        value: readExpression(this.#returned(node, INTEGER), this.#scope, INTEGER),
        at: this.#scope.source.place(node),
      }
    );
  }

  trigger(): Call[] {
    const node = this.#entries.get('trigger');
    if (!node) return [];
    const list = this.#returned(node);
    this.#scope.source.audit.take(list);
    const elements =
      list.type === 'ArrayExpression' && list.elements.length > 0 ? list.elements : [null];
    return elements.map((element) => {
      const call = element && readExpression(element, this.#scope);
      if (call?.kind === 'call') return call;
      throw this.#scope.source.refuse(
        element ?? list,
        'A trigger is a list of calls, as in `() => [f(x), g(y)]`.',
      );
    });
  }

  /**
   * The parameters under `changes`. A proved caller keeps just these apart from the others, so the
   * two terms may name nothing else, or it could fail their check at run time.
   */
  changes(parameters: readonly Variable[]): Variable[] {
    const { source } = this.#scope;
    const named = new Set<Expression>();
    const [changes] = ['changes', 'reads'].map((key) => {
      const node = this.#entries.get(key);
      const values = node ? properties(this.#returned(node), this.#scope).values() : [];
      return [...values].map((written) => {
        const value = readExpression(written, this.#scope);
        const parameter = parameters.find((each) => each === value && !named.has(each));
        named.add(value);
        if (parameter && (key === 'reads' || isRow(parameter.type))) return parameter;
        const what = key === 'reads' ? 'parameters' : 'array parameters';
        throw source.refuse(written, `\`${key}\` names ${what}, and no parameter is named twice.`);
      });
    });
    return parameters.filter((parameter) => changes.includes(parameter));
  }

  #returned(node: js.Node, gives?: Type): js.Expression {
    return returned(arrow(node, { gives }, this.#scope), this.#scope);
  }

  /** They only show in messages, but must be such that reading them changes nothing. */
  #checkValues(node: js.Node): void {
    for (const value of properties(this.#returned(node), this.#scope).values())
      readExpression(value, this.#scope);
  }
}

/** Named relations keep their names. A lone condition is split into its conjuncts. */
export function readRelations(node: js.Node, scope: BlockScope, result?: Variable): Relation[] {
  const { source } = scope;
  if (node.type !== 'ObjectExpression')
    return conjuncts(readCondition(node, scope, result)).map((part) =>
      unnamed(part, source.place(node)),
    );
  return [...properties(node, scope)].map(([name, value]) => ({
    name,
    condition: readCondition(value, scope, result),
    at: source.place(value),
  }));
}

function readCondition(node: js.Node, scope: BlockScope, result: Variable | undefined): Expression {
  const inner = scope.inner();
  if (result) inner.withhold(result.name);
  const isArrow = node.type === 'ArrowFunctionExpression';
  const pattern = isArrow && node.params.length === 1 ? node.params[0] : undefined;
  if (
    isArrow &&
    result &&
    (pattern?.type === 'ObjectPattern' || pattern?.type === 'ArrayPattern')
  ) {
    for (const [target, part] of destructured(pattern, result, inner)) {
      if (target.type !== 'Identifier')
        throw inner.source.refuse(target, 'Only a plain name can be declared here.');
      inner.source.audit.take(target);
      const value = part.kind === 'field' ? shownAs(part, target.name) : part;
      inner.bind(target.name, { kind: 'constant', value });
    }
    inner.source.audit.take(node);
    checkAnnotation(node.returnType, BOOLEAN, inner);
    return readExpression(returned(node, inner), inner, BOOLEAN);
  }
  const written = arrow(node, { given: result?.type, gives: BOOLEAN }, scope);
  if (result && written.parameter)
    inner.bind(written.parameter, { kind: 'variable', variable: result, access: 'parameter' });
  return readExpression(returned(written, inner), inner, BOOLEAN);
}
