import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { scratchFolder } from '#test/support/folders';
import { corpus } from '#test/support/needs';
import type { PhoneOptions } from '#test/support/stand-in-phone/phone';
import { profile, type ProfileName } from '#test/support/stand-in-phone/profiles';
import { replay } from '#test/support/stand-in-phone/replay';

/** For each profile, a real dump from such a phone, the mode that it was in, and a real view tree. */
const SOURCES: Record<ProfileName, [dump: string, navigation: string, tree: string]> = {
  Pixel: ['35-emulator-displays-gesture-light', 'gesture', 'unknown-compose-astro'],
  Samsung: ['unknown-samsung-s22ultra-displays-portrait-3button', 'buttons', 'unknown-reactnative-wdio'],
  'Android 10': ['29-unknown-displays-ime-3button', 'buttons', 'unknown-views-wikipedia'],
  emulator: ['33-emulator-displays-3button', 'buttons', 'unknown-flutter-xiaomi-lanaudio'],
  'Android 6': ['unknown-aosp-policy-legacy-768x1280', 'buttons', '27-views-androidviewclient'],
};

const read = (...path: string[]) => readFileSync(join(corpus ?? '', ...path), 'utf8');

/**
 * A phone of that profile, which answers with a real dump and shows real screenshots: one whose status icons
 * fail in the light theme, and one whose icons pass in the dark.
 */
export async function corpusPhone(name: ProfileName) {
  const [dump, navigation, tree] = SOURCES[name];
  const { display, insets } = JSON.parse(read('adb', 'expected.json')).find(
    ({ file }) => file === `dumps/${dump}.txt`,
  );
  const { width, height } = display;
  const fitting = JSON.parse(read('screenshots.json')).filter(({ platform, statusBar, width: own }) => {
    if (platform !== 'android' || statusBar.backdrop !== 'flat' || !statusBar.glyphRows || own < width * 0.7)
      return false;
    const [top, bottom] = statusBar.glyphRows.map((row: number) => (row * width) / own);
    return bottom < insets.statusBars.top - 2 && bottom - top > insets.statusBars.top / 4;
  });
  const labels = {
    light: fitting.find(({ statusBar }) => statusBar.contrast > 1.1 && statusBar.contrast < 2.5),
    dark: fitting.find(({ statusBar }) => statusBar.contrast > 10 && statusBar.icons === 'light'),
  };

  const folder = scratchFolder();
  writeFileSync(join(folder, 'case.json'), JSON.stringify({ density: display.density ?? 320 }));
  for (const [theme, { file }] of Object.entries(labels)) {
    const into = join(folder, theme === 'dark' ? 'dark' : '');
    mkdirSync(into, { recursive: true });
    // Scaled to the dump's width, so that the status bar keeps its shape, and then cut or continued to its height.
    const scaled = await sharp(join(corpus ?? '', 'screenshots', file))
      .resize(width)
      .extend({ bottom: height, extendWith: 'copy' })
      .toBuffer();
    await sharp(scaled)
      .extract({ left: 0, top: 0, width, height })
      .png({ compressionLevel: 1 })
      .toFile(join(into, 'screen.png'));
    const text = read('adb', 'dumps', `${dump}.txt`).replace(
      / (port|land)(?: night)? finger/g,
      theme === 'dark' ? ' $1 night finger' : ' $1 finger',
    );
    writeFileSync(join(into, 'window.txt'), text);
    writeFileSync(join(into, 'hierarchy.xml'), read('adb', 'hierarchy', `${tree}.xml`));
  }
  const { windowDump, viewTree, variants, screen, densityDpi } = replay(folder);
  const options: PhoneOptions = {
    ...profile(name),
    windowDump,
    viewTree,
    variants,
    screen,
    densityDpi,
    panel: { width, height },
  };
  return { options, labels, insets, navigation };
}
