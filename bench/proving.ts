// `feijen prove` beside Dafny, as whole processes. Neither keeps a verdict from run to run.
import { besideDafny, dafny } from './dafny.ts';
import { atMost, feijen, inTurns, type Figure } from './measure.ts';

const ROUNDS = 5;

export function proving(): Figure[] {
  let megabytes = 0;
  const ours =
    (...files: readonly string[]) =>
    (): void => {
      megabytes = Math.max(megabytes, feijen('prove', ...files).megabytes);
    };
  const [step, whole, peer] = inTurns(
    ROUNDS,
    ours('src/derivation/06-strengthen-q1.ts'),
    ours(),
    ...dafny(),
  );

  return [
    besideDafny('Proving step 06 with its lemmas', step, peer, 0.45),
    besideDafny('Proving the whole derivation', whole, peer, 1),
    {
      what: 'Memory while proving',
      measured: `${megabytes.toFixed(0)} MB`,
      target: atMost(500, megabytes, ' MB'),
    },
  ];
}
