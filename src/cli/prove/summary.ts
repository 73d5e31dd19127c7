// A report for the terminal: what is proved, file by file, and then each failure with its reasons.
import { basename } from 'node:path';
import type { Library } from '../../language/syntax.ts';
import { shortPath } from '../../node/files.ts';
import { counted } from '../../language/counted.ts';
import { remarksOf, restsOnFailure } from '../../workspace/outcomes.ts';
import type { FunctionVerdict, ObligationVerdict, Verdicts } from '../../workspace/verdicts.ts';
import { colours } from '../output.ts';

const WIDTH = 96;
const MOST_OTHERS = 5;

export function summary({ functions, verdict, unread }: Verdicts, library: Library): string[] {
  // A step and its proofs have one name, and so come together.
  const paths = [...new Set([...functions, ...unread].map(({ at }) => at.path))].sort((x, y) =>
    compare(stepOf(x), stepOf(y)),
  );
  const failed = functions.filter(({ outcome }) => outcome.verdict !== 'proved');
  const all = counted(functions.length, 'function');
  const conclusion =
    verdict === 'proved'
      ? `${colours.green('proved')} for all inputs: ${all}, ${obligations(functions)}.`
      : failed.length === 0
        ? `${colours.red(verdict)}: ${all} proved, but not all could be read.`
        : `${colours.red(verdict)}: ${failed.length} of ${all} not proved${unread.length > 0 ? ', and not all could be read' : ''}.`;
  return [
    ...paths.flatMap((path) => [
      ...fileLines(
        path,
        functions.filter(({ at }) => at.path === path),
      ),
      ...unread.filter(({ at }) => at.path === path).map(unreadLine),
    ]),
    ...failed
      .filter((each) => !restsOnFailure(each))
      .flatMap((each) => failureLines(each, library)),
    '',
    conclusion,
  ].map((line) => line.replace(/(?!\p{Cc}\[\d+m)\p{Cc}/gu, ' '));
}

function unreadLine({ kind, name, at }: Verdicts['unread'][number]): string {
  const what = kind === 'file' ? 'the whole file' : (name ?? `what begins in line ${at.line}`);
  return `  ${colours.red('not read')}  ${what}`;
}

function stepOf(path: string): string {
  return /^\d+/.exec(basename(path))?.[0] ?? basename(path);
}

function compare(x: string, y: string): number {
  return Number(x > y) - Number(x < y);
}

function fileLines(path: string, reports: readonly FunctionVerdict[]): string[] {
  const proved = reports.filter(({ outcome }) => outcome.verdict === 'proved');
  const claims = proved.filter(({ ensures }) => ensures.length > 0);
  const names = (some: readonly FunctionVerdict[]): string[] => some.map(({ name }) => name);
  return [
    `${colours.bold(shortPath(path))} ${colours.dim(`(${obligations(reports)})`)}`,
    ...claims.filter(({ role }) => role !== 'lemma').flatMap(programLines),
    ...listed(
      colours.green('proved'),
      'proved',
      names(claims.filter(({ role }) => role === 'lemma')),
    ),
    // With no postcondition, all there is to prove is that it ends and that its operations are defined.
    ...listed(
      colours.dim('defined'),
      'defined',
      names(proved.filter((report) => !claims.includes(report))),
    ),
    ...listed(
      colours.yellow('no input found for'),
      'no input found for',
      names(proved.filter(({ outcome }) => 'unwitnessed' in outcome)),
    ),
    ...listed(
      colours.yellow('no run finished for'),
      'no run finished for',
      names(proved.filter(({ outcome }) => 'unrun' in outcome)),
    ),
    // Those on a function that is not proved are part of its explanation.
    ...proved.flatMap(remarkLines),
    ...reports
      .filter((report) => !proved.includes(report))
      .map(({ name, outcome }) => {
        const why =
          outcome.verdict === 'unknown' && outcome.cause === 'rests on'
            ? `. ${outcome.advice}`
            : '';
        return `  ${colours.red(outcome.verdict)}  ${name}${why}`;
      }),
  ];
}

function remarkLines({ obligations }: FunctionVerdict): string[] {
  return obligations.flatMap(({ at, outcome }) =>
    remarksOf(outcome).map((remark) => `  ${colours.yellow('remark')}  line ${at.line}: ${remark}`),
  );
}

function programLines({ name, ensures, arithmetic, outcome }: FunctionVerdict): string[] {
  const { givens = [], lemmas = [] } = outcome.verdict === 'proved' ? outcome : {};
  return [
    `  ${colours.green('proved')}  ${name} meets ${ensures.join(' and ')}, ${arithmetic}`,
    ...listed(`        ${colours.dim('givens')}`, '        givens', givens),
    ...listed(`        ${colours.dim('lemmas')}`, '        lemmas', lemmas),
  ];
}

/** A label and some names, folded to the width. `plain` is the label without its colours. */
function listed(label: string, plain: string, names: readonly string[]): string[] {
  const lines: string[] = [];
  for (const [position, name] of names.entries()) {
    const word = position < names.length - 1 ? `${name},` : name;
    if (lines.length > 0 && plain.length + 4 + lines[lines.length - 1].length + word.length < WIDTH)
      lines[lines.length - 1] += ` ${word}`;
    else lines.push(word);
  }
  return lines.map(
    (line, position) => `  ${position === 0 ? label : ' '.repeat(plain.length)}  ${line}`,
  );
}

function failureLines(report: FunctionVerdict, library: Library): string[] {
  const { name, outcome, obligations, explanation, goalsExplained } = report;
  const at = report.blamed ?? report.at;
  const lines = library.get(at.path)?.text.split(/\r\n|[\n\r\u2028\u2029]/);
  const source = lines?.[at.line - 1]?.trim() ?? '';
  const others = obligations.filter(
    ({ isCulprit, outcome }) => !isCulprit && outcome.verdict !== 'proved',
  );
  return [
    '',
    `${shortPath(at.path)}:${at.line}:${at.column}: ${name} is ${colours.red(outcome.verdict)}`,
    colours.dim(`  ${at.line} | ${source.length > WIDTH ? `${source.slice(0, WIDTH)}…` : source}`),
    ...[...explanation, ...goalsExplained].map((line) => `  ${line}`),
    ...(obligations.some(({ isCulprit }) => isCulprit) || outcome.verdict === 'open'
      ? otherLines(others)
      : []),
  ];
}

/** What was seen to fail comes apart from what is merely not proved. */
function otherLines(others: readonly ObligationVerdict[]): string[] {
  const labels = {
    wrong: 'Also fails',
    'not inductive': 'Also not inductive',
    unjustified: 'Also unjustified',
    unknown: 'Merely not proved',
  };
  return Object.entries(labels).flatMap(([verdict, label]) => {
    const alike = others.filter(({ outcome }) => outcome.verdict === verdict);
    const lines = alike.map(({ name, at }) => `  ${label}: ${name} (line ${at.line}).`);
    const more = `  ${label}: ${lines.length - MOST_OTHERS} more.`;
    return lines.length > MOST_OTHERS ? [...lines.slice(0, MOST_OTHERS), more] : lines;
  });
}

function obligations(reports: readonly FunctionVerdict[]): string {
  return counted(
    reports.reduce((sum, each) => sum + each.obligations.length, 0),
    'obligation',
  );
}
