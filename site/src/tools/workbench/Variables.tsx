// The state of a run. Every variable has its place from the start.
import type { JSX } from 'preact';
import { printValue, type Value } from '../../../../src/interpreter/values.ts';
import type { Run } from '../../../../src/workspace/editor/run.ts';
import type { Parameter } from './run.ts';

type Values = Readonly<Record<string, Value | undefined>>;

interface ArrayProps {
  readonly name: string;
  readonly now: readonly Value[];
  readonly before: Value | undefined;
  /** The variables that index it, and then those that index its rows. */
  readonly pointers: readonly (readonly string[])[];
  readonly values: Values;
}

/** An array with its indices. A variable that indexes it stands at the element that it points to. */
function Drawn({ name, now, before, pointers, values }: ArrayProps): JSX.Element {
  const isNested = now.length > 0 && now.every(Array.isArray);
  const rowsOf = (array: unknown): readonly (readonly Value[] | undefined)[] =>
    isNested ? (array as Value[][]) : [array as Value[]];
  const [rows, earlier] = [rowsOf(now), rowsOf(before ?? now)];
  const [down = [], across = []] = isNested ? pointers : [[], pointers[0]];
  const width = Math.max(0, ...rows.map((row) => row?.length ?? 0));
  // One more place shows a variable that has come to the end.
  const columns = Array.from({ length: width + 1 }, (_, j) => j);
  const at = (names: readonly string[], index: number): string =>
    names.filter((each) => values[each] === index).join(' ');
  function cell(i: number, j: number): JSX.Element {
    const value = rows[i]?.[j];
    if (value === undefined) return <td />;
    const changed = printValue(value) !== printValue(earlier[i]?.[j]);
    const pointed = at(across, j) && (!isNested || at(down, i));
    return (
      <td class={`cell ${changed ? 'changed' : ''} ${pointed ? 'pointed' : ''}`}>
        {typeof value === 'boolean' ? (value ? 'T' : 'F') : printValue(value)}
      </td>
    );
  }
  return (
    <div class="drawn" tabIndex={0} role="group" aria-label={`The array ${name}`}>
      <table>
        <tr class="indices">
          <th scope="row">{name}</th>
          {columns.map((j) => (
            <th scope="col">{j}</th>
          ))}
        </tr>
        {rows.map((_, i) => (
          <tr>
            <td class="index">
              {isNested && (
                <>
                  <i>{at(down, i)}</i> {i}
                </>
              )}
            </td>
            {columns.map((j) => cell(i, j))}
          </tr>
        ))}
        {at(down, rows.length) && (
          <tr>
            <td class="index">
              <i>{at(down, rows.length)}</i> {rows.length}
            </td>
          </tr>
        )}
        {across.length > 0 && (
          <tr class="pointers">
            <td />
            {columns.map((j) => (
              <td>{at(across, j)}</td>
            ))}
          </tr>
        )}
      </table>
    </div>
  );
}

interface Props {
  readonly run: Run;
  readonly step: number;
  readonly parameters: readonly Parameter[];
  readonly operands: readonly Value[];
}

export function Variables({ run, step, parameters, operands }: Props): JSX.Element {
  const given = parameters.flatMap(({ name, isOffice }, i) =>
    isOffice ? [] : [[name, operands[i]]],
  );
  const valuesAt = (at: number): Values => ({
    ...Object.fromEntries(given),
    ...run.moments[at]?.values,
  });
  const [now, before] = [valuesAt(step), valuesAt(step - 1)];
  const all: Values = Object.assign(valuesAt(0), ...run.moments.map(({ values }) => values));
  const names = Object.keys(all).filter((name) => name !== run.returned);
  const arrays = names.filter((name) => Array.isArray(all[name]));
  const shown = (values: Values, name: string): string =>
    Object.hasOwn(values, name) ? printValue(values[name]) : '–';
  return (
    <>
      <dl class="variables">
        {names
          .filter((name) => !arrays.includes(name))
          .map((name) => (
            <div class={typeof all[name] === 'object' ? 'wide' : undefined}>
              <dt>{name}</dt>
              <dd class={shown(now, name) === shown(before, name) ? undefined : 'changed'}>
                {shown(now, name)}
              </dd>
            </div>
          ))}
      </dl>
      {arrays.map((name) => (
        <Drawn
          name={name}
          now={Array.isArray(now[name]) ? now[name] : []}
          before={Array.isArray(before[name]) ? before[name] : undefined}
          pointers={Object.hasOwn(run.pointers, name) ? run.pointers[name] : []}
          values={now}
        />
      ))}
    </>
  );
}
