import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { givens } from '../../../../src/derivation/00-problem.ts';
import { OfficeError } from '../../../../src/office/error.ts';
import { Problem } from '../Problem.tsx';
import type { OfficeProps } from './OfficeControls.tsx';
import { TableEntry } from './TableEntry.tsx';
import { readTyped, typedOf, type Typed } from './typed.ts';
import { PLAIN } from './units.ts';

const FIELDS = { t0: 'Opening time t0', a: 'Arrivals a', b: 'Service times b' };

export function OfficeEntry(props: OfficeProps): JSX.Element {
  const { office, units, weak, onChange } = props;
  const [typed, setTyped] = useState(() => typedOf(office));
  const [problem, setProblem] = useState('');
  useLayoutEffect(() => {
    setTyped(typedOf(office));
    setProblem('');
  }, [office]);

  function apply(event: Event): void {
    event.preventDefault();
    try {
      onChange(readTyped(typed));
    } catch (error) {
      if (!(error instanceof OfficeError)) throw error;
      setProblem(error.message);
    }
  }

  return (
    <div class="stack office-entry">
      <form class="stack" onSubmit={apply}>
        {(Object.keys(FIELDS) as (keyof Typed)[]).map((name) => (
          <label class="field">
            {FIELDS[name]}
            <input
              value={typed[name]}
              autocomplete="off"
              spellcheck={false}
              onInput={(event) => setTyped({ ...typed, [name]: event.currentTarget.value })}
            />
          </label>
        ))}
        <div class="row">
          <button>Use these numbers</button>
          {units !== PLAIN && <span class="quiet">Here 1 stands for {units.length(1)}.</span>}
        </div>
        <Problem>{problem}</Problem>
        {!weak && !givens(office) && (
          <p class="notice">
            This office has equal arrivals or a service of 0, which Feijen’s givens rule out. The
            drawing is right all the same.
          </p>
        )}
      </form>
      <TableEntry {...props} />
    </div>
  );
}
