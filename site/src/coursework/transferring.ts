// What the list of exercises loads at the first download or import.
export { download, imported } from './answers-file.ts';
export { Conflict } from './Conflict.tsx';
