// Proofs that outlast an edit. This is part of what is trusted: a proof is used again only if its
// function, all that this calls, the lemmas in its reach and the prover's options are as they were,
// and only together with the proofs of all that it rests on.
import { obligationsOf } from '../calculus/obligations.ts';
import type { Library, Module, Routine } from '../language/syntax.ts';
import type { ProveOptions, RoutineReport } from '../prover/index.ts';
import { lemmasFor, modulesUnder } from '../prover/lemmas.ts';
import { DeepEquality } from './deep-equality.ts';

interface Proof {
  readonly report: RoutineReport;
  /** The library in which it was last found valid. */
  readonly library: Library;
  readonly settings: string;
}

/** How many proofs are kept of one function, so that undoing an edit needs no new proof. */
const VERSIONS = 4;

export class KeptProofs {
  /** By path and name, the latest first. */
  readonly #proofs = new Map<string, Proof[]>();

  keep(reports: readonly RoutineReport[], library: Library, options: ProveOptions): void {
    for (const report of reports) {
      const { routine, outcome } = report;
      const settings = settingsFor(routine.at.path, options);
      if (outcome.verdict !== 'proved' || settings === undefined) continue;
      const others = (this.#proofs.get(keyOf(routine)) ?? []).filter(
        (each) => each.report.outcome !== outcome,
      );
      const proofs = [{ report, library, settings }, ...others];
      this.#proofs.set(keyOf(routine), proofs.slice(0, VERSIONS));
    }
  }

  /** The reports on those routines of the library whose proofs still stand. */
  validIn(library: Library, options: ProveOptions): RoutineReport[] {
    const equality = new DeepEquality();
    const valid = new Map<Routine, RoutineReport>();
    for (const module of library.values()) {
      const settings = settingsFor(module.path, options);
      const isUntouched = untouchedSince(module, library);
      for (const routine of module.routines) {
        const proof = this.#proofs
          .get(keyOf(routine))
          ?.find(
            (each) =>
              each.settings === settings &&
              ((each.report.routine === routine && isUntouched(each.library)) ||
                equality.same(
                  dependenciesOf(each.report.routine, each.library),
                  dependenciesOf(routine, library),
                )),
          );
        const report = proof && restated(proof.report, routine, equality);
        if (report) valid.set(routine, report);
      }
    }
    return withAllTheyRestOn(valid);
  }
}

function keyOf({ at, name }: Routine): string {
  return `${at.path}\0${name}`;
}

/**
 * The options under which a routine of this file is proved, as a text. Any option that is not named
 * here counts, so a new one cannot be forgotten. There is no text under the strict rule for by
 * hand, since what that asks of a routine depends on its callers too.
 */
function settingsFor(path: string, options: ProveOptions): string | undefined {
  const isAskedFor = options.paths.includes(path);
  const ignored = [...IRRELEVANT_OPTIONS, ...(isAskedFor ? [] : FOR_ASKED_FILES_ONLY)];
  const settings = Object.entries(options).filter(([key, set]) => set && !ignored.includes(key));
  if (isAskedFor && typeof options.byHand === 'object' && options.byHand.strict) return undefined;
  return JSON.stringify(settings.sort());
}

const IRRELEVANT_OPTIONS = ['paths', 'names', 'earlier', 'solver', 'onRoutine', 'reasons'];
const FOR_ASKED_FILES_ONLY = ['byHand'];

/** All that a routine's own proof can depend on. */
function dependenciesOf(routine: Routine, library: Library): unknown {
  const { triggered, nameable } = lemmasFor(routine, library, new Set());
  return [routine, triggered, nameable];
}

/** A short cut: whether another library has these very modules under this one. */
function untouchedSince(module: Module, library: Library): (other: Library) => boolean {
  const under = modulesUnder(module.path, library);
  return (other) => under.every((each) => other.get(each.path) === each);
}

/** The report in terms of the routine as it has been read now, perhaps on other lines. */
function restated(
  report: RoutineReport,
  routine: Routine,
  equality: DeepEquality,
): RoutineReport | undefined {
  const restsOn = report.restsOn.map((other) => equality.counterpart(other));
  if (report.routine === routine) return { ...report, restsOn };
  const [before, now] = [obligationsOf(report.routine), obligationsOf(routine)];
  const findings = report.findings.map((finding) => ({
    ...finding,
    obligation: now[before.indexOf(finding.obligation)],
  }));
  const isComplete = before.length === now.length && findings.every((each) => each.obligation);
  return isComplete ? { ...report, routine, at: routine.at, findings, restsOn } : undefined;
}

/** Drops each report that rests on a function without one. A shorthand needs no proof of its own. */
function withAllTheyRestOn(reports: Map<Routine, RoutineReport>): RoutineReport[] {
  for (let before = Infinity; reports.size < before;) {
    before = reports.size;
    for (const [routine, { restsOn }] of reports)
      if (!restsOn.every((other) => reports.has(other) || other.isShorthand))
        reports.delete(routine);
  }
  return [...reports.values()];
}
