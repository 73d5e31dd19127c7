// The questions that a file has raised. They stay, so that an answer can be changed.
import type { JSX } from 'preact';
import type { ReadOptions } from '../../../../src/office/read.ts';
import type { Question } from './table.ts';

type Field = 'arrival' | 'service' | 'start' | 'end' | Exclude<Question['option'], 'columns'>;

const FIELDS: Record<Question['option'], Partial<Record<Field, string>>> = {
  columns: {
    arrival: 'Column of arrivals',
    service: 'Column of service times',
    start: 'Or: start of service',
    end: 'And: end of service',
  },
  date: { date: 'Column of dates' },
  unit: { unit: 'Unit of the service times' },
  dateOrder: { dateOrder: 'Order within a date' },
  decimal: { decimal: 'Decimal mark' },
};

const SPELLED = new Map(
  Object.entries({
    ms: 'milliseconds',
    s: 'seconds',
    min: 'minutes',
    h: 'hours',
    dmy: 'day, month, year',
    mdy: 'month, day, year',
    ymd: 'year, month, day',
  }),
);

interface Props {
  readonly questions: readonly Question[];
  readonly options: ReadOptions;
  readonly onChange: (options: ReadOptions) => void;
}

export function Choices({ questions, options, onChange }: Props): JSX.Element {
  return (
    <>
      {questions.flatMap(({ option, choices }) =>
        Object.entries(FIELDS[option]).map(([field, label]) => (
          <label class="field" key={field}>
            {label}
            <select
              value={options[field as Field] ?? ''}
              onChange={(event) =>
                onChange({ ...options, [field]: event.currentTarget.value || undefined })
              }
            >
              <option value="">–</option>
              {choices.map((choice) => (
                <option value={choice}>
                  {(['unit', 'dateOrder'].includes(option) && SPELLED.get(choice)) || choice}
                </option>
              ))}
            </select>
          </label>
        )),
      )}
    </>
  );
}
