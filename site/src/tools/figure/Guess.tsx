import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { total, waitsOf, type Day } from '../office/day.ts';
import type { Units } from '../office/units.ts';

/** Names the slip behind a wrong answer, where it is one of the usual ones. */
function remark(day: Day, answer: number, units: Units): string {
  const beforeOpening = Math.max(0, day.t0 - day.a[0]);
  if (Number.isNaN(answer)) return 'Give a number: count the columns of the grid.';
  if (answer === day.r) return `Yes, ${units.length(day.r)}. Now, how would a program find it?`;
  if (answer === total(waitsOf(day))) {
    return 'That is the sum of the waits. A moment at which two people wait counts only once.';
  }
  if (answer === day.r - beforeOpening) return 'Nearly. Waiting for the office to open counts too.';
  return `It is ${answer < day.r ? 'more' : 'less'} than that. Look for columns with a hatched bar in them.`;
}

interface Props {
  readonly day: Day;
  readonly units: Units;
  readonly revealed: boolean;
  readonly onReveal: (revealed: boolean) => void;
}

export function Guess({ day, units, revealed, onReveal }: Props): JSX.Element {
  const [answer, setAnswer] = useState('');
  const [said, setSaid] = useState('');
  useEffect(() => setSaid(''), [day]);

  function check(event: Event): void {
    event.preventDefault();
    // The answer is written as the drawing's numbers are, which for a table may be in decimals.
    const written = parseFloat(answer.replace(',', '.'));
    const number = Number((written / parseFloat(units.length(1))).toPrecision(15));
    setSaid(remark(day, number, units));
    if (number === day.r) onReveal(true);
  }

  return (
    <form class="stack guess needs-script" onSubmit={check}>
      <div class="row">
        <label class="row">
          For how long is at least one customer waiting?
          <input
            inputMode="decimal"
            size={3}
            autocomplete="off"
            value={answer}
            onInput={(event) => setAnswer(event.currentTarget.value)}
          />
        </label>
        <button class="primary">Check</button>
        <button type="button" onClick={() => onReveal(!revealed)}>
          {revealed ? 'Hide it' : 'Show me'}
        </button>
      </div>
      <p role="status">{said}</p>
    </form>
  );
}
