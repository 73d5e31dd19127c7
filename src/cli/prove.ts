import { setFlagsFromString } from 'node:v8';
import type { Command } from 'commander';
import type { ProveFlags } from './prove/action.ts';

/**
 * Z3 is 35 MB, of which a proof runs a little of much. By default Node 20 checks all of it first,
 * and then optimises more of it, and of our own code, than a short run repays. Other versions have
 * other flags.
 */
function tuneEngine(isShortRun: boolean): void {
  if (!process.versions.v8.startsWith('11.')) return;
  const flags = ['wasm-lazy-validation', 'no-wasm-generic-wrapper', 'wasm-tiering-budget=50000000'];
  if (isShortRun) flags.push('interrupt-budget=1000000', 'no-turbo-inlining');
  for (const flag of flags) setFlagsFromString(`--${flag}`);
}

export function addProve(program: Command): void {
  program
    .command('prove')
    .description('prove files for all inputs, with the lemmas that they rest on')
    .argument('[files...]', '.gcl or .ts files, or folders of them (default: the whole derivation)')
    .option('--by-hand', 'show that invariants are kept from your calculations alone')
    .option(
      '--strict',
      'by hand as in the exercises: also your lemmas, and all else that this rests on',
    )
    .option(
      '--supplied <names>',
      'by hand, imported predicates that need no calculation, as in Q1,bag',
      (names) => names.split(',').map((name) => name.trim()),
    )
    .option('--reasons', 'for a step that is unjustified, say what would justify it')
    .option('--watch', 'prove again whenever a file is saved')
    .option('--smt <dir>', 'write each proved obligation there, as a file for any SMT solver')
    .option('--allow-vacuous', 'let a contradictory precondition count as proved')
    .option('--json', 'print one JSON value')
    .action(async (files: string[], flags: ProveFlags) => {
      tuneEngine(!flags.watch);
      // Z3 gets ready on other threads while the files are read. The action reports its failure.
      (await import('../node/solver.ts')).loadSolver().catch(() => {});
      await (await import('./prove/action.ts')).proveAction(files, flags);
    });
}
