export const checks: { on: boolean } = { on: true };

/** Switches every run-time check on or off. They are on until you say otherwise. */
export function setChecks(on: boolean): void {
  checks.on = on;
}

/** Runs the synchronous function `run` with checks on or off, then puts the switch back. */
export function withChecks<T>(on: boolean, run: () => T): T {
  const before = checks.on;
  checks.on = on;
  try {
    return run();
  } finally {
    checks.on = before;
  }
}
