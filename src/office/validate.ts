// The preconditions of the programs, checked in one pass and worded for people.
import { HORIZON, type Office } from '../derivation/00-problem.ts';
import { grouped, OfficeError, quoted } from './error.ts';

/** The program spends up to one step a desk on each customer. */
const MAX_DESKS: number = 10_000;

/** What a message calls customer i's two numbers. A table names them by their line. */
export interface Naming {
  readonly arrival: (customer: number) => string;
  readonly service: (customer: number) => string;
}

export function byIndex({ a, b }: Office): Naming {
  return {
    arrival: (i) => `a[${i}] = ${shown(a[i])}`,
    service: (i) => `b[${i}] = ${shown(b[i])}`,
  };
}

function shown(value: unknown): string {
  if (typeof value === 'string') return quoted(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  return Array.isArray(value) ? '[…]' : '{…}';
}

export function validateDesks(desks: number): void {
  if (!Number.isInteger(desks) || desks < 1 || desks > MAX_DESKS) {
    throw new OfficeError(
      `The number of desks must be a whole number from 1 to ${grouped(MAX_DESKS)}, not ${shown(desks)}.`,
    );
  }
}

/** Throws unless the office has a number t0, and arrays a and b of one length that hold numbers. */
export function validateNumbers(office: Office): void {
  validateShape(office);
  const naming = byIndex(office);
  for (let i = 0; i < office.a.length; i++) {
    if (typeof office.a[i] !== 'number') throw notA('a number', naming.arrival(i));
    if (typeof office.b[i] !== 'number') throw notA('a number', naming.service(i));
  }
}

function validateShape(office: Office): void {
  if (typeof office !== 'object' || office === null || Array.isArray(office)) {
    throw new OfficeError(`An office is an object with t0, a and b, not ${shown(office)}.`);
  }
  const { t0, a, b } = office;
  if (typeof t0 !== 'number') throw misshapen('t0, the opening time,', 'a number', t0);
  if (!Array.isArray(a)) throw misshapen('a, the arrivals,', 'an array', a);
  if (!Array.isArray(b)) throw misshapen('b, the service times,', 'an array', b);
  if (a.length !== b.length) {
    throw new OfficeError(
      `a and b must have the same length, but a has length ${a.length} and b has length ${b.length}.`,
    );
  }
}

/**
 * Throws unless the office is all integers and either has no customers, or satisfies `weakGivens`
 * and `withinHorizon`: what `programK` needs.
 */
export function validate(office: Office, naming?: Naming): void {
  validateShape(office);
  const { t0, a, b } = office;
  if (Math.abs(t0) > HORIZON) throw tooLarge(`The opening time t0 = ${t0}`);
  if (!Number.isInteger(t0)) throw notA('an integer', `The opening time t0 = ${t0}`);
  let previous = -HORIZON;
  let work = 0;
  for (let i = 0; i < a.length; i++) {
    const arrival = a[i];
    const service = b[i];
    const integers = Number.isInteger(arrival) && Number.isInteger(service);
    if (!(integers && previous <= arrival && arrival <= HORIZON && service >= 0)) {
      throw breachAt(office, i, naming ?? byIndex(office));
    }
    previous = arrival;
    work += service;
  }
  if (Math.max(t0, previous) + work > HORIZON) {
    throw tooLarge(lastStraw(office, naming ?? byIndex(office)));
  }
}

/** Throws unless the office also satisfies Feijen's own `givens`, as steps 03 to 06 require. */
export function validateGivens(office: Office, naming?: Naming): void {
  validate(office, naming);
  const { a, b } = office;
  const { arrival, service } = naming ?? byIndex(office);
  const breach = (what: string, rule: string): OfficeError =>
    new OfficeError(`${capitalised(what)}, but Feijen's givens ask for ${rule}.`);
  if (a.length === 0) throw breach('There are no customers', 'at least one');
  for (let i = 0; i < a.length; i++) {
    if (i > 0 && a[i] === a[i - 1]) {
      throw breach(`${arrival(i)} is equal to ${arrival(i - 1)}`, 'strictly increasing arrivals');
    }
    if (b[i] === 0) throw breach(`${service(i)} takes no time`, 'positive service times');
  }
}

function breachAt({ a, b }: Office, i: number, { arrival, service }: Naming): OfficeError {
  if (typeof a[i] === 'number' && Math.abs(a[i]) > HORIZON) return tooLarge(arrival(i));
  if (!Number.isInteger(a[i])) return notA('an integer', arrival(i));
  if (b[i] === Infinity) return tooLarge(service(i));
  if (!Number.isInteger(b[i])) return notA('an integer', service(i));
  if (b[i] < 0) {
    return new OfficeError(`${capitalised(service(i))} is negative: a service takes 0 or more.`);
  }
  return new OfficeError(
    `${capitalised(arrival(i))} is earlier than ${arrival(i - 1)}: arrivals must be in ascending order.`,
  );
}

/** Names the service that takes the day past the horizon. */
function lastStraw({ t0, a, b }: Office, { service }: Naming): string {
  let end = Math.max(t0, a[a.length - 1]);
  const customer = b.findIndex((time) => (end += time) > HORIZON);
  return `With ${service(customer === -1 ? b.length - 1 : customer)}, the latest possible closing time`;
}

function tooLarge(subject: string): OfficeError {
  return new OfficeError(
    `${capitalised(subject)} is too large to be exact: every moment must lie within ±2^51 (${HORIZON}), ` +
      'even if one desk did all the work. Count from a nearer moment, or in a coarser unit.',
  );
}

function notA(kind: string, subject: string): OfficeError {
  return new OfficeError(`${capitalised(subject)} is not ${kind}.`);
}

function misshapen(subject: string, kind: string, value: unknown): OfficeError {
  const problem = value === undefined ? 'is missing' : `must be ${kind}, not ${shown(value)}`;
  return new OfficeError(`${subject} ${problem}.`);
}

/** Leaves a[i] and b[i] as they are. */
function capitalised(subject: string): string {
  return subject.replace(/^the /, 'The ');
}
