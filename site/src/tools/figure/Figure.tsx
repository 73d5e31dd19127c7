import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Office } from '../../../../src/derivation/00-problem.ts';
import { dayOf, MOST_DESKS } from '../office/day.ts';
import { DesksScrubber } from '../office/DesksScrubber.tsx';
import { OfficeControls } from '../office/OfficeControls.tsx';
import { PLAIN, type Units } from '../office/units.ts';
import { Scrubber } from '../Scrubber.tsx';
import { Timeline } from '../timeline/Timeline.tsx';
import { bubblingOf } from './bubbling.ts';
import { Goals } from './Goals.tsx';
import { Guess } from './Guess.tsx';
import type { View } from './layer.ts';
import { layers, type LayerName } from './layers.ts';

interface Props {
  readonly id: string;
  readonly layer: LayerName;
  readonly office: Office;
  readonly n: number;
  readonly desks: number;
}

interface State extends Omit<View, 'day'> {
  readonly office: Office;
  readonly desks: number;
  readonly earned: boolean;
}

export function Figure({ id, layer: name, ...initial }: Props): JSX.Element {
  const layer = layers[name];
  const start: State = { ...initial, units: PLAIN, phase: 0, revealed: false, earned: false };
  const [state, setState] = useState(start);
  const set = (change: Partial<State>): void =>
    setState((before) => ({ ...before, earned: true, ...change }));

  const { office, desks, units } = state;
  const day = useMemo(() => dayOf(office, desks), [office, desks]);
  const lastCustomer = office.a.length - 1;
  const n = Math.min(state.n, lastCustomer);
  const phases = (customer: number): number => bubblingOf(day, customer).length;
  const phase = layer.control === 'bubble' ? Math.min(state.phase, phases(n) - 1) : 0;
  const view: View = { ...state, day, n, phase };
  const weak = layer.control === 'desks';

  function bubble(to: number): void {
    if (to < 0) set({ n: n - 1, phase: phases(n - 1) - 1 });
    else if (to === phases(n)) set({ n: n + 1, phase: 0 });
    else set({ phase: to });
  }

  function replace(other: Office, otherUnits: Units = PLAIN, count: number = desks): void {
    const staffed = weak ? Math.min(count, MOST_DESKS) : desks;
    set({ office: other, units: otherUnits, desks: staffed, earned: false });
  }

  return (
    <div class="stack">
      <Timeline
        id={id}
        day={day}
        units={units}
        overlay={layer.overlay(view)}
        weak={weak}
        onChange={(changed) => set({ office: changed })}
      />
      <p class="legend quiet">
        <span class="key key-arrival">arrival</span>
        <span class="key key-wait">wait</span>
        <span class="key key-service">service</span>
        <span class="needs-script">Drag a dot, the end of a service, or t0.</span>
      </p>
      {(layer.control === 'customer' || layer.control === 'bubble') && (
        <Scrubber
          noun="customer"
          value={n}
          max={lastCustomer}
          text={`n = ${n}`}
          onChange={(customer) => set({ n: customer, phase: 0 })}
        />
      )}
      {layer.control === 'desks' && (
        <DesksScrubber desks={desks} onChange={(count) => set({ desks: count })} />
      )}
      <div class={`readout readout-${name}`} role="status">
        {layer.readout(view)}
      </div>
      {layer.control === 'bubble' && (
        <div class="row centred needs-script">
          <button disabled={n === 0 && phase === 0} onClick={() => bubble(phase - 1)}>
            Back
          </button>
          <button
            class="primary"
            disabled={n === lastCustomer && phase === phases(n) - 1}
            onClick={() => bubble(phase + 1)}
          >
            Next move
          </button>
        </div>
      )}
      {layer.control === 'guess' && (
        <Guess
          day={day}
          units={units}
          revealed={state.revealed}
          onReveal={(revealed) => set({ revealed })}
        />
      )}
      <Goals goals={layer.goals} view={view} earned={state.earned} />
      <OfficeControls
        office={office}
        desks={desks}
        initial={initial.office}
        units={units}
        weak={weak}
        onChange={(changed) => set({ office: changed })}
        onReplace={replace}
      />
    </div>
  );
}
