import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { courseOf, type Course } from '../../course/course.ts';
import { scoreOf } from '../../course/feedback.ts';
import { chooseExercises, loadCourse } from '../../course/catalogue.ts';
import { gradeClass, labelOf, rollOf, type Row } from '../../course/class/class.ts';
import { refuseUnlessEmpty, writeNew } from '../../course/handouts/folder.ts';
import { autograderZip, gradeForGradescope } from '../../course/platforms/gradescope.ts';
import { defaultJobs, Pool } from '../../course/class/pool.ts';
import { listingOf } from '../../course/submissions/students.ts';
import { readGradebook, toCanvas, type Gradebook } from '../../course/platforms/canvas.ts';
import { feedbackZip, type Delivery } from '../../course/platforms/delivery.ts';
import { gradeTable } from '../../course/class/tables.ts';
import { toMoodle, toMoodleWithoutWorksheet } from '../../course/platforms/moodle.ts';
import { readWorksheet, type Worksheet } from '../../course/platforms/worksheet.ts';
import { counted } from '../../language/counted.ts';
import { printable } from '../../course/text.ts';
import { UsageError } from '../errors.ts';
import { print, printJson, printNotice } from '../output.ts';
import { summaryOf } from './handout.ts';
import type { CourseFlags } from './options.ts';

export interface GradeFlags extends CourseFlags {
  readonly course?: string;
  readonly out?: string;
  readonly format?: 'csv' | 'moodle' | 'canvas' | 'gradescope';
  readonly worksheet?: string;
  readonly gradeColumn?: string;
  readonly assignment?: string;
  readonly gradebook?: string;
  readonly replaceGrades?: boolean;
  readonly autograder?: string;
  readonly json?: boolean;
}

export async function gradeAction(paths: readonly string[], flags: GradeFlags): Promise<void> {
  const course =
    flags.course === undefined
      ? courseOf(chooseExercises(flags.exercises).map(({ exercise }) => exercise))
      : loadCourse(flags.course);
  if (flags.autograder !== undefined) {
    if (paths.length > 0) throw new UsageError('--autograder grades nothing, so give it no paths.');
    writeFileSync(flags.autograder, autograderZip(course), { flag: 'wx' });
    if (flags.json) return printJson({ autograder: flags.autograder });
    return print([`Wrote ${flags.autograder}: ${summaryOf(course)}.`]);
  }
  if (paths.length === 0) throw new UsageError('Name the folders or the zip file to be graded.');
  if (flags.worksheet !== undefined && (flags.format ?? 'moodle') !== 'moodle')
    throw new UsageError(`--worksheet is for Moodle, and cannot go with --format ${flags.format}.`);
  if (flags.gradebook !== undefined && (flags.format ?? 'canvas') !== 'canvas')
    throw new UsageError(`--gradebook is for Canvas, and cannot go with --format ${flags.format}.`);
  if (flags.replaceGrades && (flags.worksheet ?? flags.gradebook) === undefined)
    throw new UsageError('--replace-grades needs the grades: give --worksheet or --gradebook.');
  const jobs = flags.jobs ?? defaultJobs();
  const pool = new Pool(jobs);
  try {
    if (flags.format === 'gradescope') await gradeOne(paths, course, pool, flags);
    else await gradeAll(paths, course, pool, { ...flags, jobs });
  } finally {
    pool.close();
  }
}

function freshFolder(): string {
  let folder = 'grades';
  for (let count = 2; existsSync(folder); count++) folder = `grades-${count}`;
  return folder;
}

async function gradeOne(
  paths: readonly string[],
  course: Course,
  pool: Pool,
  { out = freshFolder(), json }: GradeFlags,
): Promise<void> {
  if (paths.length > 1) throw new UsageError("--format gradescope takes one student's work.");
  const { entries, close } = await listingOf(paths[0]);
  const marks = await gradeForGradescope(entries, course, pool, out).finally(close);
  if (json) printJson(marks);
  else print([`Wrote ${join(out, 'results.json')}: ${scoreOf(marks)}.`]);
}

