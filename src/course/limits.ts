/** What is refused of a student. docs/grading.md states these for users. */
export const COURSE_LIMITS = {
  /** Characters in one answer. */
  characters: 20_000,
  /** Obligations of all the functions in one answer. */
  obligations: 300,
  /** Bytes in a file that holds all the answers. */
  submissionBytes: 4_000_000,
  /** Bytes in a student's own zip. It may well hold node_modules. */
  zipBytes: 64_000_000,
  /** Files in one zip or folder. */
  entries: 200_000,
  /** Zips and submission files that are opened for one student. */
  bundles: 20,
  /** After this long on one answer the grader gives up. Budgets of work end nearly all sooner. */
  seconds: 120,
} as const;
