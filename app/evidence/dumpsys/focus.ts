import type { Shade } from '../../model/terms';
import { systemUiFlags } from './frames';
import type { Sections } from './sections';

export interface Focus {
  readonly packageName: string | null;
  /** The focused window's title, which changes with every new activity or dialog. */
  readonly window: string | null;
  readonly secure: boolean;
  readonly requestedIcons: { readonly statusBar: Shade | null; readonly navigationBar: Shade | null };
}

const FLAG_SECURE = 0x2000;
const STATUS = { legacyFlag: 0x2000, token: /\bLIGHT_STATUS_BARS?\b/ };
const NAVIGATION = { legacyFlag: 0x10, token: /\bLIGHT_NAVIGATION_BARS?\b/ };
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
    secure: showing.some(isSecure),
    requestedIcons: requestedIcons(display, focused ?? ''),
  };
}

function isSecure(block: string): boolean {
  const flags = /\bfl=(.*)/.exec(block)?.[1] ?? '';
  // Up to Android 8 the flags are one hexadecimal number.
  const hex = /^(?:#|0x)([\da-f]{1,8})/.exec(flags)?.[1];
  return hex ? (parseInt(hex, 16) & FLAG_SECURE) !== 0 : /\bSECURE\b/.test(flags);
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
  const appearance = /mLast(Appearance|Behavior|StatusBarApp)/.test(display)
    ? (/\bmLastAppearance=(.*)/.exec(display)?.[1] ?? '')
    : (focused.match(/\b(?:apr|vsysui)=.*/g) ?? []).join(' ');
  const shade = ({ legacyFlag, token }: typeof STATUS): Shade =>
    token.test(appearance) || (systemUiFlags(display) & legacyFlag) !== 0 ? 'dark' : 'light';

  const regions = (display.match(/AppearanceRegion\{[^}\n]{0,500}/g) ?? []).map((text) =>
    STATUS.token.test(text),
  );
  const [first] = regions;
  if (first === undefined) return { statusBar: shade(STATUS), navigationBar: shade(NAVIGATION) };
  // In split screen each half has its own region, and they may disagree.
  const agreed = regions.every((light) => light === first);
  return { statusBar: agreed ? (first ? 'dark' : 'light') : null, navigationBar: shade(NAVIGATION) };
}
