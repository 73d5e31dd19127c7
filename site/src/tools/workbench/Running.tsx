// The stepper, with the input that it runs on.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Office } from '../../../../src/derivation/00-problem.ts';
import type { Value } from '../../../../src/interpreter/values.ts';
import { officeNamed } from '../office/presets.ts';
import { Problem } from '../Problem.tsx';
import { Invariants } from './Invariants.tsx';
import type { Parameter, Setup } from './run.ts';
import { RunTimeline } from './RunTimeline.tsx';
import { Stepper } from './Stepper.tsx';
import { readTyped, typedOf } from './typed.ts';
import { Variables } from './Variables.tsx';
import type { RunInput } from '../../../../src/workspace/editor/run.ts';
import { LONGEST_ARRAY } from './work.ts';

interface FieldProps extends Parameter {
  readonly value: Value | undefined;
  readonly onChange: (value: Value) => void;
}

function Field({ name, type, value, onChange }: FieldProps): JSX.Element {
  const [typed, setTyped] = useState<{ text: string; beside: string }>();
  const text = typed?.beside === typedOf(value) ? typed.text : typedOf(value);
  const unusable = readTyped(text, type) === undefined;

  function change(changed: string): void {
    const read = readTyped(changed, type);
    setTyped({ text: changed, beside: typedOf(read ?? value) });
    if (read !== undefined) onChange(read);
  }

  const wanted =
    type.kind === 'integer'
      ? 'a whole number'
      : type.kind === 'boolean'
        ? 'true or false'
        : `something like ${typedOf(value).slice(0, 40) || '[1, 2]'}, with at most ${LONGEST_ARRAY} elements to an array`;
  return (
    <label class={`field ${typeof value === 'object' ? 'wide' : ''}`}>
      <i>{name}</i>
      <input
        value={text}
        aria-invalid={unusable}
        autocapitalize="off"
        spellcheck={false}
        onInput={(event) => change(event.currentTarget.value)}
      />
      {unusable && <span role="alert">Write {wanted}.</span>}
    </label>
  );
}

interface Props {
  readonly id: string;
  /** The text of which `setup` is. */
  readonly code: string;
  readonly setup: Setup;
  /** It may be newer than the one that was run. */
  readonly input: RunInput | undefined;
  readonly usual: Office | undefined;
  readonly step: number;
  readonly onStep: (step: number) => void;
  readonly onInput: (input: RunInput) => void;
}

export function Running(props: Props): JSX.Element {
  const { id, code, setup, input, usual, step, onStep, onInput } = props;
  const { routines, routine, parameters, run } = setup;
  const [tooMany, setTooMany] = useState(0);
  const operands = input?.operands ?? [];
  const office = parameters.findIndex(({ isOffice }) => isOffice);
  const desks = parameters.findIndex(({ name, type }) => name === 'k' && type.kind === 'integer');
  const hasTimeline = office >= 0 && input !== undefined;

  function change(changed: Readonly<Record<number, Value>>): void {
    const all = parameters.map((_, position) => changed[position] ?? operands[position] ?? 0);
    onInput({ routine, operands: all, choices: [] });
  }

  function changeOffice(other: Office, count: number): void {
    setTooMany(other.a.length > LONGEST_ARRAY ? other.a.length : 0);
    if (other.a.length <= LONGEST_ARRAY) change({ [office]: { ...other }, [desks]: count });
  }

  return (
    <div class="stack running">
      {run && (
        <>
          <Stepper code={code} run={run} step={step} onStep={onStep} />
          <div class="stack state">
            <Variables
              run={run}
              step={step}
              parameters={parameters}
              operands={setup.input?.operands ?? []}
            />
            <Invariants run={run} step={step} />
          </div>
        </>
      )}
      <Problem>
        {!run &&
          (setup.input
            ? 'The state to start from does not fit this program.'
            : 'No input was found that meets the precondition.')}
      </Problem>
      {hasTimeline && (
        <RunTimeline
          id={id}
          office={operands[office] as unknown as Office}
          desks={desks >= 0 ? (operands[desks] as number) : 4}
          initial={usual ?? officeNamed('short')}
          anyDesks={desks >= 0}
          run={run}
          step={step}
          onChange={changeOffice}
        />
      )}
      <Problem>
        {tooMany > 0 &&
          `That office has ${tooMany} customers, and the stepper takes at most ${LONGEST_ARRAY}. The book’s figures draw larger ones.`}
      </Problem>
      <div class="row operands" role="group" aria-label="Input">
        {routines.length > 1 && (
          <label class="field wide">
            Function to run
            <select
              value={routine}
              onChange={({ currentTarget }) =>
                onInput({ routine: currentTarget.value, operands: [], choices: [] })
              }
            >
              {routines.map((name) => (
                <option value={name}>{name}</option>
              ))}
            </select>
          </label>
        )}
        {parameters.map(
          (parameter, position) =>
            !(hasTimeline && (position === office || position === desks)) && (
              <Field
                key={`${routine} ${parameter.name}`}
                {...parameter}
                value={operands[position]}
                onChange={(value) => change({ [position]: value })}
              />
            ),
        )}
      </div>
    </div>
  );
}
