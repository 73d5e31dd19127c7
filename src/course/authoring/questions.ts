// The starters of a wp exercise are made from its questions.
import { readProblem } from '../../calculus/calculator.ts';
import { SourceError } from '../../language/source-error.ts';
import type { Variable } from '../../language/syntax.ts';
import { CourseError } from '../error.ts';
import type { Exercise, WpQuestion } from '../exercise.ts';

export function startersFor(
  questions: readonly WpQuestion[],
  source: string,
): Pick<Exercise, 'starter' | 'notation'> {
  const starters = questions.map((question) => {
    const { name, statements, postcondition } = question;
    const variables = variablesOf(question, source);
    const parameters = (integer: string): string =>
      variables
        .map((each) => `${each.name}${each.type.kind === 'boolean' ? ': boolean' : integer}`)
        .join(', ');
    const asked = [
      `// Statements:    ${statements.replace(/\s+/g, ' ')}\n`,
      `// Postcondition: ${postcondition.replace(/\s+/g, ' ')}\n`,
    ].join('');
    return {
      starter: `${asked}export function ${name}(${parameters(': number')}): boolean {\n  return false;\n}\n`,
      notation: `${asked}define ${name}(${parameters('')}): boolean = ?formula\n`,
    };
  });
  return {
    starter: starters.map(({ starter }) => starter).join('\n'),
    notation: starters.map(({ notation }) => notation).join('\n'),
  };
}

function variablesOf({ name, statements, postcondition }: WpQuestion, source: string): Variable[] {
  try {
    const { variables } = readProblem(statements, postcondition);
    if (variables.some(({ type }) => type.kind !== 'integer' && type.kind !== 'boolean'))
      throw new CourseError(`${source}: A question may have only integers and booleans.`);
    // Saved answers rely on this order, in which `x1` comes before `x`.
    return variables.toSorted((x, y) => (`${x.name}:` < `${y.name}:` ? -1 : 1));
  } catch (error) {
    if (error instanceof SourceError) throw new CourseError(`${source}: ${name}: ${error.message}`);
    throw error;
  }
}
