// The bands that follow from the office, from top to bottom.
import type { JSX } from 'preact';
import { blackOf, pieceOf, queueOf, type Interval } from '../office/day.ts';
import { ticksOf } from './scale.ts';
import type { BandProps, Scene } from './scene.ts';

export const HEIGHTS = { queue: 58, black: 32, axis: 28, lane: 18 } as const;

const DIAMOND = 'M0 -5.5 5.5 0 0 5.5 -5.5 0Z';

function Label(props: { scene: Scene; on: Interval; y: number; text: string }): JSX.Element | null {
  const { scene, on, y, text } = props;
  const { scale } = scene;
  const middle = (Math.max(on.from, scale.from) + Math.min(on.to, scale.to)) / 2;
  if (!scale.fits(on, text)) return null;
  return (
    <text x={scale.x(middle)} y={y}>
      {text}
    </text>
  );
}

function blackIn({ day, scale, black }: Scene): Interval[] {
  return typeof black === 'number' ? blackOf(day, black).filter(scale.shows) : [];
}

/** Behind the rows: the hours of closing, a grid, and the shadow that the waits cast. */
export function Backdrop({ scene, top, bottom }: BandProps & { bottom: number }): JSX.Element {
  const { day, scale, units, current, piece } = scene;
  const column = { y: top, height: bottom - top };
  const added = piece && current !== undefined ? pieceOf(day, current) : undefined;
  return (
    <g>
      <rect class="closed" {...scale.bar(scale.from, day.t0)} {...column} />
      {blackIn(scene).map(({ from, to }) => (
        <rect class="shadow" {...scale.bar(from, to)} {...column} />
      ))}
      {added && <rect class="piece-shadow" {...scale.bar(added.from, added.to)} {...column} />}
      {ticksOf(scale, 50, units).map((tick) => (
        <line class="grid" x1={scale.x(tick)} x2={scale.x(tick)} y1={top} y2={bottom} />
      ))}
    </g>
  );
}

/** The waits, let fall onto one another. The heap's area is their sum. */
export function Queue({ scene, top }: BandProps): JSX.Element {
  const { day, scale, hatching } = scene;
  const stretches = queueOf(day).filter(scale.shows);
  const longest = stretches.reduce((most, { length }) => Math.max(most, length), 0);
  const storey = Math.min(12, (HEIGHTS.queue - 16) / longest);
  const floor = top + HEIGHTS.queue;
  return (
    <g class="queue">
      <text class="gutter" x={-8} y={floor - 7}>
        queue
      </text>
      {stretches.map((stretch) => {
        const height = storey * stretch.length;
        const bar = scale.bar(stretch.from, stretch.to);
        return (
          <g>
            <rect class="wait" fill={hatching} {...bar} y={floor - height} height={height} />
            <Label scene={scene} on={stretch} y={floor - height - 7} text={`${stretch.length}`} />
          </g>
        );
      })}
    </g>
  );
}

export function BlackBar({ scene, top }: BandProps): JSX.Element {
  const { day, scale, units, black, current, piece } = scene;
  const bar = { y: top + 8, height: HEIGHTS.black - 10 };
  const middle = bar.y + bar.height / 2;
  const added = piece && current !== undefined ? pieceOf(day, current) : undefined;
  const segment = (name: string, on: Interval): JSX.Element => (
    <g class={name}>
      <rect {...scale.bar(on.from, on.to)} {...bar} />
      <Label scene={scene} on={on} y={middle} text={units.length(on.to - on.from)} />
    </g>
  );
  return (
    <g>
      <text class="gutter name" x={-8} y={middle}>
        r
      </text>
      <rect class="track" width="100%" {...bar} />
      {black === 'hidden' && (
        <text class="question" x="50%" y={middle}>
          ?
        </text>
      )}
      {blackIn(scene).map((interval) => segment('black', interval))}
      {added && added.from < added.to && segment('piece', added)}
    </g>
  );
}

export function Axis({ scene, top }: BandProps): JSX.Element {
  const { scale, units } = scene;
  const longest = Math.max(units.moment(scale.from).length, units.moment(scale.to).length);
  const most = Math.max(2, Math.min(10, Math.floor(32 / (longest + 1))));
  return (
    <g class="axis">
      <line x2="100%" y1={top + 3} y2={top + 3} />
      <text class="gutter" x={-12} y={top + 16}>
        time
      </text>
      {ticksOf(scale, most, units).map((tick) => {
        const text = units.moment(tick);
        // A long label at either end would run into the margin.
        const room = Math.min(scale.percent(tick), 100 - scale.percent(tick));
        return (
          <svg x={scale.x(tick)} y={top}>
            <line y1={3} y2={8} />
            {room >= 1.3 * (text.length - 2) && <text y={16}>{text}</text>}
          </svg>
        );
      })}
    </g>
  );
}

export function Desks({ scene, top }: BandProps): JSX.Element {
  const { day, scale, shown, current, imaginary } = scene;
  const middle = (desk: number): number => top + (desk + 0.5) * HEIGHTS.lane;
  // Customers above the first row may still be at a desk.
  const served = day.starts
    .slice(0, shown[shown.length - 1] + 1)
    .flatMap((_, customer) => (day.departures[customer] >= scale.from ? [customer] : []));
  return (
    <g class="desks">
      {Array.from({ length: day.desks }, (_, desk) => (
        <g transform={`translate(0 ${middle(desk)})`}>
          <text class="gutter" x={-8}>
            desk {desk + 1}
          </text>
          <line class="grid" x2="100%" />
          {imaginary && (
            <rect class="ghost" {...scale.bar(scale.from, day.t0)} y={-7} height={14} />
          )}
        </g>
      ))}
      {served.map((customer) => {
        const on = { from: day.starts[customer], to: day.departures[customer] };
        const y = middle(day.deskOf[customer]);
        const later = current !== undefined && customer > current;
        return (
          <g key={customer} class={later ? 'later' : customer === current ? 'chosen' : undefined}>
            <rect class="service" {...scale.bar(on.from, on.to)} y={y - 7} height={14} />
            {!later && <Label scene={scene} on={on} y={y} text={`#${customer}`} />}
          </g>
        );
      })}
      {imaginary &&
        Array.from({ length: day.desks }, (_, desk) => (
          <svg class="mark imaginary" x={scale.x(day.t0)} y={middle(desk)}>
            <path d={DIAMOND} />
          </svg>
        ))}
    </g>
  );
}

export function Marks({ scene, top, ceiling }: BandProps & { ceiling: number }): JSX.Element {
  const { scale, units, marks = [] } = scene;
  return (
    <g>
      {marks.map(({ name, time, shape, line }, lane) => {
        const y = top + (lane + 0.5) * HEIGHTS.lane;
        const percent = scale.percent(time ?? 0);
        const leftward = percent > 75;
        return (
          <g key={name} transform={`translate(0 ${y})`}>
            <text class="gutter name" x={-8}>
              {name}
            </text>
            <line class="grid" x2="100%" />
            {time !== undefined && (
              <g class={`mark ${shape}`} style={{ transform: `translateX(${percent}%)` }}>
                {line && <line y2={ceiling - y} />}
                <path d={shape === 'moment' ? 'M0 -5 5 4 -5 4Z' : DIAMOND} />
                <text x={leftward ? -10 : 10} class={leftward ? 'leftward' : undefined}>
                  {units.moment(time)}
                </text>
              </g>
            )}
          </g>
        );
      })}
    </g>
  );
}
