import type { Command } from 'commander';
import type { HandoutFlags } from './course/handout.ts';
import { exercisesOption, jobsOption, type CourseFlags } from './course/options.ts';

export function addHandout(program: Command): void {
  program
    .command('handout')
    .description("write a student's folder, with the exercises and the package that checks them")
    .argument('<dir>', 'a new or empty folder')
    .addOption(exercisesOption())
    .option('--title <text>', 'the name of the assignment')
    .option('--solutions', 'put the model solutions in the place of the starters')
    .action(async (folder: string, flags: HandoutFlags) =>
      (await import('./course/handout.ts')).handoutAction(folder, flags),
    );

  program
    .command('self-check')
    .description('show that each starter earns nothing and each model solution full marks')
    .addOption(exercisesOption())
    .addOption(jobsOption())
    .action(async (flags: CourseFlags) =>
      (await import('./course/self-check.ts')).selfCheckAction(flags),
    );
}
