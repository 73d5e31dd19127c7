import { OfficeError } from '../error.ts';
import type { Unit } from '../scale.ts';

export const DATE_ORDERS = ['dmy', 'mdy', 'ymd'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

export const DECIMAL_MARKS = ['point', 'comma'] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];

/** As the column of dates: none of the columns is to be read as one. */
export const NO_DATE: string = 'none';

/** What a file may leave unsaid. A column is given by its header, or by its number from 1. */
export interface ReadOptions {
  readonly arrival?: string;
  readonly service?: string;
  readonly start?: string;
  readonly end?: string;
  /** The column of dates that goes with clock times, or `NO_DATE`. */
  readonly date?: string;
  /** The opening time, written as the arrivals are. */
  readonly opens?: string;
  /** The unit of service times that are bare numbers. */
  readonly unit?: Unit;
  readonly dateOrder?: DateOrder;
  readonly decimal?: DecimalMark;
  /** Whether arrivals out of order in JSON are an error. Otherwise they are sorted, like rows. */
  readonly keepOrder?: boolean;
  /** A limit of the caller's own. Reading stops with this message when it is passed. */
  readonly limit?: { readonly customers: number; readonly message: string };
}

/** `columns` stands for `arrival` with `service`, or `arrival` with `start` and `end`. */
export type Choice = 'columns' | 'date' | 'unit' | 'dateOrder' | 'decimal';

/** The file does not say how it is to be read. The message names no flag and no control. */
export class ChoiceNeeded extends OfficeError {
  override readonly name: string = 'ChoiceNeeded';
  readonly option: Choice;
  /** The values that the option can take. For columns, their headers, or else their numbers. */
  readonly choices: readonly string[];

  constructor(message: string, option: Choice, choices: readonly string[]) {
    super(message);
    this.option = option;
    this.choices = choices;
  }
}
