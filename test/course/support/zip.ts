import { strToU8, zipSync } from 'fflate';
import type { Files } from '../../../src/course/node/folder.ts';

export function zipOf(files: Files) {
  const bytes = Object.entries(files).map(([path, content]) => [
    path,
    typeof content === 'string' ? strToU8(content) : content,
  ]);
  return zipSync(Object.fromEntries(bytes), { level: 1 });
}
