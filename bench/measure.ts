import sharp from 'sharp';
import { NO_EDGES } from '#app/model/geometry';
import { UNKNOWN_SCREEN, type Screen } from '#app/model/screen';
import type * as Subjects from './subjects';
import { drawScreen, elapsedMs, inTurn, toPng, VIEW } from './support';

/** The live view measures frame after frame, so it is the optimized code that counts. */
const WARM_UP_FRAMES = 300;

const SCREEN: Screen = {
  ...UNKNOWN_SCREEN,
  platform: 'android',
  insets: {
    source: 'device',
    statusBars: { ...NO_EDGES, top: VIEW.statusBar.height },
    navigationBars: { ...NO_EDGES, bottom: VIEW.navigationBar.height },
  },
  display: { ...UNKNOWN_SCREEN.display, scale: VIEW.scale, navigationMode: VIEW.navigation },
};

export async function run({ inspect }: typeof Subjects) {
  sharp.cache(false);
  const rows = [];
  for (const kind of ['flat', 'app', 'photo'] as const) {
    const pixels = await drawScreen(kind);
    const png = await toPng(pixels);
    const measure = () => inspect('', pixels, SCREEN, { minContrast: 3 });
    if (measure().statusBar.state !== 'measured')
      throw new Error(`The ${kind} screen's status bar was not measured`);
    for (let frame = 0; frame < WARM_UP_FRAMES; frame++) measure();
    const [value, baseline] = await inTurn(
      101,
      () => elapsedMs(measure),
      () => elapsedMs(() => sharp(png).raw().toBuffer()),
    );
    rows.push({ work: `Measure both bars, ${kind} screen`, value, baseline, unit: 'ms', atMost: 0.15 });
  }
  return rows;
}
