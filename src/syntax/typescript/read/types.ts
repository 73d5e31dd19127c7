import type * as js from '@babel/types';
import { BOOLEAN, INTEGER, VOID, type Type } from '../../../language/syntax.ts';
import { arrayOf, mayBeElement, numbered, smallRecord } from '../../../language/types.ts';
import type { BlockScope } from './scope.ts';

const KINDS = 'number, boolean, an array or a matrix of either, or a tuple or a record of these';

/** The type after a colon. `owner` is what should have had one. */
export function readAnnotation(
  annotation: js.Node | null | undefined,
  owner: js.Node,
  scope: BlockScope,
): Type {
  scope.source.audit.erase(annotation);
  if (annotation?.type === 'TSTypeAnnotation') return readType(annotation.typeAnnotation, scope);
  throw scope.source.refuse(owner, `${scope.source.quote(owner)} needs a type: ${KINDS}.`);
}

export function isReadonly(annotation: js.Node | null | undefined): boolean {
  const type = annotation?.type === 'TSTypeAnnotation' ? annotation.typeAnnotation : undefined;
  if (type?.type !== 'TSTypeReference') return type?.type === 'TSTypeOperator';
  return type.typeName.type === 'Identifier' && /^Readonly(Array)?$/.test(type.typeName.name);
}

export function readType(node: js.Node, scope: BlockScope): Type {
  const type = scope.source.nested(node, () => known(node, scope));
  if (type) return type;
  throw scope.source.refuse(
    node,
    `The type ${scope.source.quote(node)} is not supported. Use ${KINDS}.`,
  );
}

function known(node: js.Node, scope: BlockScope): Type | undefined {
  const listOf = (written: js.Node): Type | undefined => {
    const element = readType(written, scope);
    return mayBeElement(element) ? arrayOf(element) : undefined;
  };
  switch (node.type) {
    case 'TSNumberKeyword':
      return INTEGER;
    case 'TSBooleanKeyword':
      return BOOLEAN;
    case 'TSVoidKeyword':
      return VOID;
    case 'TSArrayType':
      return listOf(node.elementType);
    case 'TSTupleType': {
      const parts = node.elementTypes.map((part) =>
        readType(
          part.type === 'TSNamedTupleMember' && !part.optional ? part.elementType : part,
          scope,
        ),
      );
      if (parts.length < 2 || parts.some(({ kind }) => kind === 'void')) return undefined;
      return smallRecord({ kind: 'record', fields: numbered(parts) }, scope.source.place(node));
    }
    case 'TSParenthesizedType':
      return readType(node.typeAnnotation, scope);
    case 'TSTypeOperator':
      return node.operator === 'readonly' ? readType(node.typeAnnotation, scope) : undefined;
    case 'TSTypeLiteral':
      return record(node, node.members, scope);
    case 'TSInterfaceDeclaration':
      return node.extends?.length || node.typeParameters
        ? undefined
        : record(node, node.body.body, scope);
    case 'TSTypeAliasDeclaration':
      return node.typeParameters ? undefined : readType(node.typeAnnotation, scope);
    case 'TSTypeReference': {
      if (node.typeName.type !== 'Identifier') return undefined;
      const [name, argument] = [node.typeName.name, node.typeParameters?.params[0]];
      if (scope.types.has(name) || !argument)
        return argument ? undefined : scope.types.get(name)?.();
      if (name === 'Readonly') return readType(argument, scope);
      return name === 'Array' || name === 'ReadonlyArray' ? listOf(argument) : undefined;
    }
    default:
      return undefined;
  }
}

function record(node: js.Node, members: readonly js.TSTypeElement[], scope: BlockScope): Type {
  const fields = new Map<string, Type>();
  for (const member of members) {
    if (member.type !== 'TSPropertySignature' || member.optional || member.computed) {
      throw scope.source.refuse(
        member,
        'A record has plain fields, none optional, such as `x: number`.',
      );
    }
    const type = readAnnotation(member.typeAnnotation, member, scope);
    if (type.kind === 'void') throw scope.source.refuse(member, `A field must be ${KINDS}.`);
    fields.set(fieldName(member.key, fields, scope), type);
  }
  return smallRecord({ kind: 'record', fields }, scope.source.place(node));
}

/** The name of a field or of a relation, which must differ from the `earlier` ones. */
export function fieldName(
  key: js.Node,
  earlier: { has(name: string): boolean },
  scope: BlockScope,
): string {
  const name = key.type === 'Identifier' ? key.name : key.type === 'StringLiteral' ? key.value : '';
  // JavaScript moves numeric keys to the front, and makes no field of __proto__.
  if (/^\d*$/.test(name) || name === '__proto__') {
    throw scope.source.refuse(key, `${scope.source.quote(key)} cannot be a name here. Use a word.`);
  }
  if (earlier.has(name))
    throw scope.source.refuse(key, `${scope.source.quote(key)} is listed twice.`);
  return name;
}
