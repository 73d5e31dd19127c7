// The choices of how a table is read: those that `feijen run` has flags for.
import type { JSX } from 'preact';
import type { ReadOptions } from '../../../../src/office/read.ts';
import {
  DATE_ORDERS,
  NO_DATE,
  POINTS,
  SESSIONS,
  TIME_FORMS,
} from '../../../../src/office/read/options.ts';
import { UNITS } from '../../../../src/office/scale.ts';
import type { OptionQuestion } from './table.ts';

type Field =
  'arrival' | 'gaps' | 'service' | 'start' | 'end' | Exclude<OptionQuestion['option'], 'columns'>;

const FIELDS: Record<OptionQuestion['option'], Partial<Record<Field, string>>> = {
  columns: {
    arrival: 'Column of arrivals',
    gaps: 'Or: gaps between arrivals',
    service: 'Column of service times',
    start: 'Or: start of service',
    end: 'And: end of service',
  },
  date: { date: 'Column of dates or days' },
  unit: { unit: 'Unit of the service times' },
  dateOrder: { dateOrder: 'Order within a date' },
  decimal: { decimal: 'Decimal mark' },
  times: { times: 'Form of the times' },
  sessions: { sessions: 'Where the clock starts again' },
  skip: { skip: 'Lines to skip' },
};

/** Choosing a column gives up those that it takes the place of. */
const DISPLACED: Partial<Record<Field, ReadOptions>> = {
  arrival: { gaps: undefined },
  gaps: { arrival: undefined },
  service: { start: undefined, end: undefined },
  start: { service: undefined },
  end: { service: undefined },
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
    'hh:mm': 'hours and minutes',
    'hh:mm:ss': 'hours, minutes and seconds',
    'mm:ss': 'minutes and seconds',
    colon: 'none: 1.30 is 1:30',
    number: 'plain numbers',
    apart: 'a new session begins',
    together: 'sort the rows together',
  }),
);

interface Props {
  readonly questions: readonly OptionQuestion[];
  readonly options: ReadOptions;
  readonly onChange: (options: ReadOptions) => void;
}

/** The choices that the file has raised no question about. */
export function unasked(
  asked: readonly OptionQuestion[],
  columns: readonly string[],
): OptionQuestion[] {
  const all: Record<OptionQuestion['option'], readonly string[]> = {
    columns,
    date: [...columns, NO_DATE],
    unit: UNITS,
    times: TIME_FORMS,
    dateOrder: DATE_ORDERS,
    decimal: POINTS,
    sessions: SESSIONS,
    skip: [],
  };
  return (Object.keys(all) as OptionQuestion['option'][])
    .filter((option) => !asked.some((question) => question.option === option))
    .filter((option) => option !== 'columns' || columns.length > 0)
    .map((option) => ({ option, choices: all[option] }));
}

export function Choices({ questions, options, onChange }: Props): JSX.Element {
  const control = ({ option, choices }: OptionQuestion, field: Field): JSX.Element => {
    const value = options[field] ?? '';
    const set = ({ currentTarget }: { currentTarget: { value: string } }): void =>
      onChange({
        ...options,
        ...DISPLACED[field],
        [field]: currentTarget.value.trim() || undefined,
      });
    if (option === 'skip') {
      const hint = choices.length > 0 ? choices.join(' or ') : 'such as 1,20-22';
      return <input defaultValue={value} placeholder={hint} autocomplete="off" onChange={set} />;
    }
    const headers = option === 'columns' || option === 'date';
    return (
      <select value={value} onChange={set}>
        <option value="">–</option>
        {choices.map((choice) => (
          <option value={choice}>{(!headers && SPELLED.get(choice)) || choice}</option>
        ))}
      </select>
    );
  };
  return (
    <>
      {questions.flatMap((question) =>
        Object.entries(FIELDS[question.option]).map(([field, label]) => (
          <label class="field" key={field}>
            {label}
            {control(question, field as Field)}
          </label>
        )),
      )}
    </>
  );
}
