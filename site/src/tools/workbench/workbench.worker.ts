import type { Tell } from '../worker/protocol.ts';
import { serve } from '../worker/serve.ts';
import { loadZ3 } from '../worker/z3.ts';
import { check, type CheckRequest } from './check.ts';
import { run } from './run.ts';

const jobs = {
  run,
  test: (request: CheckRequest, tell: Tell) => check(request, tell),
  prove: (request: CheckRequest, tell: Tell) => check(request, tell, loadZ3),
};

export type WorkbenchJobs = typeof jobs;

serve(jobs);
