// Annotations in places where the reader knows the type already. They are erased and so change
// nothing, but one that says otherwise than the reader would mislead whoever reads the proof.
import type * as js from '@babel/types';
import { SourceError } from '../../../language/source-error.ts';
import type { Type } from '../../../language/syntax.ts';
import { describeType, sameType } from '../../../language/types.ts';
import type { BlockScope } from './scope.ts';
import { readType } from './types.ts';

type Annotation = js.Node | null | undefined;

/** Without a `type`, any annotation will do. */
export function checkAnnotation(
  annotation: Annotation,
  type: Type | undefined,
  scope: BlockScope,
): void {
  scope.source.audit.erase(annotation);
  if (type && annotation?.type === 'TSTypeAnnotation')
    checkType(annotation.typeAnnotation, type, scope);
}

/** The annotation of `[x, y]`, whose values have these types. */
export function checkElements(
  annotation: Annotation,
  types: readonly Type[],
  scope: BlockScope,
): void {
  scope.source.audit.erase(annotation);
  const list = annotation?.type === 'TSTypeAnnotation' ? annotation.typeAnnotation : undefined;
  types.forEach((type, position) => {
    if (list?.type === 'TSArrayType') checkType(list.elementType, type, scope);
    if (list?.type === 'TSTupleType') checkType(list.elementTypes.at(position), type, scope);
  });
}

/** The type that an annotation names, if the language has it. It tells what `[…]` is to be. */
export function suggestedBy(annotation: Annotation, scope: BlockScope): Type | undefined {
  try {
    return annotation?.type === 'TSTypeAnnotation'
      ? readType(annotation.typeAnnotation, scope)
      : undefined;
  } catch (error) {
    if (error instanceof SourceError) return undefined;
    throw error;
  }
}

export function checkType(node: Annotation, type: Type, scope: BlockScope): void {
  if (!node || mayHold(node, type, scope)) return;
  throw scope.source.refuse(
    node,
    `This is ${describeType(type)}, not ${scope.source.quote(node)}. Correct the type, or leave it out.`,
  );
}

function mayHold(node: js.Node, type: Type, scope: BlockScope): boolean {
  if (/^TS(String|BigInt|Symbol|Null)Keyword$/.test(node.type)) return false;
  if (node.type === 'TSTypePredicate') return type.kind === (node.asserts ? 'void' : 'boolean');
  try {
    return includes(readType(node, scope), type);
  } catch (error) {
    // A type that the language lacks, such as `unknown` or `0 | 1`, is TypeScript's to check.
    if (error instanceof SourceError) return true;
    throw error;
  }
}

/** As in TypeScript, a record may have more fields than its annotation names. */
function includes(wide: Type, narrow: Type | undefined): boolean {
  if (wide.kind !== 'record' || narrow?.kind !== 'record')
    return narrow !== undefined && sameType(wide, narrow);
  return [...wide.fields].every(([name, field]) => includes(field, narrow.fields.get(name)));
}
