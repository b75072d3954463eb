import type { Theme } from '../../model/terms';
import { argb } from './colors';
import { isBelow, type Plan, type Recipes, type Target } from './recipes';
import { capitalized, indent, linesOf, paragraphs, snippet, type Source } from './source';
import { isSet } from './themed';
import { VIEWS_KOTLIN } from './views';

const FITS_LIMITS =
  "fitsSystemWindows replaces the view's padding on all four sides, and other views then get no insets.";

const item = (name: string, value: string | boolean | undefined) =>
  value !== undefined && `<item name="android:${name}">${String(value)}</item>`;
const hex = (color: string | null | undefined) => (color ? `#${argb(color)}` : undefined);

function theme(title: string, ...items: Source[]): Source {
  const lines = indent(0, items);
  return lines.length > 0 && [`<!-- ${title} -->`, lines];
}

const IN_THEME = 'In your theme, in res/values/themes.xml';
const FOLDERS = { light: 'values', dark: 'values-night' };

/** values-night goes by the system's theme, so it is named only for an app that was seen to follow that. */
function titleOf(which: Theme, { inDialog, followsSystem }: Plan): string {
  const title = `In ${inDialog ? "the dialog's" : 'your'} ${which} theme`;
  return followsSystem ? `${title}, in res/${FOLDERS[which]}/themes.xml` : `${title} only`;
}

function view(tag: string, ...attributes: Source[]): Source {
  const lines = indent(
    4,
    'android:layout_width="match_parent"',
    'android:layout_height="match_parent"',
    attributes,
  );
  return `<${tag}\n${lines.join('\n')} />`;
}

function edgeToEdgeItems({ apiLevel, enforced }: Target): Source {
  if (enforced) return null;
  return isBelow(apiLevel, 30)
    ? [item('windowTranslucentStatus', true), item('windowTranslucentNavigation', true)]
    : [item('statusBarColor', '#00000000'), item('navigationBarColor', '#00000000')];
}

function edgeToEdgeNote({ apiLevel, enforced }: Target): Source {
  if (enforced) return null;
  return isBelow(apiLevel, 30)
    ? "A translucent bar gets the system's dark scrim, whatever colour is set."
    : 'Before Android 15, also call WindowCompat.enableEdgeToEdge(window).';
}

function itemsIn(which: Theme, { bars, dividerColor }: Plan): string[] {
  return linesOf([
    bars.map(({ name, icons: { [which]: shade }, color, paint, contrastEnforced }) => [
      shade && `<!-- ${capitalized(shade)} icons: "Light" names the background. -->`,
      item(`windowLight${capitalized(name)}Bar`, shade && shade === 'dark'),
      item(`${name}BarColor`, hex(paint[which] ?? color[which])),
      item(`enforce${capitalized(name)}BarContrast`, contrastEnforced[which]),
    ]),
    item('navigationBarDividerColor', hex(dividerColor[which])),
  ]);
}

function style(plan: Plan) {
  const { bars, edgeToEdge, enforced, status, navigation } = plan;
  // A theme can paint only through the system, and can hide only the status bar.
  const needsCode =
    navigation.visible !== undefined || (enforced !== false && bars.some(({ paint }) => isSet(paint)));
  const [light, dark] = [itemsIn('light', plan), itemsIn('dark', plan)];
  const isThemed = light.join() !== dark.join();
  const items = paragraphs(
    theme(
      IN_THEME,
      !isThemed && light,
      item('windowFullscreen', status.visible === undefined ? undefined : !status.visible),
      edgeToEdge &&
        (isBelow(plan.apiLevel, 30) || !bars.some(({ color, paint }) => isSet(color) || isSet(paint))) &&
        edgeToEdgeItems(plan),
      edgeToEdge === false && item('windowOptOutEdgeToEdgeEnforcement', true),
    ),
    isThemed && theme(titleOf('light', plan), light),
    isThemed && theme(titleOf('dark', plan), dark),
  );
  if (needsCode || items.length === 0) {
    const inCode = VIEWS_KOTLIN.style(plan);
    return { ...inCode, notes: ['A theme cannot do this, so here it is in Kotlin.', ...inCode.notes] };
  }
  return snippet(
    'xml',
    items,
    edgeToEdge && edgeToEdgeNote(plan),
    edgeToEdge === false && 'Android 16 ignores the opt-out once the app targets SDK 36.',
    isThemed && 'If both themes share one style, first copy it into res/values-night/themes.xml.',
    isSet(navigation.icons) && 'windowLightNavigationBar needs API 27.',
    'A splash theme needs its own values, and enableEdgeToEdge() overrides these.',
  );
}

export const VIEWS_XML: Recipes = {
  platform: 'android',
  lacks: [],
  rotationTrap: 'A theme survives rotation. Check that no values-land folder or code sets the opposite.',
  style,
  drawBehind: (color, target) =>
    snippet(
      'xml',
      paragraphs(theme(IN_THEME, edgeToEdgeItems(target)), [
        '<!-- The root of the layout -->',
        view(
          'FrameLayout',
          isSet(color) && 'android:background="?attr/colorSurface"',
          'android:fitsSystemWindows="true"',
        ),
      ]),
      isSet(color) &&
        `Use the attribute that is ${color.light ?? color.dark ?? ''} here, so that it follows the theme.`,
      edgeToEdgeNote(target),
      FITS_LIMITS,
    ),
  pad: () =>
    snippet(
      'xml',
      ['<!-- Around the content -->', view('FrameLayout', 'android:fitsSystemWindows="true"')],
      FITS_LIMITS,
    ),
  padOnce: () =>
    snippet(
      'xml',
      [
        '<!-- The inner of the two views that take the inset -->',
        view('FrameLayout', 'android:fitsSystemWindows="false"'),
      ],
      'AppBarLayout and BottomNavigationView pad themselves, so the view around them must not.',
    ),
  padList: () =>
    snippet(
      'xml',
      view(
        'androidx.recyclerview.widget.RecyclerView',
        'android:clipToPadding="false"',
        'android:fitsSystemWindows="true"',
      ),
      FITS_LIMITS,
    ),
  avoidGestures(side) {
    const inCode = VIEWS_KOTLIN.avoidGestures(side);
    return {
      ...inCode,
      notes: ['XML cannot read the gesture insets, so here it is in Kotlin.', ...inCode.notes],
    };
  },
  avoidKeyboard: () =>
    snippet(
      'xml',
      paragraphs(
        '<!-- AndroidManifest.xml -->\n<activity\n    android:name=".MainActivity"\n    android:windowSoftInputMode="adjustResize" />',
        ['<!-- Around the form -->', view('ScrollView', 'android:fitsSystemWindows="true"')],
      ),
      'Edge to edge, adjustResize pads nothing by itself: a view has to take the insets.',
    ),
};
