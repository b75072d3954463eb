import { availableShades } from '../../measure/predict';
import type { Capture } from '../../model/capture';
import type { Side } from '../../model/geometry';
import { opposite } from '../../model/ink';
import { STYLE_FIELDS, type Style, type StyleField } from '../../model/style';
import { THEMES, type BarName, type Shade } from '../../model/terms';
import { appThemeOf, followsSystem, type ThemedStyle } from '../themed-style';
import { alphaOf, scrimColor, SCRIMS_FOR_ANY_CONTENT, stack } from './colors';
import type { BarPlan, Plan, Recipes, Target } from './recipes';
import { byTheme, isSet, type Themed } from './themed';

const ENFORCED_FROM_SDK = 35;

const FIELD_NAMES: Partial<Record<StyleField, string>> = {
  navigationIcons: 'the shade of the bottom bar',
  dividerColor: 'the divider',
  statusContrastEnforced: 'contrast enforcement',
  navigationContrastEnforced: 'contrast enforcement',
  statusVisible: 'hiding a bar',
  navigationVisible: 'hiding a bar',
};

/** What the code is for, besides the style. */
export interface Setting {
  readonly capture: Capture;
  /** Every capture of that screen. */
  readonly variants: readonly Capture[];
  readonly inDialog?: boolean;
  readonly legacyFlagOn?: BarName | undefined;
}

export function targetOf(
  { capture: { device, app, platform }, variants }: Setting,
  recipes: Recipes,
): Target {
  const apiLevel = recipes.platform === 'ios' ? null : (device?.apiLevel ?? null);
  // The Play Store takes no update that targets less, so an unknown target is taken to be recent.
  const targetSdk = app?.targetSdk ?? ENFORCED_FROM_SDK;
  const byVersion = apiLevel === null ? null : Math.min(apiLevel, targetSdk) >= ENFORCED_FROM_SDK;
  // The window knows better: an app can opt out.
  return {
    platform,
    apiLevel,
    enforced: app?.windows?.[0]?.enforced ?? byVersion,
    followsSystem: followsSystem(variants),
  };
}

/** One bar in one theme. */
function planBar(name: BarPlan['name'], style: Style, target: Target, recipes: Recipes, notes: Set<string>) {
  const field = <Key extends StyleField>(key: Key) => (recipes.lacks.includes(key) ? undefined : style[key]);
  let [icons, scrim] = [field(`${name}Icons`), style[`${name}Scrim`]];
  if (icons && !availableShades(`${name}Bar`, target.apiLevel).includes(icons)) {
    notes.add(`API ${target.apiLevel ?? ''} has no dark ${name} icons, so these are light, on a scrim.`);
    [icons, scrim] = ['light', SCRIMS_FOR_ANY_CONTENT.light];
  }

  const color = style[`${name}Color`];
  const systemPaints = !target.enforced && field(`${name}Color`) !== undefined;
  const layers = [systemPaints ? undefined : color, scrim && scrimColor(scrim)].filter(
    (layer): layer is string => layer !== undefined && alphaOf(layer) > 0,
  );
  const paint = layers.length > 0 ? layers.reduce(stack) : undefined;
  if (color && alphaOf(color) > 0 && field(`${name}Color`)) {
    notes.add(
      systemPaints
        ? 'Android 15 ignores bar colours once the app targets SDK 35.'
        : 'This Android ignores bar colours, so the app paints behind the bar.',
    );
  }
  if (color && !systemPaints && !paint)
    notes.add('The bar is already transparent once the app is edge to edge.');
  // Android's own scrim is left as it is: the backdrop was measured with it, and so was the scrim that passes.
  return {
    icons,
    color: systemPaints ? color : undefined,
    paint,
    contrastEnforced: field(`${name}ContrastEnforced`),
  };
}

/** A theme's usual shade was wrong there, so the other theme most likely has that very shade, rightly. */
function withOtherShade(icons: Themed<Shade>): Themed<Shade> {
  const isUsual = THEMES.every((theme) => (icons[theme] ?? opposite(theme)) === opposite(theme));
  return isSet(icons) && isUsual ? { light: 'dark', dark: 'light' } : icons;
}

