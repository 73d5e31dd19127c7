// The bands that can be dragged: the opening time, and a row for each customer.
import type { JSX } from 'preact';
import { nameOf } from '../office/edits.ts';
import type { BandProps } from './scene.ts';

export const FLAG_HEIGHT = 30;

export function rowHeight(rows: number): number {
  return Math.max(10, Math.min(24, Math.floor(340 / rows)));
}

export function Opening({
  scene,
  bottom,
}: {
  scene: BandProps['scene'];
  bottom: number;
}): JSX.Element {
  const { day, scale, units, slider } = scene;
  if (!scale.shows({ from: day.t0, to: day.t0 })) return <g />;
  const text = `t0 = ${units.moment(day.t0)}`;
  const width = 18 + 7.4 * text.length;
  // The flag slides along its pole, so that it stays inside the drawing.
  const left = -10 - ((width - 20) * scale.percent(day.t0)) / 100;
  return (
    <svg x={scale.x(day.t0)} class="opening handle" {...slider({ kind: 'opening', customer: 0 })}>
      <line y1={22} y2={bottom} />
      <rect class="reach" x={left} y={-4} width={width} height={FLAG_HEIGHT + 2} />
      <rect class="grip" x={left} y={1} width={width} height={21} rx={10.5} />
      <text x={left + width / 2} y={12}>
        {text}
      </text>
    </svg>
  );
}

export function Customers({ scene, top }: BandProps): JSX.Element {
  const { day, scale, shown, current, hatching, slider } = scene;
  const height = rowHeight(shown.length);
  const thickness = Math.min(12, height - 4);
  const bar = { y: -thickness / 2, height: thickness };
  const reach = { class: 'reach', y: -height / 2, height, width: 26 };
  return (
    <g>
      {shown.map((customer, row) => {
        const [arrival, start] = [day.a[customer], day.starts[customer]];
        const departure = day.departures[customer];
        const later = current !== undefined && customer > current;
        return (
          <g
            key={customer}
            class={later ? 'later' : undefined}
            transform={`translate(0 ${top + (row + 0.5) * height})`}
          >
            {customer === current && (
              <rect class="current" y={-height / 2} width="100%" height={height} />
            )}
            {(height > 12 || customer % 5 === 0) && (
              <text class={customer === current ? 'gutter chosen' : 'gutter'} x={-8}>
                {customer}
              </text>
            )}
            <rect
              class="service"
              data-kind="service"
              data-customer={customer}
              {...scale.bar(start, departure)}
              {...bar}
            />
            <rect
              class="wait"
              data-kind="arrival"
              data-customer={customer}
              fill={hatching}
              {...scale.bar(arrival, start)}
              {...bar}
            />
            <svg
              x={scale.x(arrival)}
              class="arrival handle"
              {...slider({ kind: 'arrival', customer })}
            >
              <rect {...reach} x={-17} />
              <circle class="grip" r={Math.max(3.5, thickness / 2 - 0.5)} />
            </svg>
            <svg
              x={scale.x(departure)}
              class="end handle"
              {...slider({ kind: 'service', customer })}
            >
              <rect {...reach} x={-7} />
              <rect class="grip" x={-2} y={bar.y - 2} width={4} height={thickness + 4} rx={2} />
            </svg>
          </g>
        );
      })}
    </g>
  );
}

/** The number that is being changed, written above its handle, clear of the finger. */
export function Reading({ scene, top }: BandProps): JSX.Element | null {
  const { day, scale, units, shown, active } = scene;
  if (!active || active.kind === 'opening' || !shown.includes(active.customer)) return null;
  const { customer } = active;
  const [time, value] =
    active.kind === 'arrival'
      ? [day.a[customer], units.moment(day.a[customer])]
      : [day.departures[customer], units.length(day.b[customer])];
  const text = `${nameOf(active)} = ${value}`;
  const width = 12 + 7.4 * text.length;
  const left = (-width * scale.percent(time)) / 100;
  const y = top + (customer - shown[0] + 0.5) * rowHeight(shown.length) - 33;
  return (
    <svg class="reading" x={scale.x(time)} y={y} aria-hidden="true">
      <rect x={left} width={width} height={20} rx={4} />
      <text x={left + width / 2} y={10.5}>
        {text}
      </text>
    </svg>
  );
}
