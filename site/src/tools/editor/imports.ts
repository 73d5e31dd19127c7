import type { Name } from '../../../../src/workspace/editor/names.ts';

/** The insertion by which a TypeScript text imports the name, unless it need not. */
export function importing(
  code: string,
  { label, kind, from }: Name,
): { from: number; insert: string } | undefined {
  const imports = [...code.matchAll(/^import \{([^}]*)\} from ['"]([^'"]*)['"].*\n?/gm)];
  if (!from || imports.some(([, names]) => names.split(/[^\w$]+/).includes(label)))
    return undefined;
  const name = kind === 'type' ? `type ${label}` : label;
  const same = imports.find(([, , specifier]) => specifier === from);
  if (same) return { from: same.index + 'import {'.length, insert: ` ${name},` };
  return { from: imports.at(0)?.index ?? 0, insert: `import { ${name} } from '${from}';\n` };
}
