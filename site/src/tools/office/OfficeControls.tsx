import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Office } from '../../../../src/derivation/00-problem.ts';
import { Problem } from '../Problem.tsx';
import { useLazy } from '../useLazy.ts';
import { withCustomer, withoutCustomer } from './edits.ts';
import { presetOf, presets, sameOffice, type Preset } from './presets.ts';
import type { Units } from './units.ts';

export interface OfficeProps {
  readonly office: Office;
  readonly desks: number;
  readonly units: Units;
  /** Whether equal arrivals and services of 0 are within the problem. */
  readonly weak: boolean;
  /** A change to the office that is there. */
  readonly onChange: (office: Office) => void;
  /** Another office altogether. A file may also say how many desks it has. */
  readonly onReplace: (office: Office, units?: Units, desks?: number) => void;
}

export function OfficeControls(props: OfficeProps & { readonly initial: Office }): JSX.Element {
  const { office, initial, weak, onChange, onReplace } = props;
  const [open, setOpen] = useState(false);
  const entry = useLazy(open, () => import('./OfficeEntry.tsx'));
  const preset = presetOf(office);
  const names = (Object.keys(presets) as Preset[]).filter(
    (name) => weak || name !== 'ties' || name === preset,
  );
  const untouched = sameOffice(office, initial);
  return (
    <div class="stack office-controls needs-script">
      <div class="row">
        <select
          aria-label="Preset office"
          onChange={(event) => onReplace(presets[event.currentTarget.value as Preset].office)}
        >
          <option disabled hidden selected={!preset}>
            {untouched ? 'Other offices…' : 'Your own office'}
          </option>
          {names.map((name) => (
            <option key={name} value={name} selected={name === preset}>
              {presets[name].title}
            </option>
          ))}
        </select>
        <button aria-label="Add a customer" onClick={() => onChange(withCustomer(office))}>
          Add
        </button>
        <button
          aria-label="Remove the last customer"
          aria-disabled={office.a.length === 1}
          onClick={() => onChange(withoutCustomer(office, office.a.length - 1))}
        >
          Remove
        </button>
        <button aria-expanded={open} onClick={() => setOpen(!open)}>
          Type or load…
        </button>
        <button
          aria-label="Reset the office"
          aria-disabled={untouched}
          onClick={() => onReplace(initial)}
        >
          Reset
        </button>
      </div>
      {preset && !untouched && <p class="quiet">{presets[preset].about}</p>}
      <p class="quiet keys">
        Keys: ← → move, with Shift further. ↑ ↓ go to another customer. Delete removes one.
      </p>
      {open && entry.module && <entry.module.OfficeEntry {...props} />}
      <Problem>{open && entry.problem}</Problem>
    </div>
  );
}
