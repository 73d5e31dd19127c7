import { serve } from '../worker/serve.ts';
import { loadTable } from './table.ts';

const jobs = { loadTable };

export type TableJobs = typeof jobs;

serve(jobs);
