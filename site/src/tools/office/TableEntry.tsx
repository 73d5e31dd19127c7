import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { counted } from '../../../../src/office/error.ts';
import type { ReadOptions } from '../../../../src/office/read.ts';
import { Problem } from '../Problem.tsx';
import { WorkerClient } from '../worker/client.ts';
import { useAnswer } from '../worker/useAnswer.ts';
import { Choices, unasked } from './Choices.tsx';
import type { OfficeProps } from './OfficeControls.tsx';
import { unitsOf } from './scaled.ts';
import type { Loaded, OptionQuestion, Table } from './table.ts';
import type { TableJobs } from './table.worker.ts';
import { PLAIN } from './units.ts';

const reader = new WorkerClient<TableJobs>(
  () => new Worker(new URL('./table.worker.ts', import.meta.url), { type: 'module' }),
);

/** What the page has made of a file, besides what the reader of files has to say. */
function remarksOn({ office, scale, desks, notices }: Loaded, props: OfficeProps): string[] {
  const units = unitsOf(scale);
  const origin = scale.clock ? ', counted from midnight' : '';
  return [
    `Loaded ${counted(office.a.length, 'customer')}.`,
    ...notices,
    ...(desks !== undefined && desks !== props.desks
      ? [
          `The file has ${counted(desks, 'desk')}, but this drawing has ${props.desks}. The chapter on k desks lets you set their number.`,
        ]
      : []),
    ...(units !== PLAIN && props.units === PLAIN
      ? [`Programs work in whole numbers, so here 1 stands for ${units.length(1)}${origin}.`]
      : []),
  ];
}

export function TableEntry(props: OfficeProps): JSX.Element {
  const [table, setTable] = useState<Table>();
  const [questions, setQuestions] = useState<readonly OptionQuestion[]>([]);
  const [columns, setColumns] = useState<readonly string[]>([]);
  const answer = useAnswer(table, (asked) => reader.call('loadTable', asked, { seconds: 60 }));
  const output = answer?.question === table ? answer?.output : undefined;
  const loaded = output && 'office' in output ? output : undefined;
  const refused = output && 'problem' in output ? output : undefined;

  useEffect(() => {
    if (loaded) props.onReplace(loaded.office, unitsOf(loaded.scale), loaded.desks);
    const question = refused?.question;
    const named = question?.option === 'columns' ? question.choices : loaded?.columns;
    if (named) setColumns(named);
    if (!question) return;
    const again = questions.findIndex(({ option }) => option === question.option);
    setQuestions(
      again === -1
        ? [...questions, question]
        : questions.map((asked, i) => (i === again ? question : asked)),
    );
  }, [output]);

  function begin(source: Blob): void {
    setQuestions([]);
    setColumns([]);
    setTable({ source, options: {} });
  }

  function choose({ currentTarget }: { currentTarget: HTMLInputElement }): void {
    if (currentTarget.files?.length) begin(currentTarget.files[0]);
  }

  const revise = (options: ReadOptions): void => table && setTable({ ...table, options });

  return (
    <div class="stack table-entry">
      <label class="field">
        A table or a JSON file. A table has a row for each customer: arrival and service, or
        arrival, start and end. It stays on your device.
        <input
          type="file"
          accept=".csv,.tsv,.txt,.json,text/*,application/json"
          // Otherwise the same file, once mended, could not be chosen again.
          onClick={(event) => (event.currentTarget.value = '')}
          onChange={choose}
        />
      </label>
      <label class="field">
        Or paste rows from a spreadsheet
        <textarea
          rows={2}
          spellcheck={false}
          onInput={(event) =>
            event.currentTarget.value.trim() && begin(new Blob([event.currentTarget.value]))
          }
        />
      </label>
      <Problem>{refused?.problem ?? answer?.failure}</Problem>
      {table && (
        <div class="choices">
          <Choices questions={questions} options={table.options} onChange={revise} />
          <label class="field">
            Opens at (written like an arrival)
            <input
              defaultValue={table.options.opens ?? ''}
              key={table.source}
              autocomplete="off"
              onChange={(event) =>
                revise({ ...table.options, opens: event.currentTarget.value.trim() || undefined })
              }
            />
          </label>
        </div>
      )}
      {table && (
        <details key={table.source}>
          <summary>Read it another way</summary>
          <div class="choices">
            <Choices
              questions={unasked(questions, columns)}
              options={table.options}
              onChange={revise}
            />
          </div>
        </details>
      )}
      <div role="status">
        {table && answer?.question !== table && <p class="quiet">Reading…</p>}
        {loaded?.office === props.office && (
          <div class="notice plain">
            {remarksOn(loaded, props).map((remark) => (
              <p>{remark}</p>
            ))}
          </div>
        )}
      </div>
    </div>
  );
}
