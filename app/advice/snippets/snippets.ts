import type { Finding } from '../../model/finding';
import type { Style } from '../../model/style';
import type { Capture } from '../../model/capture';
import type { Screen } from '../../model/screen';
import type { BarName } from '../../model/terms';
import { barStyle } from '../bar-style';
import type { Framework, Snippet } from '../../model/frameworks';
import { CAPACITOR } from './capacitor';
import { SCRIMS_FOR_ANY_CONTENT } from './colors';
import { COMPOSE } from './compose';
import { FLUTTER, FLUTTER_APP_BAR, FLUTTER_SYSTEM_CHROME } from './flutter';
import { planStyle, targetOf } from './plan';
import { EXPO, REACT_NATIVE, REACT_NATIVE_EDGE_TO_EDGE } from './react-native';
import type { Recipes } from './recipes';
import { SWIFTUI } from './swiftui';
import { UIKIT } from './uikit';
import { VIEWS_JAVA, VIEWS_KOTLIN } from './views';
import { VIEWS_XML } from './views-xml';

const RECIPES: Record<Framework, Recipes> = {
  compose: COMPOSE,
  'views-kotlin': VIEWS_KOTLIN,
  'views-java': VIEWS_JAVA,
  'views-xml': VIEWS_XML,
  flutter: FLUTTER,
  'flutter-appbar': FLUTTER_APP_BAR,
  'flutter-systemchrome': FLUTTER_SYSTEM_CHROME,
  'react-native': REACT_NATIVE,
  'react-native-edge-to-edge': REACT_NATIVE_EDGE_TO_EDGE,
  expo: EXPO,
  capacitor: CAPACITOR,
  uikit: UIKIT,
  swiftui: SWIFTUI,
};

const MAX_NOTES = 3;

const noted = (snippet: Snippet, first: readonly string[]): Snippet => ({
  ...snippet,
  notes: [...first, ...snippet.notes].slice(0, MAX_NOTES),
});

/** Null if the style is empty. What the framework or the device cannot do is said in the notes. */
export function styleSnippet(style: Style, screen: Screen, framework: Framework): Snippet | null {
  if (Object.values(style).every((value) => value === undefined)) return null;
  const recipes = RECIPES[framework];
  const { plan, notes } = planStyle(style, screen, recipes);
  const snippet = noted(recipes.style(plan), notes);
  return snippet.code === '' ? { ...snippet, code: '// This takes no code here.' } : snippet;
}

function contrastFix({ rule }: Finding, capture: Capture, bar: BarName): Style {
  const { owner, recommendation, nearestColor, predicted } = capture[bar];
  const name = bar === 'statusBar' ? 'status' : 'navigation';
  if (owner === 'system') return {};
  // Icons that cannot be seen in a file get no recommendation, since the bar may only be hidden.
  if (!recommendation)
    return predicted ? { [`${name}Icons`]: predicted.dark > predicted.light ? 'dark' : 'light' } : {};
  const style = barStyle(capture, bar);
  if (style[`${name}Icons`] === undefined) return style;
  // A backdrop that moves needs a scrim, even if this frame of it passes without one.
  if (rule === 'busy-backdrop' && !recommendation.scrim)
    return { ...style, [`${name}Scrim`]: SCRIMS_FOR_ANY_CONTENT[recommendation.icons] };
  // An app that stops at the bar cannot paint a scrim behind it.
  if (
    recommendation.scrim &&
    nearestColor &&
    capture.findings.some((other) => other.rule === 'not-edge-to-edge')
  )
    return { [`${name}Icons`]: nearestColor.icons, [`${name}Color`]: nearestColor.color };
  return style;
}

/** Null if the finding is not the app's to fix. For a comparison's finding, pass either capture. */
export function findingSnippet(finding: Finding, capture: Capture, framework: Framework): Snippet | null {
  const recipes = RECIPES[framework];
  const target = targetOf(capture, recipes);
  const { bar = 'statusBar', element } = finding;
  const side = element?.side ?? (bar === 'statusBar' ? 'top' : 'bottom');
  switch (finding.rule) {
    case 'low-contrast':
    case 'invisible-icons':
    case 'busy-backdrop':
      return styleSnippet(contrastFix(finding, capture, bar), capture, framework);
    case 'style-lost': {
      const snippet = styleSnippet(contrastFix(finding, capture, bar), capture, framework);
      return snippet && noted(snippet, [recipes.rotationTrap]);
    }
    case 'style-ignores-theme':
      return recipes.followTheme(bar, target);
    case 'bar-seam':
      return recipes.drawBehind(capture[bar].seam?.app ?? null, target);
    case 'not-edge-to-edge':
      return recipes.drawBehind(null, target);
    case 'control-under-bar':
    case 'control-under-cutout':
    case 'text-under-bar':
      return element?.inList ? recipes.padList() : recipes.pad(side);
    case 'control-in-gesture-zone':
      return recipes.avoidGestures(side);
    case 'input-under-keyboard':
      return recipes.avoidKeyboard();
    default:
      return null;
  }
}
