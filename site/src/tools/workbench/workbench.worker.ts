import type { Tell } from '../worker/protocol.ts';
import { serve } from '../worker/serve.ts';
import { loadZ3 } from '../worker/z3.ts';
import { check, glance, reasons, type CheckRequest } from './check.ts';
import { goalsAt } from '../../../../src/workspace/editor/goals.ts';
import { names } from './names.ts';
import { outline } from './outline.ts';
import { read } from './reading.ts';
import { respell } from './respell.ts';
import { run } from './run.ts';
import type { Text } from './subject.ts';

const jobs = {
  outline,
  glance,
  run,
  goals: ({ offset, ...text }: Text & { offset: number }) => goalsAt(read(text).module, offset),
  names,
  respell,
  test: (request: CheckRequest, tell: Tell) => check(request, tell),
  prove: (request: CheckRequest, tell: Tell) => check(request, tell, loadZ3),
  async score(text: Text, tell: Tell) {
    const z3 = await loadZ3(tell);
    const { grade } = z3.solver ? await check(text, tell, async () => z3) : { grade: undefined };
    return { grade, unavailable: z3.unavailable };
  },
  reasons: (text: Text, tell: Tell) => reasons(text, tell, loadZ3),
};

export type WorkbenchJobs = typeof jobs;

serve(jobs);
