import { STYLE_FIELDS, type Style, type StyleField } from '../../model/style';
import type { Screen } from '../../model/screen';

import { availableShades } from '../../measure/predict';
import { alphaOf, scrimColor, SCRIMS_FOR_ANY_CONTENT, stack } from './colors';
import type { BarPlan, Plan, Recipes, Target } from './recipes';

const ENFORCED_FROM_SDK = 35;

const FIELD_NAMES: Partial<Record<StyleField, string>> = {
  navigationIcons: 'the shade of the bottom bar',
  dividerColor: 'the divider',
  statusContrastEnforced: 'contrast enforcement',
  navigationContrastEnforced: 'contrast enforcement',
  statusVisible: 'hiding a bar',
  navigationVisible: 'hiding a bar',
};

export function targetOf({ device, app, platform }: Screen, recipes: Recipes): Target {
  const apiLevel = recipes.platform === 'ios' ? null : (device?.apiLevel ?? null);
  const iosVersion = platform === 'ios' ? /\d+/.exec(device?.os ?? '')?.[0] : undefined;
  // The Play Store takes no update that targets less, so an unknown target is taken to be recent.
  const targetSdk = app?.targetSdk ?? ENFORCED_FROM_SDK;
  return {
    apiLevel,
    iosVersion: iosVersion === undefined ? null : Number(iosVersion),
    enforced: apiLevel === null ? null : Math.min(apiLevel, targetSdk) >= ENFORCED_FROM_SDK,
  };
}

function planBar(name: BarPlan['name'], style: Style, target: Target, recipes: Recipes, notes: string[]) {
  const field = <Key extends StyleField>(key: Key) => (recipes.lacks.includes(key) ? undefined : style[key]);
  let [icons, scrim] = [field(`${name}Icons`), style[`${name}Scrim`]];
  if (icons && !availableShades(`${name}Bar`, target.apiLevel).includes(icons)) {
    notes.push(`API ${target.apiLevel ?? ''} has no dark ${name} icons, so these are light, on a scrim.`);
    [icons, scrim] = ['light', SCRIMS_FOR_ANY_CONTENT.light];
  }

  const color = style[`${name}Color`];
  const systemPaints = !target.enforced && field(`${name}Color`) !== undefined;
  const layers = [systemPaints ? undefined : color, scrim && scrimColor(scrim)].filter(
    (layer): layer is string => layer !== undefined && alphaOf(layer) > 0,
  );
  const paint = layers.length > 0 ? layers.reduce(stack) : undefined;
  if (color && alphaOf(color) > 0 && field(`${name}Color`)) {
    notes.push(
      systemPaints
        ? 'Android 15 ignores bar colours once the app targets SDK 35.'
        : 'This Android ignores bar colours, so the app paints behind the bar.',
    );
  }
  if (color && !systemPaints && !paint)
    notes.push('The bar is already transparent once the app is edge to edge.');
  // The system's own scrim would be drawn over the app's.
  const replacesScrim =
    name === 'navigation' && paint && !recipes.lacks.includes('navigationContrastEnforced');
  return {
    name,
    side: name === 'status' ? 'top' : 'bottom',
    icons,
    color: systemPaints ? color : undefined,
    paint,
    contrastEnforced: field(`${name}ContrastEnforced`) ?? (replacesScrim ? false : undefined),
    visible: field(`${name}Visible`),
  } satisfies BarPlan;
}

/** The notes say what had to be changed or left out. */
export function planStyle(style: Style, screen: Screen, recipes: Recipes): { plan: Plan; notes: string[] } {
  const target = targetOf(screen, recipes);
  const notes: string[] = [];
  const status = planBar('status', style, target, recipes, notes);
  const navigation = planBar('navigation', style, target, recipes, notes);

  const lacking = STYLE_FIELDS.filter((field) => style[field] !== undefined && recipes.lacks.includes(field));
  const names = new Set(lacking.flatMap((field) => FIELD_NAMES[field] ?? []));
  if (names.size > 0) notes.push(`There is no API here for ${[...names].join(' or ')}.`);

  const divider = lacking.includes('dividerColor') ? undefined : style.dividerColor;
  if (screen.display.navigationMode === 'gesture' && navigation.icons)
    notes.push('The shade is for three-button navigation: the gesture handle chooses its own.');
  if (target.enforced && divider) notes.push('This Android draws no divider, so that is left out.');
  if (target.enforced && style.edgeToEdge === false)
    notes.push('This Android enforces edge-to-edge: pad the content by the insets.');
  const plan = {
    ...target,
    status,
    navigation,
    bars: [status, navigation],
    dividerColor: target.enforced ? undefined : divider,
    edgeToEdge: target.enforced && !style.edgeToEdge ? undefined : style.edgeToEdge,
  };
  return { plan, notes: [...new Set(notes)] };
}
