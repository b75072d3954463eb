import { randomUUID } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { electronBinary, startDisplay } from '#test/support/programs';
import { launchMs } from './launching';
import { inTurn, withFolder } from './support';

const work = "Launch to the demo phone's first verdict";

export async function run() {
  if (!electronBinary()) return [{ work, skipped: 'needs Electron' }];
  const display = await startDisplay();
  return withFolder(async (home) => {
    const edgewise = (name: string) => {
      mkdirSync(join(home, name), { recursive: true });
      writeFileSync(join(home, name, 'settings.json'), JSON.stringify({ lastDevice: 'demo' }));
      return launchMs({ ...display.variables, EDGEWISE_HOME: join(home, name) }, '[data-verdict]');
    };
    const empty = (name: string) => launchMs({ ...display.variables, EDGEWISE_HOME: join(home, name) });
    const [value, baseline] = await inTurn(
      21,
      () => edgewise('used'),
      () => empty('empty'),
    );
    const [cold, coldBaseline] = await inTurn(
      7,
      () => edgewise(randomUUID()),
      () => empty(randomUUID()),
    );
    return [
      { work, value, baseline, unit: 'ms', atMost: 1.8 },
      { work: 'The same with no code cached', value: cold, baseline: coldBaseline, unit: 'ms' },
    ];
  }).finally(() => display.stop());
}
