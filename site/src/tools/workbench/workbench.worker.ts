import type { Tell } from '../worker/protocol.ts';
import { serve } from '../worker/serve.ts';
import { loadZ3 } from '../worker/z3.ts';
import { goalsAt } from '../../../../src/workspace/editor/goals.ts';
import { names } from './names.ts';
import { outline } from './outline.ts';
import { run } from './run.ts';
import type { Text } from './subject.ts';
import { open, translate } from './texts.ts';
import { check, quickCheck, reasons, type CheckRequest } from './verdicts.ts';

const jobs = {
  outline,
  quickCheck,
  run,
  goals: ({ offset, ...text }: Text & { offset: number }) => goalsAt(open(text).module, offset),
  names,
  translate,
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
