import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { run } from '../../src/cli/run/action.ts';
import { ROOT, scratch } from '../support/feijen.ts';
import { offices, weakOffices } from '../support/offices.ts';

const python = ['python3', '/usr/bin/python3'].find(
  (command) => spawnSync(command, ['-c', 'import simpy']).status === 0,
);

const EVERY_OFFICE = `
import json, sys
from simpy_office import simulate
print(json.dumps([simulate(**office) for office in json.load(sys.stdin)]))`;

test.skipIf(!python && process.env.CI_PEERS !== '1')(
  'feijen run agrees with SimPy on 1,000 offices, in r and in starts',
  async () => {
    expect(python, 'a Python with SimPy').toBeDefined();
    const sample = [
      ...fc.sample(offices({ maxCustomers: 30 }), 600),
      ...fc
        .sample(weakOffices({ maxCustomers: 30 }), 400)
        .map((office, i) => ({ ...office, desks: 1 + (i % 6) })),
    ];
    const peer = spawnSync(python!, ['-B', '-c', EVERY_OFFICE], {
      cwd: join(ROOT, 'bench', 'peers'),
      input: JSON.stringify(sample),
      encoding: 'utf8',
    });
    expect(peer.stderr).toBe('');

    // The command's own action, called in this process: a thousand processes would take minutes.
    const write = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
    onTestFinished(() => write.mockRestore());
    const path = join(scratch(), 'office.json');
    for (const office of sample) {
      writeFileSync(path, JSON.stringify(office));
      await run(path, { json: true, schedule: true });
    }
    const ours = write.mock.calls.map(([text]) => JSON.parse(String(text)));
    expect(ours).toHaveLength(1000);
    expect(ours.map(({ r, starts }) => ({ r, starts }))).toEqual(JSON.parse(peer.stdout));
  },
);
