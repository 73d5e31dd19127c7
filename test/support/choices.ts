/** What `run` gives for each way in which it can choose among open guards. */
export function underEveryChoice<T>(run: (choose: (open: readonly number[]) => number) => T): T[] {
  const beginnings: number[][] = [[]];
  const endings: T[] = [];
  for (const beginning of beginnings) {
    const taken: number[] = [];
    const ending = run((open) => {
      const isNew = taken.length >= beginning.length;
      if (isNew) beginnings.push(...open.slice(1).map((other) => [...taken, other]));
      taken.push(isNew ? open[0] : beginning[taken.length]);
      return taken[taken.length - 1];
    });
    endings.push(ending);
  }
  return endings;
}
