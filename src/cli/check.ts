import type { Command } from 'commander';
import type { CheckFlags } from './course/check.ts';

export function addCheck(program: Command): void {
  program
    .command('check')
    .description("grade the answers in a handout, as the instructor's grader will")
    .argument('[dir]', "the handout's folder", '.')
    .option('--only <exercise>', 'one exercise, by name or number, even if it is untouched')
    .option('--watch', 'check again whenever an answer is saved')
    .option('--json', 'print one JSON value')
    .action(async (folder: string, flags: CheckFlags) =>
      (await import('./course/check.ts')).checkAction(folder, flags),
    );

  program
    .command('hint')
    .description('give a hint for an exercise of the handout in this folder')
    .argument('<exercise>', 'its name or number')
    .argument('[stage]', 'which hint', '1')
    .action(async (name: string, stage: string) =>
      (await import('./course/student.ts')).hintAction(name, stage),
    );

  program
    .command('hand-in')
    .description('put all the answers of a handout into submission.json')
    .argument('[dir]', "the handout's folder", '.')
    .action(async (folder: string) => (await import('./course/student.ts')).handInAction(folder));
}
