// What a routine's relations are called in the other spelling, and its hints in those names.
import { NAME_IN_HINT, namesIn } from '../../language/calculation.ts';
import { allCommands, loopsOf } from '../../language/command.ts';
import { withoutSetPhrases } from '../../language/set-phrases.ts';
import type { CalculationStep, Relation, Routine } from '../../language/syntax.ts';
import { isUnnamed } from '../gcl/write/print.ts';
import { legalName, type ModuleNames } from './module-names.ts';
import { stepsOf } from './parts.ts';

/** By these words a hint names all the conjuncts that have no name of their own. */
const FOR_THE_UNNAMED = ['precondition', 'invariant', 'assertion'];

export class RelationNames {
  /** Whether a hint counts on some conjuncts having no name. */
  readonly mustStayUnnamed: boolean;
  readonly #names: ModuleNames;
  readonly #words = new Map<string, string>();

  constructor(routine: Routine, names: ModuleNames) {
    this.#names = names;
    const steps = stepsOf(routine);
    const inHints = steps.flatMap(({ hint }) => namesIn(withoutSetPhrases(hint)));
    this.mustStayUnnamed = FOR_THE_UNNAMED.some((word) => inHints.includes(word));
    const functions = new Map(steps.flatMap(({ mentioned }) => [...mentioned]));
    const { requires, ensures, exactIf, body } = routine;
    const invariants = loopsOf(body).flatMap(({ invariant }) => invariant);
    const asserted = allCommands(body).flatMap((x) => (x.kind === 'assert' ? x.relations : []));
    const written = [...requires, ...ensures, ...exactIf, ...invariants, ...asserted]
      .filter((relation) => !isUnnamed(relation))
      .map(({ name }) => name);
    for (const name of new Set(written)) {
      const isTaken = (word: string): boolean =>
        word === name
          ? inHints.includes(word) && names.namesFunction(word)
          : [...written, ...inHints, ...this.#words.values()].includes(word) || names.has(word);
      // One word in a hint may name a relation and a function, so they must go on sharing it.
      const namesake = functions.get(name);
      if (namesake) this.#words.set(name, names.of(namesake) ?? name);
      // In TypeScript it is a key, which may be any text.
      else if (names.rules.kind === 'typescript') this.#words.set(name, name);
      else if (!this.mustStayUnnamed || namesIn(name)[0] === name)
        this.#words.set(name, legalName(name, names.rules, isTaken));
    }
  }

  /** Empty if it has none. */
  of(relation: Relation): string {
    return isUnnamed(relation) ? '' : (this.#words.get(relation.name) ?? '');
  }

  hint({ hint, mentioned }: CalculationStep): string {
    const names = withoutSetPhrases(hint);
    return hint.replace(NAME_IN_HINT, (word, offset: number) => {
      if (names[offset] === ' ') return word;
      const routine = mentioned.get(word);
      if (routine) return this.#names.of(routine) ?? word;
      // Such as a variable that hides a function. In the notation its word would name the function.
      return this.#words.get(word) ?? (this.#names.namesFunction(word) ? `${word}_` : word);
    });
  }
}
