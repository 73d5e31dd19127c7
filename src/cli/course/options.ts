import { InvalidArgumentError, Option } from 'commander';

export interface CourseFlags {
  readonly exercises?: string;
  readonly jobs?: number;
}

export function exercisesOption(): Option {
  return new Option(
    '--exercises <list>',
    'numbers, ranges, names and folders, with points after =, as in 1-6,19=10,./mine (default: all)',
  );
}

export function jobsOption(): Option {
  const help = 'answers graded at once (default: one for each core)';
  return new Option('--jobs <count>', help).argParser((text) => {
    if (/^[1-9]\d?$/.test(text)) return Number(text);
    throw new InvalidArgumentError('Give a whole number from 1 to 99.');
  });
}
