import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { decodeImage } from '#main/images/decode';
import type { PhoneOptions } from './phone';
import { initialState, NAVIGATION_OVERLAY, variantOf, VARIANTS } from './state';

function answersIn(folder: string) {
  const read = (name: string) =>
    existsSync(join(folder, name)) ? readFileSync(join(folder, name), 'utf8') : null;
  return { windowDump: read('window.txt'), viewTree: read('hierarchy.xml') };
}

/**
 * A phone that answers as a saved folder does: one from `edgewise doctor --bundle`, or one written in that form.
 * Its `dark/`, `buttons/`, `rot90/` and `rot270/` are what the phone shows once that setting is on.
 */
export function replay(folder: string): PhoneOptions {
  const {
    api,
    density,
    targetSdk = api,
    systemTheme,
    navigation,
  } = JSON.parse(readFileSync(join(folder, 'case.json'), 'utf8'));
  const names = VARIANTS.filter((name) => existsSync(join(folder, name, 'screen.png')));
  const variants = Object.fromEntries(names.map((name) => [name, answersIn(join(folder, name))]));
  const buttons = navigation === 'buttons';
  return {
    ...answersIn(folder),
    variants,
    apiLevel: api,
    densityDpi: density,
    targetSdk,
    nightMode: systemTheme === 'dark' ? 'yes' : 'no',
    overlays: {
      ...initialState().overlays,
      [`${NAVIGATION_OVERLAY}gestural`]: !buttons,
      [`${NAVIGATION_OVERLAY}threebutton`]: buttons,
    },
    screen: (view) => decodeImage(readFileSync(join(folder, variantOf(view, variants) ?? '', 'screen.png'))),
  };
}
