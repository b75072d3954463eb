import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { electronBinary, startDisplay } from '#test/support/programs';
import { launchMs } from './launching';
import { inTurn, withFolder } from './support';

const work = "Launch to the demo phone's first verdict";

export async function run() {
  if (!electronBinary()) return [{ work, skipped: 'needs Electron' }];
  const display = await startDisplay();
  return withFolder(async (home) => {
    writeFileSync(join(home, 'settings.json'), JSON.stringify({ lastDevice: 'demo' }));
    const [value, baseline] = await inTurn(
      11,
      () => launchMs({ ...display.variables, EDGEWISE_HOME: home }, '[data-verdict]'),
      () => launchMs({ ...display.variables, EDGEWISE_HOME: join(home, 'empty') }),
    );
    return [{ work, value, baseline, unit: 'ms', atMost: 1.8 }];
  }).finally(() => display.stop());
}
