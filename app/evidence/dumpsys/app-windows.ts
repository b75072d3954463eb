import type { AppWindow } from '../../model/app-window';
import { hasFlag, LIGHT_FLAGS } from './flags';

/** Up to Android 8, and on some makers' phones, these are printed as numbers. */
const TYPE_NAMES: Partial<Record<string, string>> = { 1: 'BASE_APPLICATION', 2: 'APPLICATION' };
const KEYBOARD_MODES: Partial<Record<number, string>> = { 0x10: 'resize', 0x20: 'pan', 0x30: 'nothing' };
const ADJUST_MASK = 0xf0;

function keyboardModeOf(attributes: string): string | null {
  const named = /\bsim=\{[^}]{0,200}?adjust=(\w+)/.exec(attributes)?.[1];
  const number = /\bsim=(?:#|0x)([\da-f]{1,8})/.exec(attributes)?.[1] ?? '0';
  return named ?? KEYBOARD_MODES[Number.parseInt(number, 16) & ADJUST_MASK] ?? null;
}

/** The private flags' bits change from release to release, so only their names are trusted. */
function isEnforced(attributes: string): boolean | null {
  const flags = /\bpfl=(.*)/.exec(attributes)?.[1] ?? '';
  return /^(#|0x)?[\da-f]+\b/.test(flags) ? null : /\bEDGE_TO_EDGE_ENFORCED\b/.test(flags);
}

function readWindow(block: string): AppWindow | null {
  // Later parts of the block repeat some attributes for each rotation.
  const attributes = /\bmAttrs=[^]*?(?=\bRequested w=|$)/.exec(block)?.[0] ?? '';
  const type = /\bty=(\w{1,60})/.exec(attributes)?.[1];
  if (type === undefined) return null;
  const light = (field: string, kind: 'appearance' | 'legacy') => ({
    statusBar: hasFlag(attributes, field, LIGHT_FLAGS.statusBar[kind]),
    navigationBar: hasFlag(attributes, field, LIGHT_FLAGS.navigationBar[kind]),
  });
  return {
    type: (Object.hasOwn(TYPE_NAMES, type) ? TYPE_NAMES[type] : undefined) ?? type,
    lightAppearance: light('apr', 'appearance'),
    lightLegacyFlag: light('vsysui', 'legacy'),
    enforced: isEnforced(attributes),
    keyboardMode: keyboardModeOf(attributes),
  };
}

/** The focused window, and after it the activity that it is in front of. `blocks` are topmost first. */
export function readAppWindows(blocks: readonly string[], focused: string, packageName: string): AppWindow[] {
  const front = readWindow(focused);
  if (!front || front.type === 'BASE_APPLICATION') return front ? [front] : [];
  const activity = blocks
    .slice(blocks.indexOf(focused) + 1)
    .filter((block) => block.includes(` ${packageName}/`))
    .map(readWindow)
    .find((window) => window?.type === 'BASE_APPLICATION');
  return activity ? [front, activity] : [front];
}
