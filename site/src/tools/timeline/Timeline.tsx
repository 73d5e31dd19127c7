import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { Office } from '../../../../src/derivation/00-problem.ts';
import type { Day, Interval } from '../office/day.ts';
import { valueAt } from '../office/edits.ts';
import type { Units } from '../office/units.ts';
import { Axis, Backdrop, BlackBar, Desks, HEIGHTS, Marks, Queue } from './bands.tsx';
import { Customers, FLAG_HEIGHT, Opening, Reading, rowHeight } from './Customers.tsx';
import { axisFor, scaleOf } from './scale.ts';
import type { Overlay, Scene } from './scene.ts';
import { useHandles } from './useHandles.ts';

/** A longer day is drawn this many customers at a time. */
const MOST_ROWS = 60;

const LABELS = { arrival: 'Arrival', service: 'Service time' };

interface Props {
  /** Tells this drawing's hatching from that of the others on the page. */
  readonly id: string;
  readonly day: Day;
  readonly units: Units;
  readonly overlay: Overlay;
  /** Whether dragging may make equal arrivals and services of 0. */
  readonly weak: boolean;
  readonly onChange: (office: Office) => void;
}

export function Timeline({ id, day, units, overlay, weak, onChange }: Props): JSX.Element {
  const [live, setLive] = useState(false);
  useEffect(() => setLive(true), []);

  const customers = day.a.length;
  const [page, setPage] = useState(0);
  const wanted = Math.min(overlay.current ?? page * MOST_ROWS, customers - 1);
  const first = wanted - (wanted % MOST_ROWS);
  const last = Math.min(first + MOST_ROWS, customers);
  const shown = Array.from({ length: last - first }, (_, row) => first + row);

  const axis = useRef<Interval>({ from: 0, to: 0 });
  const handles = useHandles(day, axis, weak, onChange);
  if (!handles.dragging) axis.current = axisFor(day, first, last, axis.current);
  const scale = scaleOf(axis.current);

  // Tab stops at one customer only. The up and down keys lead to the others.
  const tabStop = Math.min(Math.max(handles.last.customer, first), last - 1);
  const slider: Scene['slider'] = (handle) => {
    const { kind, customer } = handle;
    if (!live) return {};
    const value = valueAt(day, handle);
    const isLength = kind === 'service';
    return {
      'data-kind': kind,
      'data-customer': customer,
      role: 'slider',
      tabindex: kind === 'opening' || customer === tabStop ? 0 : -1,
      'aria-label': kind === 'opening' ? 'Opening time' : `${LABELS[kind]} of customer ${customer}`,
      'aria-valuenow': value,
      'aria-valuemin': isLength ? 0 : scale.from,
      'aria-valuemax': isLength ? scale.to - scale.from : scale.to,
      'aria-valuetext': isLength ? units.length(value) : units.moment(value),
    };
  };
  const active = handles.active ? handles.last : undefined;
  const hatching = `url(#${id})`;
  const scene: Scene = { ...overlay, day, scale, units, shown, hatching, active, slider };

  const queueTop = FLAG_HEIGHT + shown.length * rowHeight(shown.length);
  const blackTop = queueTop + (overlay.queue ? HEIGHTS.queue : 0);
  const axisTop = blackTop + (overlay.black === undefined ? 4 : HEIGHTS.black);
  const desksTop = axisTop + HEIGHTS.axis;
  const marksTop = desksTop + day.desks * HEIGHTS.lane + 8;
  const height = marksTop + (overlay.marks?.length ?? 0) * HEIGHTS.lane;

  return (
    <div class={`timeline${live ? ' live' : ''}${handles.dragging ? ' dragging' : ''}`}>
      <svg
        width="100%"
        height={height}
        role={live ? 'group' : 'img'}
        aria-label={`Timeline of ${customers} customers at ${day.desks} desks`}
        {...handles.listeners}
      >
        <pattern
          id={id}
          class="hatching"
          width={4}
          height={4}
          patternUnits="userSpaceOnUse"
          patternTransform="rotate(45)"
        >
          <rect width={4} height={4} />
          <line x1={2} x2={2} y2={4} />
        </pattern>
        <g aria-hidden="true">
          <Backdrop scene={scene} top={FLAG_HEIGHT - 2} bottom={axisTop + 3} />
        </g>
        <Marks scene={scene} top={marksTop} ceiling={FLAG_HEIGHT} />
        <g aria-hidden="true">
          {overlay.queue && <Queue scene={scene} top={queueTop} />}
          {overlay.black !== undefined && <BlackBar scene={scene} top={blackTop} />}
          <Axis scene={scene} top={axisTop} />
          <Desks scene={scene} top={desksTop} />
        </g>
        <Opening scene={scene} bottom={blackTop + 7} />
        <Customers scene={scene} top={FLAG_HEIGHT} />
        <Reading scene={scene} top={FLAG_HEIGHT} />
      </svg>
      {customers > MOST_ROWS && (
        <p class="row pages">
          Customers {first} to {last - 1} of {customers}
          {overlay.current === undefined && (
            <span class="row">
              <button disabled={first === 0} onClick={() => setPage(first / MOST_ROWS - 1)}>
                Earlier
              </button>
              <button disabled={last === customers} onClick={() => setPage(first / MOST_ROWS + 1)}>
                Later
              </button>
            </span>
          )}
        </p>
      )}
    </div>
  );
}
