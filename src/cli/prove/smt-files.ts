// The folder of `--smt`. It holds one run's files, and nothing of anyone else's is touched.
import {
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { basename, join } from 'node:path';
import type { Verdicts } from '../../workspace/verdicts.ts';
import { UsageError } from '../errors.ts';

const MARK = '; Written by feijen prove. A solver must answer unsat.\n';

/** The files of an earlier run. Refuses a folder that has other .smt2 files. */
export function checkSmtFolder(folder: string): string[] {
  if (folder === '') throw new UsageError('--smt needs the name of a folder.');
  const names = existsSync(folder)
    ? readdirSync(folder).filter((name) => name.endsWith('.smt2'))
    : [];
  const files = names.map((name) => join(folder, name));
  const foreign = files.find(
    (file) => !lstatSync(file).isFile() || !readFileSync(file, 'utf8').startsWith(MARK),
  );
  if (foreign)
    throw new UsageError(
      `${foreign} was not written by feijen prove. Give --smt a folder of its own.`,
    );
  return files;
}

/** Returns the number of files written. */
export function writeSmt(folder: string, { functions }: Verdicts): number {
  for (const stale of checkSmtFolder(folder)) rmSync(stale);
  mkdirSync(folder, { recursive: true });
  const proofs = functions.flatMap((routine) =>
    routine.obligations.flatMap(({ kind, smt }) => (smt ? { routine, kind, smt } : [])),
  );
  proofs.forEach(({ routine, kind, smt }, position) => {
    const words = [
      String(position + 1).padStart(4, '0'),
      basename(routine.at.path, '.ts'),
      routine.name,
      kind,
    ];
    const name = words.map((word) => word.replace(/[^\w-]/g, '_').slice(0, 60)).join('-');
    writeFileSync(join(folder, `${name}.smt2`), `${MARK}${smt}`, { flag: 'wx' });
  });
  return proofs.length;
}
