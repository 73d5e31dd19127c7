import type { Command } from 'commander';
import type { ProveFlags } from './prove/action.ts';

export function addProve(program: Command): void {
  program
    .command('prove')
    .description('prove files for all inputs, with the lemmas that they rest on')
    .argument('[files...]', 'TypeScript files, or folders of them (default: the whole derivation)')
    .option('--smt <dir>', 'write each proved obligation there, as a file for any SMT solver')
    .option('--allow-vacuous', 'let a contradictory precondition count as proved')
    .option('--json', 'print one JSON value')
    .action(async (files: string[], flags: ProveFlags) => {
      // Z3 gets ready on other threads while the files are read. The action reports its failure.
      (await import('../node/solver.ts')).loadSolver().catch(() => {});
      await (await import('./prove/action.ts')).proveAction(files, flags);
    });
}
