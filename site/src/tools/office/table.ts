// Reading a reader's file, with the same reader as the command line.
import type { Office } from '../../../../src/derivation/00-problem.ts';
import { grouped, OfficeError } from '../../../../src/office/error.ts';
import { ChoiceNeeded, readOffice, type ReadOptions } from '../../../../src/office/read.ts';
import type { Scale } from '../../../../src/office/scale.ts';
import { drawable } from './typed.ts';

/** What a page draws. The whole day is worked out again at every move of a handle. */
export const PAGE_LIMITS = { bytes: 10_000_000, customers: 20_000 } as const;

const LARGER = 'The command feijen run reads larger ones.';

const TOO_MANY = {
  customers: PAGE_LIMITS.customers,
  message: `This page draws offices of up to ${grouped(PAGE_LIMITS.customers)} customers. ${LARGER}`,
};

export interface Table {
  readonly source: Blob;
  readonly options: ReadOptions;
}

export interface Loaded {
  readonly office: Office;
  readonly scale: Scale;
  readonly desks?: number;
  readonly notices: readonly string[];
  /** What an option may call each column of a table. */
  readonly columns?: readonly string[];
}

export interface OptionQuestion {
  readonly option: ChoiceNeeded['option'];
  readonly choices: readonly string[];
}

export interface NotLoaded {
  readonly problem: string;
  /** Set if an answer from the reader would help. */
  readonly question?: OptionQuestion;
}

export async function loadTable({ source, options }: Table): Promise<Loaded | NotLoaded> {
  if (source.size > PAGE_LIMITS.bytes) {
    return { problem: `This page takes files of up to ${PAGE_LIMITS.bytes / 1e6} MB. ${LARGER}` };
  }
  try {
    const bytes = new Uint8Array(await source.arrayBuffer());
    const { office, scale, desks, notices, columns } = readOffice(bytes, {
      ...options,
      limit: TOO_MANY,
    });
    return { office: drawable(office), scale, desks, notices, columns };
  } catch (error) {
    if (!(error instanceof OfficeError)) throw error;
    if (!(error instanceof ChoiceNeeded)) return { problem: error.message };
    return { problem: error.message, question: { option: error.option, choices: error.choices } };
  }
}
