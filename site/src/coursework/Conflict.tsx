import type { JSX } from 'preact';
import { adopt, type Answer } from './answers-file.ts';
import { loadWork } from './saved.ts';

interface Props {
  readonly answer: Answer;
  readonly onChosen: (said: string) => void;
}

/** The lines that the other text does not have are marked. */
function Compared({ text, other }: { text: string; other: string }): JSX.Element {
  const shared = new Set(other.split('\n'));
  return (
    <pre class="kept-text" tabIndex={0}>
      {text.split('\n').map((line) => [shared.has(line) ? line : <mark>{line}</mark>, '\n'])}
    </pre>
  );
}

/** An imported answer beside the one that is here, for the student to choose between. */
export function Conflict({ answer, onChosen }: Props): JSX.Element {
  const [id, code] = answer;
  const here = loadWork(id).content?.code ?? '';

  function take(): void {
    adopt(answer);
    onChosen(`Took the file’s answer to ${id}. The other is under “Earlier versions” on its page.`);
  }

  return (
    <div class="notice stack conflict" role="group" aria-label={id}>
      <p role="alert">
        The file and this browser have different answers to {id}. Lines that differ are marked.
      </p>
      <div class="sides">
        <div>
          <p>In this browser</p>
          <Compared text={here} other={code} />
          <button onClick={() => onChosen(`Kept this browser’s answer to ${id}.`)}>
            Keep this browser’s
          </button>
        </div>
        <div>
          <p>In the file</p>
          <Compared text={code} other={here} />
          <button onClick={take}>Take the file’s</button>
        </div>
      </div>
    </div>
  );
}
