import type { Theme } from '../../model/terms';
import { themeOf } from './display';
import type { Focus } from './focus';
import type { Sections } from './sections';

/** How far the app in front has followed the last change of configuration. Null means that the dump does not tell. */
export interface AppWindow {
  readonly theme: Theme | null;
  /** It has been told the configuration that the system holds for it, and has drawn. */
  readonly drawn: boolean | null;
}

/** The theme, the rotation, and the count of overlay changes, which `as.` is. */
const RELAUNCHING_FIELDS = [/ night /, /\bmRotation=ROTATION_\d+/, / as\.\d+/];

export function readAppWindow({ windows }: Sections, { packageName, window }: Focus): AppWindow {
  if (!packageName || windows.length === 0) return { theme: null, drawn: null };
  const own = windows.filter((block) => block.split('\n', 1).join().includes(` ${packageName}/`));
  const block =
    own.find((it) => window !== null && it.startsWith(window)) ??
    own.find((it) => /\bisVisible=true/.test(it));
  // Between the old activity and the new one, nothing has the focus.
  if (!block) return { theme: null, drawn: window === null ? false : null };

  const configuration = (name: string) => new RegExp(String.raw`\b${name}=(.*)`).exec(block)?.[1];
  const [held, told] = [configuration('mFullConfiguration'), configuration('mLastReportedConfiguration')];
  const theme = themeOf(told ?? '') ?? themeOf(held ?? '');
  if (/\bmDrawState=(?!HAS_DRAWN)/.test(block)) return { theme, drawn: false };
  if (!held || !told) return { theme, drawn: null };
  return {
    theme,
    drawn: RELAUNCHING_FIELDS.every((field) => field.exec(held)?.[0] === field.exec(told)?.[0]),
  };
}
