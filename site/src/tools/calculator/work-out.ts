import { calculateText, type Known } from '../../../../src/calculus/calculator.ts';
import { SourceError } from '../../../../src/language/source-error.ts';
import { calculationHtml } from '../../book/steps.ts';

export interface Sum {
  readonly statements: string;
  readonly postcondition: string;
}

/** A sum, with the definitions of the page that it is on. */
export interface CalculatorInput extends Sum {
  readonly known?: Known;
}

export interface Worked {
  /** The reader's names and signs are escaped in it. */
  readonly html: string;
  readonly assumptions: readonly string[];
}

export interface Misread {
  readonly field: keyof Sum;
  readonly problem: string;
}

/** Characters of a calculation that a page can be asked to lay out. */
const LONGEST = 50_000;

export function workOut({ statements, postcondition, known }: CalculatorInput): Worked | Misread {
  try {
    const { lines, assumptions } = calculateText(statements, postcondition, known);
    if (lines.reduce((length, { text }) => length + text.length, 0) > LONGEST) {
      return {
        field: 'statements',
        problem: 'The calculation is too long to show. Take a smaller piece.',
      };
    }
    return { html: calculationHtml(lines), assumptions };
  } catch (error) {
    if (!(error instanceof SourceError)) throw error;
    const { path, line, column } = error.place;
    const field = path as keyof Sum;
    return { field, problem: `In the ${field}, line ${line}, column ${column}: ${error.reason}` };
  }
}
