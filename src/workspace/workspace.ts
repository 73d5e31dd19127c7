// The one way from a text to its verdicts: for the command line, the package, the grader, the page
// and the book. What an edit did not touch is neither read nor proved again.
import { SourceError } from '../language/source-error.ts';
import type { Library, Module } from '../language/syntax.ts';
import { memoryHost, type Host } from '../library/host.ts';
import { isReusable, readPartly, type DraftSettings } from '../library/read.ts';
import type { Unread } from '../library/recovery.ts';
import { prove, type ProveOptions, type Report, type RoutineReport } from '../prover/index.ts';
import { KeptProofs } from './kept-proofs.ts';
import { verdictsOf, type Detail, type Verdicts } from './verdicts.ts';

/** Texts by their paths, such as `proofs/03-invariant-p.ts`. */
export type Sources = Readonly<Record<string, string>>;

/** A text, with what it may use. Its path gives its spelling, and may be that of a source. */
export interface Draft extends DraftSettings {
  readonly text: string;
  /** More files, or other texts for some of the sources. */
  readonly files?: Sources;
  /** A source that this text replaces, in whichever spelling: files that import it get this text. */
  readonly replaces?: string;
}

/** Some files, as far as they could be read. */
export interface Reading {
  /** The files that were asked for. */
  readonly paths: readonly string[];
  /** Those of them that could be read at all, and all that they rest on. */
  readonly library: Library;
  readonly unread: readonly Unread[];
  /** The errors that left something unread, each once. */
  readonly errors: readonly SourceError[];
}

export interface DraftReading extends Reading {
  readonly draft: Draft;
  /** The draft's own. It is empty if none of the text could be read. */
  readonly module: Module;
}

/** The prover's options, which are passed on as they are. */
export type ProofOptions = Omit<ProveOptions, 'paths' | 'earlier'>;

export class Workspace {
  readonly sources: Sources;
  readonly #modules = new Map<string, Module>();
  readonly #proofs = new KeptProofs();

  constructor(sources: Sources = {}) {
    this.sources = sources;
  }

  /** Errors in the texts are listed, and never thrown. */
  read(paths: readonly string[], host: Host = memoryHost(this.sources)): Reading {
    return this.#reading(paths, readPartly(paths, host, { base: this.#modules }));
  }

  /** Reads a text over the sources. Its routines are new each time, and the caller may amend them. */
  open(draft: Draft): DraftReading {
    const { path, text, files, replaces } = draft;
    const texts = memoryHost({ ...this.sources, ...files, [path]: text });
    const host: Host = {
      ...texts,
      resolve(specifier, importer) {
        const found = texts.resolve(specifier, importer);
        return found !== undefined && found === replaces ? path : found;
      },
    };
    const reading = this.#reading([path], readPartly([path], host, { base: this.#modules, draft }));
    const empty = { path, text, routines: [], declarations: [], comments: [], uses: [] };
    return { ...reading, draft, module: reading.library.get(path) ?? empty };
  }

  /**
   * Without a solver the functions are only tested.
   *
   * @throws {SourceError} If there is no error, and yet no function, or none of a name asked for.
   */
  prove(reading: Reading, options: ProofOptions, detail?: Detail): Verdicts {
    const request = this.#request(reading, options);
    const report = request ? prove(reading.library, request) : EMPTY_REPORT;
    if (request) this.#proofs.keep(report.routines, reading.library, request);
    return verdictsOf(report, reading, detail);
  }

  /**
   * For a grade, which must not depend on what was graded before: only the proofs of what the files
   * rest on are kept. It gives the prover's own report, from which partial credit is worked out.
   */
  proveAfresh(reading: Reading, options: ProofOptions): Report {
    const request = this.#request(reading, options);
    if (!request) return EMPTY_REPORT;
    const isGiven = ({ routine }: RoutineReport): boolean =>
      !reading.paths.includes(routine.at.path);
    const routines = request.earlier?.routines.filter(isGiven) ?? [];
    const report = prove(reading.library, { ...request, earlier: { ...EMPTY_REPORT, routines } });
    this.#proofs.keep(report.routines.filter(isGiven), reading.library, request);
    return report;
  }

  #reading(paths: readonly string[], read: Pick<Reading, 'library' | 'unread'>): Reading {
    for (const [path, module] of read.library)
      if (isReusable(module)) this.#modules.set(path, module);
    const errors = read.unread.flatMap((each) => each.errors);
    const distinct = new Map(errors.map((error) => [error.message, error]));
    return { ...read, paths, errors: [...distinct.values()] };
  }

  /** What to ask of the prover. Undefined if errors have left none of the functions asked for. */
  #request({ library, paths, errors }: Reading, options: ProofOptions): ProveOptions | undefined {
    const read = paths.filter((path) => library.has(path));
    const present = read.flatMap((path) => library.get(path)?.routines ?? []);
    const isPresent = (name: string): boolean => present.some((each) => each.name === name);
    const names = errors.length > 0 ? options.names?.filter(isPresent) : options.names;
    if (errors.length > 0 && (names ?? present).length === 0) return undefined;
    const request = { ...options, paths: read, names };
    const routines = this.#proofs.validIn(library, request);
    return { ...request, earlier: { verdict: 'proved', routines } };
  }
}

const EMPTY_REPORT: Report = { verdict: 'unknown', routines: [] };

/** @throws {SourceError} For the first error, with the others, if there are any. */
export function withoutErrors<Read extends Reading>(reading: Read): Read {
  const [first, ...others] = reading.errors;
  if (first) throw new SourceError(first.place, first.reason, others);
  return reading;
}
