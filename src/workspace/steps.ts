// A text about the post office has the steps of the derivation to hand.
import type { Sources } from './workspace.ts';

export function isStep(path: string): boolean {
  return path.startsWith('src/derivation/');
}

export function stepsAmong(sources: Sources): string[] {
  return Object.keys(sources).filter(isStep).sort();
}

/** Whether the text has a parameter of the type `Office`, which neither it nor `given` defines. */
export function isOnOffice(text: string, given: string = ''): boolean {
  return /:\s*Office\b/.test(text) && !/\b(?:type|interface)\s+Office\b/.test(`${text} ${given}`);
}

/** How a text imports a step, or a file in its own folder. */
export function specifierOf(path: string): string {
  const name = path.slice(path.lastIndexOf('/') + 1);
  return isStep(path) ? `feijen-post-office/steps/${name.replace(/\.ts$/, '')}` : `./${name}`;
}
