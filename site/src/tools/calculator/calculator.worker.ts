import { serve } from '../worker/serve.ts';
import { workOut } from './work-out.ts';

const jobs = { workOut };

export type CalculatorJobs = typeof jobs;

serve(jobs);
