// A text with its names exchanged for ones that collide, with each other or with a word of either
// spelling. Many such texts cannot be read, and the rest mean whatever they now mean.
import fc from 'fast-check';
import { binders, subexpressions } from '../../../src/language/expression.ts';
import { fieldsIn } from '../../../src/language/fields.ts';
import { partsOfRoutine } from '../../../src/syntax/writing/parts.ts';

const AWKWARD = `result result result2 max min abs sum count copy length od end div new class step
  when contract hole round index loop x1 i1 x2 new_ od_ e precondition floor array integer`.split(
  /\s+/,
);

/** `module` is what the text was read as. */
export function renamings(text, module) {
  const parts = module.routines.flatMap(partsOfRoutine).flatMap(subexpressions);
  const named = [
    ...module.declarations.map((each) => each.routine ?? each),
    ...parts.flatMap((part) => (part.kind === 'variable' ? part : binders(part))),
    ...module.routines.flatMap(({ requires }) => requires),
  ];
  const own = [...new Set([...named.map(({ name }) => name), ...fieldsIn(module).keys()])].filter(
    (name) => name !== undefined && /^\w+$/.test(name),
  );
  const change = fc.tuple(
    fc.constantFrom(...own),
    fc.oneof(fc.constantFrom(...own), fc.constantFrom(...AWKWARD)),
  );
  return fc.array(change, { minLength: 1, maxLength: 3 }).map((changes) => {
    const words = new Map(changes);
    return text.replace(/(?<![\w/-])\w+/g, (word) => words.get(word) ?? word);
  });
}
