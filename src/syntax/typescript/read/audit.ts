// The reader says which nodes it gave a meaning to. Whatever else is in the tree is refused here,
// since JavaScript may run it, or TypeScript erase what it stands on.
import type * as js from '@babel/types';

/** Where a node stands and how it was spelt, which changes nothing. */
const LAYOUT: ReadonlySet<string> = new Set(['type', 'start', 'end', 'loc', 'range', 'extra']);

/** What the reader heeds in a node, besides the nodes inside it. All else must be unset. */
const HEEDED: Partial<Record<js.Node['type'], readonly string[]>> = {
  Program: ['sourceType'],
  InterpreterDirective: ['value'],
  DirectiveLiteral: ['value'],
  ImportDeclaration: ['importKind'],
  ImportSpecifier: ['importKind'],
  ExportNamedDeclaration: ['exportKind'],
  VariableDeclaration: ['kind'],
  ArrowFunctionExpression: ['expression'],
  Identifier: ['name'],
  NumericLiteral: ['value'],
  BooleanLiteral: ['value'],
  StringLiteral: ['value'],
  UnaryExpression: ['operator', 'prefix'],
  UpdateExpression: ['operator', 'prefix'],
  BinaryExpression: ['operator'],
  LogicalExpression: ['operator'],
  AssignmentExpression: ['operator'],
  MemberExpression: ['computed'],
  ObjectProperty: ['shorthand'],
};

/** A node that nobody took, or a flag that nobody heeds on one that was taken. */
export interface Unread {
  readonly node: js.Node;
  readonly flag?: string;
}

export class Audit {
  readonly #taken = new Set<js.Node>();
  readonly #erased = new Set<js.Node>();

  /** These nodes have their meaning. Those inside them must each be taken too. */
  take(...nodes: readonly js.Node[]): void {
    for (const node of nodes) this.#taken.add(node);
  }

  /** This is a type, of which nothing is left when the program runs. */
  erase(node: js.Node | null | undefined): void {
    if (node) this.#erased.add(node);
  }

  firstUnread(node: js.Node): Unread | undefined {
    if (this.#erased.has(node)) return undefined;
    if (!this.#taken.has(node)) return { node };
    for (const key of Object.keys(node)) {
      const value: unknown = Reflect.get(node, key);
      if (!value || LAYOUT.has(key) || HEEDED[node.type]?.includes(key)) continue;
      for (const part of Array.isArray(value) ? (value as unknown[]) : [value]) {
        if (part === null && node.type === 'ArrayPattern') continue;
        const unread = isNode(part) ? this.firstUnread(part) : { node, flag: key };
        if (unread) return unread;
      }
    }
    return undefined;
  }
}

export function isNode(value: unknown): value is js.Node {
  return typeof value === 'object' && value !== null && 'type' in value;
}