function presentIcons({ capture, variants }: Setting, bar: BarName): Themed<Shade> {
  const passing = [capture, ...variants].filter((each) => each[bar].verdict === 'pass' && !each.pushedStyle);
  return byTheme((theme) => {
    const icons = passing.find((each) => appThemeOf(each) === theme)?.[bar].icons;
    return icons === 'light' || icons === 'dark' ? icons : opposite(theme);
  });
}

function navigationSides({ capture, variants }: Setting): Side[] {
  const bands = [capture, ...variants].flatMap(({ navigationBar: { band, owner } }) =>
    band && owner === 'app' ? band : [],
  );
  const atSide = bands.some(({ width, height }) => height > width);
  if (!atSide) return ['bottom'];
  return bands.every(({ width, height }) => height > width) ? ['left', 'right'] : ['bottom', 'left', 'right'];
}

/** The notes say what had to be changed or left out. */
export function planStyle(
  themed: ThemedStyle,
  setting: Setting,
  recipes: Recipes,
): { plan: Plan; notes: string[] } {
  const target = targetOf(setting, recipes);
  const notes = new Set<string>();
  const [light, dark] = [themed.light ?? {}, themed.dark ?? {}];
  const either = <Key extends StyleField>(key: Key) => light[key] ?? dark[key];
  const [status, navigation] = (['status', 'navigation'] as const).map((name): BarPlan => {
    const [inLight, inDark] = [
      planBar(name, light, target, recipes, notes),
      planBar(name, dark, target, recipes, notes),
    ];
    const zip = <Key extends keyof typeof inLight>(key: Key) => ({ light: inLight[key], dark: inDark[key] });
    const canFill =
      recipes.shadeSticks?.includes(name) && availableShades(`${name}Bar`, target.apiLevel).length > 1;
    const enforcement = zip('contrastEnforced');
    return {
      name,
      sides: name === 'status' ? ['top'] : navigationSides(setting),
      // Under a scrim the shade may be the one that the app has already, which says nothing of the other theme.
      icons:
        canFill && !isSet(zip('paint')) && !isSet(enforcement) ? withOtherShade(zip('icons')) : zip('icons'),
      presentIcons: presentIcons(setting, `${name}Bar`),
      color: zip('color'),
      paint: zip('paint'),
      contrastEnforced: enforcement,
      visible: recipes.lacks.includes(`${name}Visible`) ? undefined : either(`${name}Visible`),
      clearsLegacyFlag: setting.legacyFlagOn === `${name}Bar`,
    };
  }) as [BarPlan, BarPlan];

  const lacking = STYLE_FIELDS.filter(
    (field) => either(field) !== undefined && recipes.lacks.includes(field),
  );
  const names = new Set(lacking.flatMap((field) => FIELD_NAMES[field] ?? []));
  if (names.size > 0) notes.add(`There is no API here for ${[...names].join(' or ')}.`);

  const hasDivider = either('dividerColor') !== undefined && !lacking.includes('dividerColor');
  if (setting.capture.display.navigationMode === 'gesture' && isSet(navigation.icons))
    notes.add('The shade is for three-button navigation: the gesture handle chooses its own.');
  if (target.enforced && hasDivider) notes.add('This Android draws no divider, so that is left out.');
  const edgeToEdge = either('edgeToEdge');
  if (target.enforced && edgeToEdge === false)
    notes.add('This Android enforces edge-to-edge: pad the content by the insets.');
  const divided = hasDivider && !target.enforced;
  const plan = {
    ...target,
    status,
    navigation,
    bars: [status, navigation],
    dividerColor: {
      light: divided ? light.dividerColor : undefined,
      dark: divided ? dark.dividerColor : undefined,
    },
    edgeToEdge: target.enforced && !edgeToEdge ? undefined : edgeToEdge,
    inDialog: setting.inDialog ?? false,
  };
  return { plan, notes: [...notes] };
}
