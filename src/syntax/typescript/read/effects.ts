// What a statement that is outside the language declares, and what running it could change.
import type * as js from '@babel/types';
import { SourceError } from '../../../language/source-error.ts';
import type { OutlineEntry, Span } from '../../outline.ts';
import { Source } from './source.ts';

/** What the language takes from JavaScript. Their members may be read, and nothing more. */
const SHARED = ['Math', 'Array'];
/** Through these, anything can be reached and changed. */
const REACH_ALL = ['globalThis', 'global', 'eval', 'Function'];
const REACH_ALL_MEMBERS = ['prototype', '__proto__', 'getPrototypeOf', 'setPrototypeOf'];

/** The names that a statement, a parameter or a pattern binds. */
export function declaredBy(node: js.Node | null | undefined): string[] {
  if (!node) return [];
  switch (node.type) {
    case 'ExportNamedDeclaration':
    case 'ExportDefaultDeclaration':
      return node.declaration?.type === 'Identifier' ? [] : declaredBy(node.declaration);
    case 'ImportDeclaration':
      return node.specifiers.map(({ local }) => local.name);
    case 'VariableDeclaration':
      return node.declarations.flatMap(declaredBy);
    default:
      if ('id' in node) return declaredBy(node.id);
      return targetsIn(node).flatMap((each) => (each.type === 'Identifier' ? each.name : []));
  }
}

/** The variables and members that are given a value when `node` is assigned to. */
function targetsIn(node: js.Node | null): js.Node[] {
  if (!node) return [];
  switch (node.type) {
    case 'ArrayPattern':
      return node.elements.flatMap(targetsIn);
    case 'ObjectPattern':
      return node.properties.flatMap(targetsIn);
    case 'ObjectProperty':
      return targetsIn(node.value);
    case 'AssignmentPattern':
      return targetsIn(node.left);
    case 'RestElement':
      return targetsIn(node.argument);
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSTypeAssertion':
      return targetsIn(node.expression);
    default:
      return [node];
  }
}

function assignedBy(node: js.Node): js.Node[] {
  if (/^(AssignmentExpression|For(In|Of)Statement)$/.test(node.type) && 'left' in node)
    return targetsIn(node.left);
  const deletes = node.type === 'UnaryExpression' && node.operator === 'delete';
  return node.type === 'UpdateExpression' || deletes ? targetsIn(node.argument) : [];
}

/** The names that are local inside the node. A `var` counts only in its own block, which is safe. */
function localsOf(node: js.Node): string[] {
  const isDeclaration = (each: js.Node): boolean =>
    /^(Variable|Function|Class)Declaration$/.test(each.type) && !Reflect.get(each, 'declare');
  const parameters = /Function|Method/.test(node.type) && 'params' in node ? node.params : [];
  const hasScope = /^(Block|For|ForIn|ForOf)Statement$/.test(node.type);
  const declarations = hasScope ? childrenOf(node).filter(isDeclaration) : [];
  return [...parameters, ...declarations].flatMap(declaredBy);
}

/** Without types, and without the names of members and properties. */
function childrenOf(node: js.Node): js.Node[] {
  const isNamed = Reflect.get(node, 'computed') === false;
  return Object.entries(node)
    .filter(([key]) => !/^type[A-Z]|^returnType$/.test(key))
    .filter(([key]) => !isNamed || (key !== 'key' && key !== 'property'))
    .flatMap(([, value]) => value as js.Node | null | undefined)
    .filter((child): child is js.Node => typeof child?.type === 'string');
}

export function changesBy(statement: js.Statement): OutlineEntry['changes'] {
  // An import without names is there for its effects.
  if (statement.type === 'ImportDeclaration')
    return statement.specifiers.length === 0 ? 'everything' : [];
  const [assigned, changed] = [new Set<js.Node>(), new Set<string>()];
  const pending = [{ node: statement as js.Node, parent: statement as js.Node, locals: [''] }];
  for (const { node, parent, locals } of pending) {
    for (const target of assignedBy(node)) assigned.add(target);
    if (REACH_ALL_MEMBERS.includes(memberName(node))) return 'everything';
    if (node.type === 'Identifier' && !locals.includes(node.name)) {
      if (REACH_ALL.includes(node.name)) return 'everything';
      if (SHARED.includes(node.name) && (assigned.has(parent) || !onlyReads(parent, node)))
        return 'everything';
      if (assigned.has(node)) changed.add(node.name);
    }
    const own = localsOf(node);
    const inside = own.length > 0 ? [...locals, ...own] : locals;
    for (const child of childrenOf(node))
      pending.push({ node: child, parent: node, locals: inside });
  }
  return [...changed];
}

function memberName(node: js.Node): string {
  if (node.type !== 'MemberExpression' && node.type !== 'OptionalMemberExpression') return '';
  const { property } = node;
  if (property.type === 'StringLiteral') return property.value;
  return property.type === 'Identifier' && !node.computed ? property.name : '';
}

/** As in `Math.max`, `new Array(n)`, `a instanceof Array` and `const { max } = Math`. */
function onlyReads(parent: js.Node, node: js.Node): boolean {
  if (parent.type === 'VariableDeclarator') return parent.id.type === 'ObjectPattern';
  if ('callee' in parent) return parent.callee === node;
  return parent.type === 'BinaryExpression' || ('object' in parent && parent.object === node);
}

/** The statements that only write to the console. One that assigns as well is part of the program. */
export function printsIn(text: string): Span[] {
  const source = new Source('', text);
  const nodesIn = (root: js.Node): js.Node[] => {
    const nodes = [root];
    for (const node of nodes) nodes.push(...childrenOf(node));
    return nodes;
  };
  const isPrint = (node: js.Node): boolean =>
    node.type === 'ExpressionStatement' &&
    node.expression.type === 'CallExpression' &&
    /^console ?\./.test(source.written(node.expression.callee)) &&
    !nodesIn(node).some((part) => assignedBy(part).length > 0);
  try {
    return nodesIn(source.parse())
      .filter(isPrint)
      .map((node) => source.place(node));
  } catch (error) {
    if (error instanceof SourceError) return [];
    throw error;
  }
}
