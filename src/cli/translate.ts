import type { Command } from 'commander';
import { print, printNotice } from './output.ts';
import { UsageError } from './errors.ts';

export function addTranslate(program: Command): void {
  program
    .command('translate')
    .description("print a file in Feijen's notation as TypeScript, or TypeScript in the notation")
    .argument('<file>', 'a .gcl or .ts file')
    .action(async (file: string) => {
      const { existingFile, nodeHost } = await import('../node/host.ts');
      const { translate } = await import('../library/translate.ts');
      const path = existingFile(file);
      if (path === undefined) throw new UsageError(`${file}: There is no such file.`);
      if (!/\.(gcl|m?ts)$/i.test(path)) throw new UsageError(`${file}: Name a .gcl or .ts file.`);
      const { text, notices } = translate(path, nodeHost());
      notices.forEach(printNotice);
      print([text.trimEnd()]);
    });
}
