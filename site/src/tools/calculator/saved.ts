import { z } from 'zod';
import type { Format } from '../keeping/format.ts';
import type { Sum } from './work-out.ts';

export const SAVED_SUM: Format<Sum> = {
  version: 1,
  schema: z.object({ statements: z.string(), postcondition: z.string() }),
};
