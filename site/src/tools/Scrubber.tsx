import type { ComponentChildren, JSX } from 'preact';

interface Props {
  /** What is counted, such as "step". It names the slider and both buttons. */
  readonly noun: string;
  readonly value: number;
  readonly min?: number;
  readonly max: number;
  readonly onChange: (value: number) => void;
  /** The value as it is shown. */
  readonly text: string;
  readonly children?: ComponentChildren;
}

/** A slider between a back and a forward button. At an end, a button keeps the focus. */
export function Scrubber(props: Props): JSX.Element {
  const { noun, value, min = 0, max, onChange, text, children } = props;
  const button = (name: string, sign: string, to: number): JSX.Element => {
    const open = min <= to && to <= max;
    return (
      <button
        aria-label={`${name} ${noun}`}
        aria-disabled={!open}
        onClick={() => open && onChange(to)}
      >
        {sign}
      </button>
    );
  };
  return (
    <div class="row scrubber needs-script">
      {children}
      {button('Previous', '←', value - 1)}
      <input
        type="range"
        aria-label={noun}
        aria-valuetext={text}
        min={min}
        max={max}
        value={value}
        onInput={(event) => onChange(event.currentTarget.valueAsNumber)}
      />
      {button('Next', '→', value + 1)}
      <span>{text}</span>
    </div>
  );
}
