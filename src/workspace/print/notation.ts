// Formulas and statements in Feijen's notation, for clients, which may not import from src/syntax.
export { isUnnamed, printExpression } from '../../syntax/gcl/write/print.ts';
export { linkOf, printInline } from '../../syntax/gcl/write/print-commands.ts';
