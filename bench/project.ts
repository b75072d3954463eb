import { join } from 'node:path';
import { electronBinary, startDisplay } from '#test/support/programs';
import { launchMs } from './launching';
import type * as Subjects from './subjects';
import { inTurn, withFolder } from './support';

const work = 'Open a project of 2,000 captures, against one of 20';

/** The demo app's screens over and over, each in both themes and with its view tree. */
async function fill(
  { DemoPhone, Library, encodePng }: typeof Subjects,
  home: string,
  count: number,
): Promise<void> {
  const phone = new DemoPhone('demo');
  const shots = [];
  for (const scene of ['Trails', 'Filter sheet', 'Saved', 'Booking']) {
    for (const theme of ['light', 'dark']) {
      phone.scenes.show(scene);
      await phone.settings.change('theme', theme, AbortSignal.timeout(1000));
      const frame = await phone.capture();
      shots.push({ ...frame, viewTree: await phone.viewTree(), png: await encodePng(frame.pixels) });
    }
  }
  const library = new Library(home, () => 3);
  for (let index = 0; index < count; index++) {
    const { png, screen, ...shot } = shots[index % shots.length]!;
    const screenName = `Screen ${index >> 1}`;
    await library.add(
      `${screenName} · ${screen.theme}`,
      { ...shot, screen: { ...screen, screenId: screenName, screenName } },
      { png },
    );
  }
}

export async function run(subjects: typeof Subjects) {
  if (!electronBinary()) return [{ work, skipped: 'needs Electron' }];
  const display = await startDisplay();
  return withFolder(async (folder) => {
    const opening = async (count: number) => {
      const home = join(folder, String(count));
      await fill(subjects, home, count);
      return () => launchMs({ ...display.variables, EDGEWISE_HOME: home }, '.screens [role=option]');
    };
    const [value, baseline] = await inTurn(7, await opening(2000), await opening(20));
    return [{ work, value, baseline, unit: 'ms', atMost: 2 }];
  }).finally(() => display.stop());
}
