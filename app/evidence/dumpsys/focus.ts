import type { Shade } from '../../model/terms';
import { hasFlag, LIGHT_FLAGS, type Flag } from './flags';
import type { Sections } from './sections';
import type { AppWindow } from '../../model/app-window';
import { readAppWindows } from './app-windows';

export interface Focus {
  readonly packageName: string | null;
  /** The focused window's title, which changes with every new activity or dialog. */
  readonly window: string | null;
  /** The class of the activity in front, in full. */
  readonly activity: string | null;
  readonly windows: AppWindow[];
  readonly secure: boolean;
  readonly requestedIcons: { readonly statusBar: Shade | null; readonly navigationBar: Shade | null };
}

const SECURE: Flag = { bit: 0x2000, name: /\bSECURE\b/ };
const { statusBar: STATUS, navigationBar: NAVIGATION } = LIGHT_FLAGS;
const COMPONENT = /[ {]([A-Za-z][\w.]{0,255})\/[\w.]/;

export function readFocus({ display, windows }: Sections): Focus {
  const field = (name: string) => new RegExp(String.raw`\b${name}=(\w+\{.{0,1000})`).exec(display)?.[1];
  const window = /^Window\{[^}]*/.exec(field('mCurrentFocus') ?? field('mFocusedWindow') ?? '')?.[0] ?? null;
  // A pop-up or the notification shade has no component in its title.
  const packageName =
    COMPONENT.exec(window ?? '')?.[1] ?? COMPONENT.exec(field('mFocusedApp') ?? '')?.[1] ?? null;
  const focused = window ? windows.find((block) => block.startsWith(window)) : undefined;
  // A secure activity stays black behind a dialog that is not.
  const showing = windows.filter(
    (block) =>
      block === focused || (/\bisVisible=true/.test(block) && block.includes(` ${packageName ?? ''}/`)),
  );
  return {
    packageName,
    window,
    activity: activityIn(field('mFocusedApp') ?? '') ?? activityIn(window ?? ''),
    windows: focused && packageName ? readAppWindows(windows, focused, packageName) : [],
    secure: showing.some((block) => hasFlag(block, 'fl', SECURE)),
    requestedIcons: requestedIcons(display, focused ?? ''),
  };
}

function activityIn(record: string): string | null {
  const [, packageName, name] = /[ {]([A-Za-z][\w.]{0,255})\/([\w.$]{1,255})/.exec(record) ?? [];
  return name?.startsWith('.') ? `${packageName ?? ''}${name}` : (name ?? null);
}

/** Android's LIGHT flags describe the bar, so they ask for dark icons. A field that is zero is not printed. */
function requestedIcons(display: string, focused: string): Focus['requestedIcons'] {
  if (
    !focused &&
    !/DisplayPolicy|POLICY STATE|mLast(SystemUiFlags|Appearance|Behavior|StatusBarApp)/.test(display)
  ) {
    return { statusBar: null, navigationBar: null };
  }
  // From Android 12 the policy holds the outcome. On 11 the new API shows only in the window's own attributes.
  const inPolicy = /mLast(Appearance|Behavior|StatusBarApp)/.test(display);
  const shade = ({ appearance, legacy }: typeof STATUS): Shade => {
    const asked = inPolicy
      ? hasFlag(display, 'mLastAppearance', appearance)
      : hasFlag(focused, 'apr', appearance) || hasFlag(focused, 'vsysui', legacy);
    return asked || hasFlag(display, 'mLastSystemUiFlags', legacy) ? 'dark' : 'light';
  };

  const regions = (display.match(/AppearanceRegion\{[^}\n]{0,500}/g) ?? []).map((text) =>
    STATUS.appearance.name.test(text),
  );
  const [first] = regions;
  if (first === undefined) return { statusBar: shade(STATUS), navigationBar: shade(NAVIGATION) };
  // In split screen each half has its own region, and they may disagree.
  const agreed = regions.every((light) => light === first);
  return { statusBar: agreed ? (first ? 'dark' : 'light') : null, navigationBar: shade(NAVIGATION) };
}