async function gradeAll(
  paths: readonly string[],
  course: Course,
  pool: Pool,
  flags: GradeFlags & { readonly jobs: number },
): Promise<void> {
  const { out = freshFolder(), jobs } = flags;
  // All that can be refused is refused before the long work.
  refuseUnlessEmpty(out);
  const books = booksOf(flags, course);
  const enrolled = books.gradebook && new Set(books.gradebook.students.keys());
  const { students, close } = await rollOf(paths, course, enrolled);
  const onRow = (row: Row, done: number): boolean => {
    const score = row.answered ? scoreOf(row) : 'no answer';
    return process.stderr.write(
      `[${done}/${students.length}] ${printable(labelOf(row))}: ${score}\n`,
    );
  };
  // One more than there are jobs keeps them all busy while a student's last answer is graded.
  const setting = { pool, lanes: jobs + 1, out, onRow };
  const graded = await gradeClass(students, course, setting).finally(close);

  const [platform, delivery] = deliveryOf(graded, course, flags, books) ?? [];
  for (const notice of delivery?.notices ?? []) printNotice(printable(notice));
  const rows = graded.map((row) => {
    const remarks = delivery?.remarks.flatMap(([about, text]) => (about === row ? [text] : []));
    return { ...row, downloaded: undefined, review: [...row.review, ...(remarks ?? [])] };
  });
  const files: Record<string, string | Uint8Array> = { 'grades.csv': gradeTable(rows, course) };
  if (delivery?.table) files[`${platform}.csv`] = delivery.table;
  if (delivery?.feedback.size) {
    const read = ({ feedback }: Row): Uint8Array => readFileSync(join(out, feedback));
    files[`${platform}-feedback.zip`] = feedbackZip(delivery, read);
  }
  writeNew(out, files);
  if (flags.json) return printJson({ out, students: rows });
  const review = rows.flatMap((row) => row.review.map((line) => `  ${labelOf(row)}: ${line}`));
  const written = [...Object.keys(files), 'feedback'].map((name) => join(out, name));
  print([
    `Graded ${counted(rows.length, 'student')}. Wrote ${written.join(', ')}.`,
    ...(review.length > 0 ? ['', 'To look at:', ...review.map(printable)] : []),
  ]);
}

/** What the instructor has downloaded of the grades so far. */
interface Books {
  readonly worksheet?: Worksheet;
  readonly gradebook?: Gradebook;
}

function booksOf(
  { worksheet, gradeColumn, gradebook, assignment }: GradeFlags,
  { title }: Course,
): Books {
  if (worksheet !== undefined)
    return { worksheet: readWorksheet(readFileSync(worksheet), worksheet, gradeColumn) };
  if (gradebook === undefined) return {};
  return { gradebook: readGradebook(readFileSync(gradebook), gradebook, assignment ?? title) };
}

function deliveryOf(
  rows: readonly Row[],
  { title }: Course,
  { format, assignment, replaceGrades }: GradeFlags,
  { worksheet, gradebook }: Books,
): [platform: string, Delivery] | undefined {
  const byBook = (worksheet && 'moodle') ?? (gradebook && 'canvas');
  const platform = format ?? byBook ?? rows.find((row) => row.platform)?.platform;
  if (platform !== 'moodle' && platform !== 'canvas') return undefined;
  const known = rows.filter((row) => row.platform === platform);
  for (const row of rows.filter((each) => each.platform !== platform))
    printNotice(`${printable(labelOf(row))} has no ${platform} ID, and so is only in grades.csv.`);
  if (worksheet) return [platform, toMoodle(known, worksheet, replaceGrades)];
  if (platform === 'moodle') return [platform, toMoodleWithoutWorksheet(known)];
  if (assignment === undefined && !gradebook)
    printNotice(`Canvas will look for an assignment "${title}". --assignment names another.`);
  return [platform, toCanvas(known, assignment ?? title, gradebook, replaceGrades)];
}
