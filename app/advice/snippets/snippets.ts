import type { Capture } from '../../model/capture';
import type { Finding } from '../../model/finding';
import type { Framework, Snippet } from '../../model/frameworks';
import type { Style } from '../../model/style';
import { remedyFor } from '../remedy';
import { appThemeOf, inThemeOf, type ThemedStyle } from '../themed-style';
import { CAPACITOR } from './capacitor';
import { shadeOn } from './colors';
import { COMPOSE } from './compose';
import { FLUTTER, FLUTTER_APP_BAR, FLUTTER_SYSTEM_CHROME } from './flutter';
import { planStyle, targetOf, type Setting } from './plan';
import { EXPO, REACT_NATIVE, REACT_NATIVE_EDGE_TO_EDGE } from './react-native';
import type { Recipes } from './recipes';
import { SWIFTUI } from './swiftui';
import { only } from './themed';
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

const MAX_NOTES = 4;
const LAST_TARGET_WITH_OPT_OUT = 35;

const noted = (snippet: Snippet, first: readonly string[]): Snippet => ({
  ...snippet,
  notes: [...first, ...snippet.notes].slice(0, MAX_NOTES),
});

/** An AppBar overrides a region around it, so a screen that has one gets the AppBar form. */
const recipesFor = (framework: Framework, { hasAppBar }: Capture): Recipes =>
  RECIPES[framework === 'flutter' && hasAppBar ? 'flutter-appbar' : framework];

function themeCaveat({ capture }: Setting): string[] {
  const theme = appThemeOf(capture);
  if (!capture.device || !capture.theme || capture.theme === theme) return [];
  return [
    `The screen is ${theme} while the phone is ${capture.theme}, so this is for the app's ${theme} theme. If it is ${theme} in every theme, drop the condition.`,
  ];
}

function themedSnippet(style: ThemedStyle, setting: Setting, recipes: Recipes): Snippet {
  const { plan, notes } = planStyle(style, setting, recipes);
  const snippet = noted(recipes.style(plan), [...notes, ...themeCaveat(setting)]);
  return snippet.code === '' ? { ...snippet, code: '// This takes no code here.' } : snippet;
}

/** Null if the style is empty. What the framework or the device cannot do is said in the notes. */
export function styleSnippet(style: Style, capture: Capture, framework: Framework): Snippet | null {
  if (Object.values(style).every((value) => value === undefined)) return null;
  return themedSnippet(
    inThemeOf(capture, style),
    { capture, variants: [capture] },
    recipesFor(framework, capture),
  );
}

/** A dialog's window and a view flag are Android's own, and out of reach of Dart and JavaScript. */
function restyle(style: ThemedStyle, { cause, bar }: Finding, setting: Setting, recipes: Recipes): Snippet {
  const isNative = recipes.platform === 'android';
  switch (cause?.id) {
    case 'own-window': {
      const snippet = themedSnippet(style, { ...setting, inDialog: true }, isNative ? recipes : VIEWS_KOTLIN);
      return isNative
        ? snippet
        : noted(snippet, [
            "The sheet's window is native. Put this where it is made, or use its library's option for the bars.",
          ]);
    }
    case 'legacy-flag':
      return noted(themedSnippet(style, { ...setting, legacyFlagOn: bar }, isNative ? recipes : VIEWS_XML), [
        'The flag usually comes from windowLightStatusBar or windowLightNavigationBar in the Android theme.',
      ]);
    case 'reset-on-rotation':
      return noted(themedSnippet(style, setting, recipes), [recipes.rotationTrap]);
    case 'left-behind':
      return noted(themedSnippet(style, setting, recipes), [
        'Every screen must set its own style: one that sets none keeps the last.',
      ]);
    default:
      return themedSnippet(style, setting, recipes);
  }
}

/**
 * Null if the finding is not the app's to fix. `capture` is the one that shows it, and `variants` are the other
 * captures of that screen: with both themes among them, the one snippet is right for both.
 */
export function findingSnippet(
  finding: Finding,
  capture: Capture,
  framework: Framework,
  variants: readonly Capture[] = [],
): Snippet | null {
  const recipes = recipesFor(framework, capture);
  const setting = { capture, variants };
  const remedy = remedyFor(finding, capture, variants);
  switch (remedy?.kind) {
    case undefined:
      return null;
    case 'style': {
      const hasSwitch = !recipes.lacks.includes('navigationContrastEnforced');
      return restyle(
        hasSwitch ? remedy.style : (remedy.otherwise ?? remedy.style),
        finding,
        setting,
        recipes,
      );
    }
    case 'drop-system-scrim':
      return (
        recipes.dropSystemScrim?.() ??
        themedSnippet(
          remedy.style,
          setting,
          recipes.lacks.includes('navigationContrastEnforced') ? VIEWS_XML : recipes,
        )
      );
    case 'draw-behind': {
      const snippet = recipes.drawBehind(
        only(appThemeOf(capture), remedy.color ?? undefined),
        targetOf(setting, recipes),
      );
      const shade = remedy.color && shadeOn(remedy.color, capture.platform);
      const isLeftToUser =
        !['kotlin', 'java'].includes(snippet.language) && shade !== capture[finding.bar ?? 'statusBar'].icons;
      return noted(snippet, shade && isLeftToUser ? [`That colour needs ${shade} icons.`] : []);
    }
    case 'pad': {
      const isBlind =
        finding.cause?.id === 'edge-to-edge-enforced' &&
        (capture.app?.targetSdk ?? 0) <= LAST_TARGET_WITH_OPT_OUT;
      return (isBlind ? recipes.fitWindow?.() : null) ?? recipes.pad(remedy.sides);
    }
    case 'pad-once':
      return recipes.padOnce(remedy.side);
    case 'pad-list':
      return recipes.padList();
    case 'avoid-gestures':
      return recipes.avoidGestures(remedy.side);
    case 'avoid-keyboard':
      return recipes.avoidKeyboard();
  }
}
