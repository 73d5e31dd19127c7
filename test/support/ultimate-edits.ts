// Edits to step 06, as a reader might make them.
import { editorOf } from './sources.ts';

export const ULTIMATE = 'src/derivation/06-strengthen-q1.ts';

const edited = editorOf(ULTIMATE);

const [START, ADD, KEEP] = ['const p = max(a[n], h4);', 'r = r + p - max(a[n], q);', 'q = p;'];
const [DEPART, NEXT] = ['h4 = p + b[n];', 'n = n + 1;'];
const alternative = (guard) => new RegExp(`when\\(\\s+\\(\\) => ${guard},\\s+.*\\s+\\),`);

/** For some office each gives another r, so it must come out wrong, with such an office. */
export const changesOfR: Record<string, string> = {
  'r starts at 1': edited(['[r, n] = [0, 0]', '[r, n] = [1, 0]']),
  'the first customer is skipped': edited(['[r, n] = [0, 0]', '[r, n] = [0, 1]']),
  'the last customer is skipped': edited(['n !== N,', 'n < N - 1,']),
  'q starts at t0': edited(['let q = a[0]', 'let q = t0']),
  'the desks open at 0': edited(['[t0, t0, t0, t0]', '[0, 0, 0, 0]']),
  'one desk opens late': edited(['[t0, t0, t0, t0]', '[t0, t0, t0, t0 + 1]']),
  'the last desk to come free is taken': edited([START, 'const p = max(a[n], h1);']),
  'the second desk to come free is taken': edited([START, 'const p = max(a[n], h3);']),
  'service begins before arrival': edited([START, 'const p = h4;']),
  'the waits are summed': edited([ADD, 'r = r + p - a[n];']),
  'time without a queue is counted': edited([ADD, 'r = r + p - q;']),
  'r forgets what it had': edited([ADD, 'r = p - max(a[n], q);']),
  'q is set before it is used': edited([KEEP, ''], [ADD, `${KEEP} ${ADD}`]),
  'q keeps the arrival': edited([KEEP, 'q = a[n];']),
  'service counts from arrival': edited([DEPART, 'h4 = a[n] + b[n];']),
  'everyone is served as long as the first': edited([DEPART, 'h4 = p + b[0];']),
  'the first swap is missing': edited([alternative('h4 > h3'), '']),
  'the last swap is missing': edited([alternative('h2 > h1'), '']),
  'a swap only copies': edited(['[h3, h2] = [h2, h3]', 'h3 = h2']),
  'a guard lets near neighbours be': edited(['() => h4 > h3,', '() => h4 > h3 + 1,']),
  'one more is returned for seven customers': edited(['return r;', 'return N === 7 ? r + 1 : r;']),
  'the arrivals need no order': edited([
    '() => givens(office)',
    '() => paired(office) && N >= 1 && b[0] > 0',
  ]),
};

/** These crash, or never end, or leave a right program without its proof. */
export const otherFaults: Record<string, { text: string; verdict: string }> = {
  'the loop runs one too far': { text: edited(['n !== N,', 'n <= N,']), verdict: 'wrong' },
  'n stays as it is': { text: edited([NEXT, '']), verdict: 'wrong' },
  'equal departures are swapped for ever': {
    text: edited(['() => h3 > h2,', '() => h3 >= h2,']),
    verdict: 'wrong',
  },
  'the bound rises': { text: edited(['() => N - n', '() => n']), verdict: 'wrong' },
  'the inner loop has no bound': {
    text: edited(['bound: () => inversions(h4, h3, h2, h1),', '']),
    verdict: 'unknown',
  },
  'Q0 is dropped': { text: edited(['Q0: () => Q0(office, n, q),', '']), verdict: 'not inductive' },
  'Q1 is dropped': {
    text: edited(['Q1: () => Q1(office, n, h4, h3, h2, h1),', '']),
    verdict: 'not inductive',
  },
  'the inner loop has no invariant': {
    text: edited([/invariant: \{ bag.*/, '']),
    verdict: 'not inductive',
  },
};

export const harmlessEdits: Record<string, string> = {
  'a local is renamed': edited().replace(/(?<= )p\b/g, 'begins'),
  'the guards are reordered': edited(
    [alternative('h4 > h3'), ''],
    [alternative('h2 > h1'), '$& when(() => h4 > h3, () => ([h4, h3] = [h3, h4])),'],
  ),
  'independent statements are reordered': edited([KEEP, ''], [NEXT, `${NEXT} ${KEEP}`]),
  'it is written with +=, ++ and <': edited(
    [ADD, 'r += p - max(q, a[n]);'],
    [NEXT, 'n++;'],
    ['n !== N,', 'n < N,'],
  ),
  'max is written as an if': edited([START, 'let p = h4; if (a[n] > p) p = a[n];']),
  'q starts earlier': edited(['let q = a[0]', 'let q = Math.min(t0, a[0])']),
};
