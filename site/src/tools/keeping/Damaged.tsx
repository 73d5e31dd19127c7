import type { JSX } from 'preact';
import { Problem } from '../Problem.tsx';
import type { Saved } from './store.ts';

/** Says that saved work is unreadable, and hands it to the reader as it is. */
export function Damaged({ damaged }: Pick<Saved<unknown>, 'damaged'>): JSX.Element | null {
  if (!damaged) return null;
  const address = `data:text/plain;charset=utf-8,${encodeURIComponent(damaged.text.replace(/\p{Cs}/gu, '\uFFFD'))}`;
  return (
    <Problem>
      Your saved work could not be read: {damaged.reason}. It has not been erased, and you can{' '}
      <a href={address} download="saved-work.txt">
        download it as it is
      </a>
      .
    </Problem>
  );
}
