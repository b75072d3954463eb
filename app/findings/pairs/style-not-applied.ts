import type { Finding } from '../../model/finding';
import type { Capture } from '../../model/capture';
import { BAR_NAMES, barLabel, type BarName } from '../../model/terms';
import { BAR_FIELDS, type FieldResults, type Style } from '../../model/style';

export interface TrialRecord {
  /** What the companion said of itself. */
  readonly hello: { readonly app: { readonly id: string }; readonly framework: string };
  readonly style: Style;
  readonly fields: FieldResults;
  readonly before: Capture;
  readonly after: Capture;
  /** Whether any pixel of that bar differs between the two captures. */
  readonly repainted: Record<BarName, boolean>;
}

const OVERRIDERS: Record<string, string> = {
  android:
    'A dialog or sheet with its own window may be in front, or the app sets its style again on every frame.',
  'react-native':
    'A <StatusBar> mounted later or a native screen option may be winning; on iOS, check UIViewControllerBasedStatusBarAppearance.',
  flutter: 'Native code or a platform view may be setting the style too.',
};

function likelyCause({ hello, after }: TrialRecord, name: BarName): string {
  if (after.app && after.app.id !== hello.app.id && hello.framework === 'android') {
    return `${after.app.id} is in front, not ${hello.app.id}. Bring the app back and try again.`;
  }
  if (after[name].state === 'absent') return 'That bar is not showing.';
  if (after[name].owner === 'system')
    return 'The system chooses the colour of this bar, and no app can change it.';
  return (
    (Object.hasOwn(OVERRIDERS, hello.framework) ? OVERRIDERS[hello.framework] : undefined) ??
    'Something else in the app may be setting the style.'
  );
}

/** Whether the bar shows what was asked. A style that was already in force changes no pixel, and is no failure. */
function tookEffect({ style, before, after, repainted }: TrialRecord, name: BarName): boolean {
  const [icons, color, scrim, , visible] = BAR_FIELDS[name];
  const bar = after[name];
  if (style[visible] !== undefined && style[visible] === (bar.state === 'absent')) return false;
  if (style[visible] === false) return true;
  const shadeShows = bar.icons === null ? repainted[name] : bar.icons === style[icons];
  if (style[icons] && !shadeShows) return false;

  const wanted = style[color]?.toLowerCase();
  const colorWasThere = before[name].groups.some(({ backdrop }) => wanted?.startsWith(backdrop));
  const paints =
    (wanted !== undefined && !colorWasThere && !/^#.{6}00$/.test(wanted)) || !!style[scrim]?.alpha;
  return !paints || repainted[name];
}

/** `style-not-applied` for each bar that does not show the style pushed to it, with the likely cause. */
export function judgeTrial(trial: TrialRecord): Finding[] {
  return BAR_NAMES.flatMap((name): Finding[] => {
    const asked = BAR_FIELDS[name].filter((field) => trial.style[field] !== undefined);
    if (asked.length === 0 || trial.after.app?.secure || tookEffect(trial, name)) return [];
    const refusal = asked
      .map((field) => trial.fields[field])
      .find((result) => result?.status === 'unsupported');
    return [
      {
        rule: 'style-not-applied',
        severity: trial.after[name].owner === 'system' ? 'info' : 'error',
        bar: name,
        message: `${barLabel(name, trial.after.platform)}: the style did not show. ${refusal?.reason ?? likelyCause(trial, name)}`,
      },
    ];
  });
}
