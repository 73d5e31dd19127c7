// Grades and feedback for Moodle. The instructor's own worksheet is filled in, and only its grades change.
import type { Row } from '../class/class.ts';
import { csv, asPlainCell } from '../class/tables.ts';
import { entryFor, scalingNotices, type Delivery } from './delivery.ts';
import { personOn, seatsOf } from './participants.ts';
import type { Worksheet } from './worksheet.ts';

const GROUP =
  /(?<!\p{L})(group|team|pair|duo|lab|table|project|gr(?:uppe|oupe|oep|upo|uppo)|[eé]quip[eo]|and|&)(?!\p{L})|^\p{L}{0,2}\W?\d+\p{L}?$/iu;

export function toMoodle(folders: readonly Row[], sheet: Worksheet, replace?: boolean): Delivery {
  const { headers, rows, delimiter, grade: column, maximum } = sheet;
  const remarks: [Row, string][] = [];
  const notices = scalingNotices(folders, 'Moodle', maximum);
  const filled = new Map<readonly string[], readonly string[]>();
  const seated: Row[] = [];
  for (const [position, seats] of seatsOf(sheet, folders).entries()) {
    const folder = folders[position];
    if ('why' in seats) {
      remarks.push([folder, `${seats.why} The score is only in grades.csv.`]);
      continue;
    }
    seated.push(folder);
    for (const line of seats.lines) {
      const scale = { maximum, replace };
      const { grade, remark } = entryFor(personOn(sheet, line), line[column] ?? '', folder, scale);
      if (remark) remarks.push([folder, remark]);
      // A spreadsheet leaves out the empty cells at the end of a row.
      const whole = [...line, ...headers.slice(line.length).map(() => '')];
      filled.set(line, grade === undefined ? line : whole.with(column, grade));
    }
  }
  for (const line of rows.filter((each) => !filled.has(each)))
    notices.push(`No work was found for ${personOn(sheet, line)}, whose row is left as it was.`);
  const table = csv([headers, ...rows.map((line) => filled.get(line) ?? line)], delimiter);
  const { feedback, undelivered } = feedbackOf(seated);
  return { table, feedback, remarks: [...remarks, ...undelivered], notices };
}

/** For an instructor whose Moodle speaks English, and who has not downloaded a worksheet. */
export function toMoodleWithoutWorksheet(folders: readonly Row[]): Delivery {
  const { feedback, undelivered } = feedbackOf(folders);
  const group = folders.find(({ id, name }) => id === undefined || GROUP.test(name));
  if (group) {
    const why = `${group.name} looks like a group, and only --worksheet tells who is in one. No moodle.csv is written.`;
    return { feedback, remarks: [[group, why], ...undelivered], notices: [] };
  }
  // "Never modified" makes Moodle skip a student who has a grade by now.
  const lines = folders.map((folder) => {
    const { grade = '' } = entryFor(folder.name, '', folder, {});
    return [`Participant ${folder.id}`, asPlainCell(folder.name), grade, '-'];
  });
  const table = csv([['Identifier', 'Full name', 'Grade', 'Last modified (grade)'], ...lines]);
  const notice =
    'moodle.csv has English headers, and takes each folder for one student. If they are groups, do not upload it: --worksheet fills in your own.';
  return { table, feedback, remarks: undelivered, notices: [notice] };
}

function feedbackOf(
  folders: readonly Row[],
): Pick<Delivery, 'feedback'> & { undelivered: [Row, string][] } {
  const feedback = new Map<string, Row>();
  const undelivered: [Row, string][] = [];
  for (const folder of folders) {
    const { id, name, downloaded = [] } = folder;
    if (id === undefined) {
      undelivered.push([
        folder,
        `Moodle takes no zipped feedback for it. Send ${folder.feedback}.`,
      ]);
      continue;
    }
    // Moodle takes what follows the first underscore for the number.
    const plugin = downloaded.toSorted()[0].slice(name.length);
    feedback.set(`${name.replace(/[_\\]/g, ' ')}${plugin}feedback.txt`, folder);
  }
  return { feedback, undelivered };
}
