// An example, such as an office that refutes a claim. One evaluation settles it.
import { interpret } from '../../interpreter/interpret.ts';
import { printValue } from '../../interpreter/values.ts';
import { blames } from '../../interpreter/fault.ts';
import { allOrNothing, type Part } from '../result.ts';
import { refused, spanOf, type Job } from './job.ts';
import { useOfSpecification } from './rules.ts';

export function gradeExample({ answer }: Job): Part {
  const { name, at } = answer;
  const breach =
    answer.role === 'definition'
      ? useOfSpecification(answer, [])
      : { reason: 'Write the example out, with no loop and no choice.', at };
  if (breach) return refused(name, breach);

  const { result, fault } = interpret(answer, []);
  if (!fault) return allOrNothing(name, 'confirmed', [`${printValue(result)} is such an example.`]);
  const own = fault.at.path === at.path;
  const span = spanOf(own ? fault.at : at);
  if (!blames(fault))
    return allOrNothing(name, 'unknown', [`${fault.message}.`, 'Try smaller numbers.'], span);
  const value = own ? fault.values[answer.result.name] : undefined;
  const shown = value === undefined ? [] : [`Your example: ${printValue(value)}`];
  return allOrNothing(name, 'wrong', [`Line ${span.line}: ${fault.message}.`, ...shown], span);
}
