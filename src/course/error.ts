/** An exercise, a course, a submission or a worksheet that cannot be used. It names place and cause. */
export class CourseError extends Error {
  override readonly name: string = 'CourseError';
}
