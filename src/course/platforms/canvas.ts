// Grades and feedback for Canvas. It passes on to a whole group what its one named member gets.
import type { Row } from '../class/class.ts';
import { columnOf, csv, asPlainCell, readTable, type Cell } from '../class/tables.ts';
import { CourseError } from '../error.ts';
import { entryFor, NUMBER, scalingNotices, type Delivery } from './delivery.ts';

/** One assignment of a gradebook that was exported. */
export interface Gradebook {
  /** Its title and its number. */
  readonly header: string;
  readonly maximum?: string;
  /** By their IDs. */
  readonly students: ReadonlyMap<string, { name: string; section: string; grade: string }>;
}

export function readGradebook(saved: Uint8Array, source: string, assignment: string): Gradebook {
  const table = readTable(saved, source);
  const [id, section] = [columnOf(table, 'ID'), columnOf(table, 'Section')];
  if (id < 1)
    throw new CourseError(`${source}: This is not a gradebook of Canvas: it has no column "ID".`);
  const headers = table.headers.map((header) => header.trim());
  const numbered = /\s*\(\d+\)$/;
  const titled = headers.filter((header) =>
    [header, header.replace(numbered, '')].some(
      (title) => columnOf({ headers: [title] }, assignment) === 0,
    ),
  );
  if (titled.length !== 1) {
    const assignments = headers.filter((each) => numbered.test(each));
    const choice = [titled, assignments].find(({ length }) => length > 0) ?? headers;
    throw new CourseError(
      `${source}: "${assignment}" is not the title of one assignment. Name one of these with --assignment: ${choice.join(', ')}.`,
    );
  }
  const column = headers.indexOf(titled[0]);
  const cell = (row: readonly string[], position: number): string => row[position]?.trim() ?? '';
  // A data frame writes 101 as 101.0, since the row of points has no ID.
  const idOf = (row: readonly string[]): string => cell(row, id).replace(/\.0+$/, '');
  const isStudent = (row: readonly string[]): boolean => /^\d+$/.test(idOf(row));
  const students = table.rows.filter(isStudent).map((row) => {
    const name = row.slice(0, id).join(', ');
    return [idOf(row), { name, section: row[section] ?? '', grade: cell(row, column) }] as const;
  });
  // The row "Points Possible" has no ID.
  const maximum = table.rows
    .map((row) => (cell(row, id) === '' ? cell(row, column) : ''))
    .find((written) => NUMBER.test(written));
  return { header: titled[0], maximum, students: new Map(students) };
}

/** Only those who get a grade have a row, since an empty cell would wipe out the one that they have. */
export function toCanvas(
  rows: readonly Row[],
  assignment: string,
  gradebook?: Gradebook,
  replace?: boolean,
): Delivery {
  const [lines, feedback] = [new Array<Cell[]>(), new Map<string, Row>()];
  const remarks: [Row, string][] = [];
  for (const row of rows) {
    const { name, id = '', downloaded = [] } = row;
    const student = gradebook?.students.get(id);
    // An anonymous download has codes in the place of IDs, under which it still takes feedback.
    if (name === 'anon')
      remarks.push([row, 'It is anonymous, so the score is only in grades.csv.']);
    else if (student) {
      const scale = { maximum: gradebook?.maximum, replace };
      const { grade, remark } = entryFor(student.name, student.grade, row, scale);
      if (remark) remarks.push([row, remark]);
      if (grade) lines.push([student.name, id, student.section, grade.replace(',', '.')]);
    } else if (gradebook) {
      remarks.push([row, `User ${id} is not in the gradebook. The score is only in grades.csv.`]);
      continue;
    } else if (row.answered) lines.push([asPlainCell(name), id, '', row.score]);

    // The student sees it under the name of the upload, so one that opens as text is best.
    const carrier = downloaded.find((each) => /\.(txt|ts|gcl|json)$/i.test(each)) ?? downloaded[0];
    if (carrier) feedback.set(carrier, row);
    else
      remarks.push([row, `Canvas takes no zipped feedback on online text. Send ${row.feedback}.`]);
  }
  const unchecked =
    'Importing canvas.csv replaces the grades that its students have. With --gradebook they are kept and listed.';
  return {
    table: csv([['Student', 'ID', 'Section', gradebook?.header ?? assignment], ...lines]),
    feedback,
    remarks,
    notices: gradebook ? scalingNotices(rows, 'Canvas', gradebook.maximum) : [unchecked],
  };
}
