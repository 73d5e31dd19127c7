// Commands and the terms of contracts in TypeScript.
import { allCommands, assignedBy, jumps } from '../../../language/command.ts';
import { freeVariables, operation, typeOf } from '../../../language/expression.ts';
import type { Alternative, Bound, Calculation, Command } from '../../../language/syntax.ts';
import type { Loop, Relation, Variable } from '../../../language/syntax.ts';
import { printExpression } from '../../gcl/write/print.ts';
import { group, indent, joined, JOINT, mark, NEWLINE, SPACE } from '../../writing/layout.ts';
import type { Doc } from '../../writing/layout.ts';
import { LINKS } from '../read/deriving.ts';
import { Assignments } from './assignments.ts';
import { called, enclosed, key, quoted, type Expressions } from './expressions.ts';

const SYMBOLS = new Map([...LINKS].reverse().map(([symbol, link]) => [link, symbol]));

export function block(statements: readonly Doc[]): Doc {
  if (statements.length === 0) return '{}';
  return ['{', indent(2, NEWLINE, joined(statements, NEWLINE)), NEWLINE, '}'];
}

export class Commands {
  readonly assignments: Assignments;
  readonly #expressions: Expressions;

  constructor(body: readonly Command[], parameters: readonly Variable[], expressions: Expressions) {
    this.assignments = new Assignments(body, parameters, expressions);
    this.#expressions = expressions;
  }

  /** `visible` are the variables that were declared in the blocks around. */
  statements(commands: readonly Command[], visible: readonly Variable[] = []): Doc[] {
    const inScope = new Set(visible);
    return commands.flatMap((command) => {
      const [first, ...rest] = this.#statement(command, [...inScope]);
      for (const target of assignedBy(command)) inScope.add(target);
      return [[mark(command.at), first], ...rest];
    });
  }

  /** `return …;`, with brackets around what takes several lines. */
  returned({ value }: Extract<Command, { kind: 'return' }>): Doc {
    if (!value) return 'return;';
    const text = this.#expressions.text(value);
    if (value.kind !== 'operation' || !HANGING.includes(value.operator))
      return ['return ', text, ';'];
    const open: Doc = { kind: 'break', flat: '', before: '(' };
    return group('return ', indent(2, open, text), { kind: 'break', flat: '', after: ')' }, ';');
  }

  /** `requires: …`, or nothing if there is nothing to say. */
  stated(term: string, relations: readonly Relation[], result: string = ''): Doc[] {
    return relations.length > 0 ? [this.#relations([term, ': '], relations, result)] : [];
  }

  #relations(head: Doc, relations: readonly Relation[], result: string = ''): Doc {
    const arrow = ({ condition }: Pick<Relation, 'condition'>): Doc =>
      this.#expressions.arrow(condition, freeVariables(condition).has(result) ? result : '');
    if (relations.every(({ name }) => !name)) {
      const parts = relations.map(({ condition }) => condition);
      const condition = parts.length > 1 ? operation('and', ...parts) : parts[0];
      return [relations.map(({ at }) => mark(at)), head, arrow({ condition })];
    }
    const keys = new Set<string>();
    const entries = relations.map((relation) => {
      let name = relation.name || printExpression(relation.condition);
      while (keys.has(name) || name === '__proto__') name += '′';
      keys.add(name);
      return [mark(relation.at), key(name), ': ', arrow(relation)];
    });
    return [head, enclosed('{', entries, '}')];
  }

