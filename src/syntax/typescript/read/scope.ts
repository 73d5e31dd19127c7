import type * as js from '@babel/types';
import { freshName, variable } from '../../../language/expression.ts';
import type { Exported } from '../../../language/exports.ts';
import type { Routine, Type, Variable } from '../../../language/syntax.ts';
import type { Source } from './source.ts';
import { noted } from '../../../language/written.ts';

/** Why a variable may or may not be assigned to. */
export type Access = 'let' | 'const' | 'array parameter' | 'parameter' | 'abbreviation';

interface Declared {
  readonly kind: 'variable';
  readonly variable: Variable;
  readonly access: Access;
}

export type Binding =
  | Declared
  /** Declared further down in its block. JavaScript throws if it is used here. */
  | { readonly kind: 'pending'; readonly name: string }
  /** Declared in the head of a `for`, which the loop's terms cannot see into. */
  | { readonly kind: 'counter'; readonly declaration: js.Node }
  /** The first parameter in `Array.from({ length }, (_, i) => …)`. */
  | { readonly kind: 'nothing' }
  | Exported
  /** `const round = loop({ … })`, until a loop takes it. */
  | { readonly kind: 'loop'; readonly terms: js.Node; readonly scope: BlockScope; taken: boolean };

/** What the names mean in one block. */
export class BlockScope {
  readonly source: Source;
  /** The module's type names. Each is resolved when it is first needed. */
  readonly types: Map<string, () => Type>;
  /** The variables of the module's bodies that are declared with `const`. */
  readonly constants: Set<Variable>;
  /** For each function of the module whose result type is still to be found, what finds it. */
  readonly inferences: Map<Routine, () => void>;
  readonly parent: BlockScope | undefined;
  readonly #bindings = new Map<string, Binding>();
  #withheld: string | undefined;

  constructor(source: Source, parent?: BlockScope) {
    this.source = source;
    this.parent = parent;
    this.types = parent?.types ?? new Map();
    this.constants = parent?.constants ?? new Set();
    this.inferences = parent?.inferences ?? new Map();
  }

  inner(): BlockScope {
    return new BlockScope(this.source, this);
  }

  lookup(name: string): Binding | undefined {
    return this.#bindings.get(name) ?? this.parent?.lookup(name);
  }

  /** The variables that a name can mean here, the outermost first. */
  variables(): Declared[] {
    const outer = (this.parent?.variables() ?? []).filter(
      ({ variable }) => !this.#bindings.has(variable.name.replace(/′+$/, '')),
    );
    return [...outer, ...[...this.#bindings.values()].filter((each) => each.kind === 'variable')];
  }

  own(name: string): Binding | undefined {
    return this.#bindings.get(name);
  }

  bind(name: string, binding: Binding): void {
    this.#bindings.set(name, binding);
  }

  /** Sets the name aside from the start of the block, as JavaScript does. */
  reserve(name: string): void {
    this.bind(name, { kind: 'pending', name: this.unusedName(name) });
  }

  /** Keeps this block's variables from taking the name, without bringing that name into reach. */
  withhold(name: string): void {
    this.#withheld = name;
  }

  /** A variable that shadows another gets a name of its own, so that neither captures the other. */
  declare(name: string, type: Type, access: Access): Variable {
    const reserved = this.#bindings.get(name);
    const own = variable(
      reserved?.kind === 'pending' ? reserved.name : this.unusedName(name),
      type,
    );
    // A dummy is shown without the prime where it can be.
    const declared = access === 'parameter' && own.name !== name ? noted(own, { sign: name }) : own;
    this.bind(name, { kind: 'variable', variable: declared, access });
    if (access === 'const') this.constants.add(declared);
    return declared;
  }

  unusedName(name: string): string {
    return freshName(name, (candidate) => this.uses(candidate));
  }

  /** Whether a variable of this block or one around it goes by this name in guarded commands. */
  uses(name: string): boolean {
    if (name === this.#withheld) return true;
    const binding = this.#bindings.get(name.replace(/′+$/, ''));
    if (binding?.kind === 'variable' && binding.variable.name === name) return true;
    if (binding?.kind === 'pending' && binding.name === name) return true;
    return this.parent?.uses(name) ?? false;
  }

  /** The built-in that `node` names, such as `doOd` or `Math.max`. */
  builtin(node: js.Node): string | undefined {
    if (node.type === 'Identifier') {
      const binding = this.lookup(node.name);
      return binding?.kind === 'builtin' ? binding.name : undefined;
    }
    if (node.type !== 'MemberExpression' || node.computed) return undefined;
    if (!this.isGlobal(node.object, 'Math') || node.property.type !== 'Identifier')
      return undefined;
    return `Math.${node.property.name}`;
  }

  isGlobal(node: js.Node, name: string): boolean {
    return node.type === 'Identifier' && node.name === name && !this.lookup(name);
  }

  /** Takes a name such as `doOd` or `Math.max`. */
  takeName(node: js.Node): void {
    this.source.audit.take(node);
    if (node.type === 'MemberExpression') this.source.audit.take(node.object, node.property);
  }

  /** If `node` is a call of this built-in, takes it and gives the arguments, still to be read. */
  callOf(name: string, node: js.Node | null | undefined): readonly js.Node[] | undefined {
    if (node?.type !== 'CallExpression' || this.builtin(node.callee) !== name) return undefined;
    this.source.audit.take(node);
    this.takeName(node.callee);
    if (name === 'contract' || name === 'memoised') this.source.audit.erase(node.typeParameters);
    return node.arguments;
  }
}
