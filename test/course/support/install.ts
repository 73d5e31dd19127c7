import { execFileSync, execSync } from 'node:child_process';
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../support/feijen.ts';
import { textAt } from './files.ts';

/** Only CI may count on reaching a registry. */
export const ONLINE = process.env.CI_PEERS === '1';

/** Does what `command` does with the tarball of a handout. Offline, it borrows our dependencies. */
export function install(folder: string, command: string) {
  if (ONLINE) return void execSync(command, { cwd: folder, stdio: 'pipe' });
  const modules = join(folder, 'node_modules');
  mkdirSync(join(modules, 'feijen-post-office'), { recursive: true });
  const into = ['-C', 'node_modules/feijen-post-office', '--strip-components=1'];
  execFileSync('tar', ['-xzf', 'vendor/feijen-post-office.tgz', ...into], { cwd: folder });
  const { dependencies } = JSON.parse(textAt(modules, 'feijen-post-office', 'package.json'));
  for (const name of new Set(Object.keys(dependencies).map((each) => each.split('/')[0])))
    symlinkSync(join(ROOT, 'node_modules', name), join(modules, name), 'junction');
}