  bounded(bound: Bound | undefined): Doc[] {
    return bound ? [[mark(bound.at), 'bound: ', this.#expressions.arrow(bound.value)]] : [];
  }

  shown(variables: readonly Variable[], term: string = 'values'): Doc[] {
    const names = variables.map(({ name }) => name);
    return names.length > 0 ? [[term, ': () => (', enclosed('{', names, '}'), ')']] : [];
  }

  #statement(command: Command, visible: readonly Variable[]): Doc[] {
    const expressions = this.#expressions;
    switch (command.kind) {
      case 'assign': {
        const { declarations, effect } = this.assignments.split(command);
        return [...declarations, ...(effect ? [effect] : [])].map((text) => [text, ';']);
      }
      case 'cite':
        return [[expressions.text(command.call), ';']];
      case 'return':
        return [this.returned(command)];
      case 'break':
      case 'continue':
        return [`${command.kind};`];
      case 'hole':
        return [`${expressions.builtin('hole')}();`];
      case 'assert':
        return [[this.#relations([expressions.builtin('assert'), '('], command.relations), ');']];
      case 'calculate':
        return [this.#calculation(command)];
      case 'do':
        return this.#loop(command, visible);
      case 'if': {
        if (command.twoWay) return [this.#conditional(command.alternatives, visible)];
        const alternatives = command.alternatives.map((each) => this.#when(each, visible));
        return [[called(expressions.builtin('ifFi'), alternatives), ';']];
      }
    }
  }

  #conditional([yes, no]: readonly Alternative[], visible: readonly Variable[]): Doc {
    const head = ['if ', parenthesised(this.#expressions.text(yes.guard))];
    const statements = this.statements(yes.body, visible);
    const [first, ...more] = no.body;
    if (!first) {
      const isSimple = statements.length === 1 && SIMPLE.includes(yes.body[0].kind);
      const declares = yes.body.flatMap(assignedBy).some((target) => !visible.includes(target));
      if (isSimple && !declares) return group(head, indent(2, SPACE, statements));
      return [head, ' ', block(statements)];
    }
    const rest = this.statements(no.body, visible);
    const goesOn = first.kind === 'if' && first.twoWay && more.length === 0;
    return [head, ' ', block(statements), ' else ', goesOn ? rest : block(rest)];
  }

  #when({ guard, body, at }: Alternative, visible: readonly Variable[]): Doc {
    const head = [mark(at), this.#expressions.builtin('when'), '('];
    const condition = this.#expressions.arrow(guard);
    const [only] = body;
    if (body.length !== 1 || only.kind !== 'assign')
      return [head, condition, ', () => ', block(this.statements(body, visible)), ')'];
    const { declarations, effect } = this.assignments.split(only);
    if (effect && declarations.length === 0)
      return [
        mark(only.at),
        called(this.#expressions.builtin('when'), [
          [mark(at), condition],
          ['() => (', effect, ')'],
        ]),
      ];
    const statements = [...declarations, ...(effect ? [effect] : [])].map((text) => [text, ';']);
    return [head, mark(only.at), condition, ', () => ', block(statements), ')'];
  }

  #loop(loop: Loop, visible: readonly Variable[]): Doc[] {
    const { invariant, bound, alternatives } = loop;
    const expressions = this.#expressions;
    const claims = [...this.stated('invariant', invariant), ...this.bounded(bound)];
    const changing = visible.filter((each) => this.assignments.changes(each));
    const terms = enclosed('{', claims.length > 0 ? [...claims, ...this.shown(changing)] : [], '}');
    if (!leaves(alternatives)) {
      const commands = alternatives.map((each) => this.#when(each, visible));
      // In the notation the terms stand first, so a comment before them is about the whole loop.
      const first = invariant.at(0) ?? bound;
      const start = first && first.at.start < loop.at.start ? mark(first.at) : '';
      return [[start, called(expressions.builtin('doOd'), [terms, ...commands]), ';']];
    }
    const [{ guard, body }] = alternatives;
    const round = claims.length > 0 && this.assignments.unused('round');
    const condition = round ? called(round, [expressions.text(guard)]) : expressions.text(guard);
    const text = ['while ', parenthesised(condition), ' ', block(this.statements(body, visible))];
    return round
      ? [[`const ${round} = ${expressions.builtin('loop')}(`, terms, ');'], text]
      : [text];
  }

  #calculation({ steps }: Calculation): Doc {
    const expressions = this.#expressions;
    const texts = steps.map(({ link, hint, right, at }) => {
      const symbol = link === '=' && typeOf(right).kind === 'boolean' ? '<=>' : SYMBOLS.get(link);
      const head = `${expressions.builtin('step')}('${symbol}', ${quoted(hint)}, () =>`;
      const line = indent(2, SPACE, expressions.text(right));
      return group(mark(at), head, line, { kind: 'break', flat: '', before: ',' }, ')');
    });
    const lines = [expressions.arrow(steps[0].left), ...texts].map((text) => [NEWLINE, text, ',']);
    return [expressions.builtin('calculate'), '(', indent(2, lines), NEWLINE, ');'];
  }
}

const SIMPLE: readonly string[] = ['assign', 'cite', 'return', 'break', 'continue', 'hole'];
const HANGING: readonly string[] = [
  'and',
  'or',
  'implies',
  '+',
  '-',
  '*',
  '=',
  '!=',
  '<',
  '<=',
  '>',
  '>=',
];

/** Whether a command leaves its alternative, which it cannot do from inside `when`. */
function leaves(alternatives: readonly Alternative[]): boolean {
  return alternatives.some(
    ({ body }) => jumps(body) || allCommands(body).some(({ kind }) => kind === 'return'),
  );
}

function parenthesised(text: Doc): Doc {
  return group('(', indent(2, JOINT, text), JOINT, ')');
}
