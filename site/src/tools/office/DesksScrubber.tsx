import type { JSX } from 'preact';
import { Scrubber } from '../Scrubber.tsx';
import { MOST_DESKS } from './day.ts';

export function DesksScrubber({
  desks,
  onChange,
}: {
  desks: number;
  onChange: (desks: number) => void;
}): JSX.Element {
  return (
    <Scrubber
      noun="number of desks"
      value={desks}
      min={1}
      max={MOST_DESKS}
      text={`k = ${desks}`}
      onChange={onChange}
    />
  );
}
