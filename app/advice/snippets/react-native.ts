import { THEMES, type Shade } from '../../model/terms';
import { TRANSPARENT } from './colors';
import { DARK, darkThemeOf, imports, layoutRecipes, PROVIDER_TRAP, SAFE_AREA } from './react-native-layout';
import type { BarPlan, Plan, Recipes } from './recipes';
import { capitalized, indent, linesOf, paragraphs, snippet, uses, type Source } from './source';
import { choice, isSet, type Themed } from './themed';
import type { Snippet } from '../../model/frameworks';

const IOS_27_TRAP =
  'Built with the iOS 27 SDK, this does nothing until Info.plist sets UIViewControllerBasedStatusBarAppearance to YES, which needs React Native 0.88: before that, YES logs an error.';

interface BarProps {
  readonly name: BarPlan['name'];
  /** The same in both themes, or one for each. */
  readonly icons: Themed<Shade>;
  readonly visible?: boolean | undefined;
}

/** One library's components for the bars. */
interface Flavour {
  readonly edgeToEdge: string;
  readonly shadeSticks?: Recipes['shadeSticks'];
  readonly traps: Record<BarPlan['name'], string>;
  /** What to import from react-native, the other imports, and the elements. */
  render(bars: readonly BarProps[]): { native: Source; packages: Source; elements: Source[] };
  readonly dropSystemScrim: () => Snippet;
}

const shadeExpression = (icons: Themed<Shade>, suffix = '') =>
  choice(DARK, icons, (shade) => `'${shade ?? ''}${suffix}'`).replace(/\s+/g, ' ');

function element(tag: string, ...props: Source[]): Source {
  const line = `<${tag} ${linesOf(props).join(' ')} />`;
  return line.length <= 44 ? line : [`<${tag}`, indent(2, props), '/>'];
}

function barElement({ name, icons, visible }: BarProps, prop: string, suffix?: string): Source {
  const shade = isSet(icons) && shadeExpression(icons, suffix);
  const value = shade && (shade.startsWith("'") ? shade.replaceAll("'", '"') : `{${shade}}`);
  return element(
    `${capitalized(name)}Bar`,
    value && (value.length > 36 ? `${prop}={\n  ${shade}\n}` : `${prop}=${value}`),
    visible !== undefined && `hidden={${String(!visible)}}`,
  );
}

const themeItem = (name: string) =>
  snippet(
    'xml',
    `<!-- In your theme, in android/app/src/main/res/values/styles.xml -->\n<item name="${name}">false</item>`,
    'The buttons then sit on your own colour, so set their shade for each theme.',
  );

const CORE: Flavour = {
  // This NavigationBar takes the last shade that it showed as its default.
  shadeSticks: ['navigation'],
  edgeToEdge: 'Before Android 15, set edgeToEdgeEnabled=true in gradle.properties.',
  traps: {
    status: 'The StatusBar mounted last wins, even on a screen that is out of sight.',
    navigation: 'Core has no navigation-bar component. This one needs React Native 0.86.',
  },
  render: (bars) => ({
    native: bars.some(({ name }) => name === 'status') && 'StatusBar',
    packages: bars.map(
      ({ name }) => name === 'navigation' && imports('@zoontek/react-native-navigation-bar', 'NavigationBar'),
    ),
    elements: bars.map((bar) => barElement(bar, 'barStyle', '-content')),
  }),
  dropSystemScrim: () => themeItem('android:enforceNavigationBarContrast'),
};

const EXPO_FLAVOUR: Flavour = {
  edgeToEdge: 'Expo draws edge to edge by itself from SDK 54.',
  traps: {
    status:
      '"auto", which is the default, follows the system\'s colour scheme and not what is behind the bar.',
    navigation:
      'The button shade needs SDK 56, and enforceContrast: false in the expo-navigation-bar plugin.',
  },
  render: (bars) => ({
    native: null,
    packages: bars.map(({ name }) => imports(`expo-${name}-bar`, `${capitalized(name)}Bar`)),
    elements: bars.map((bar) => barElement(bar, 'style')),
  }),
  dropSystemScrim: () =>
    snippet(
      'typescript',
      "// app.config.ts\nexport default {\n  plugins: [\n    ['expo-navigation-bar', { enforceContrast: false }],\n  ],\n};",
      'The buttons then sit on your own colour, so set their shade for each theme.',
    ),
};

const SYSTEM_BARS: Flavour = {
  edgeToEdge: 'The Android theme must inherit from Theme.EdgeToEdge.',
  traps: {
    status: "Remove React Native's own StatusBar, which competes with this.",
    navigation:
      'The button shade does nothing until the theme sets enforceNavigationBarContrast (no android: prefix) to false.',
  },
  dropSystemScrim: () => themeItem('enforceNavigationBarContrast'),
  render(bars) {
    const perBar = (prop: string, valueOf: (bar: BarProps) => string | false | undefined) => {
      const entries = bars.flatMap((bar) => (valueOf(bar) ? `${bar.name}Bar: ${String(valueOf(bar))}` : []));
      const line = `${prop}={{ ${entries.join(', ')} }}`;
      if (entries.length === 0) return null;
      return line.length <= 46 ? line : [`${prop}={{`, entries.map((entry) => `  ${entry},`), '}}'];
    };
    const style = perBar('style', ({ icons }) => isSet(icons) && shadeExpression(icons));
    const hidden = perBar('hidden', ({ visible }) => visible !== undefined && String(!visible));
    return {
      native: null,
      packages: bars.length > 0 && imports('react-native-edge-to-edge', 'SystemBars'),
      elements: bars.length > 0 ? [element('SystemBars', style, hidden)] : [],
    };
  },
};

function scrim({ sides, paint }: BarPlan): Source[] {
  return sides.map((side) => {
    const across = side === 'top' || side === 'bottom';
    return [
      '<View pointerEvents="none" style={{',
      `  position: 'absolute', ${across ? 'left: 0, right: 0' : 'top: 0, bottom: 0'},`,
      `  ${side}: 0, ${across ? 'height' : 'width'}: insets.${side},`,
      '  backgroundColor:',
      `    ${choice(DARK, paint, (color) => `'${color ?? TRANSPARENT}'`)},`,
      '}} />',
    ];
  });
}

/** A shade for one theme is mounted only in that theme. Unmounted, it gives way to the app's own. */
function elementsOf(flavour: Flavour, bars: readonly BarPlan[]) {
  const inBoth = ({ icons }: BarPlan) => icons.light !== undefined && icons.dark !== undefined;
  const unset = { light: undefined, dark: undefined };
  const always = bars
    .filter((bar) => inBoth(bar) || bar.visible !== undefined)
    .map((bar) => (inBoth(bar) ? bar : { ...bar, icons: unset }));
  const guarded = THEMES.flatMap((theme) => {
    const alone = bars
      .filter((bar) => !inBoth(bar) && bar.icons[theme])
      .map(({ name, icons }) => ({ name, icons: { light: icons[theme], dark: icons[theme] } }));
    const guard = `{${theme === 'dark' ? '' : '!'}${DARK} && (`;
    return flavour.render(alone).elements.map((each) => [guard, indent(2, each), ')}']);
  });
  return { elements: [...flavour.render(always).elements, ...guarded], isGuarded: guarded.length > 0 };
}

function component(flavour: Flavour, plan: Plan): Source {
  const bars = plan.bars.filter(({ icons, visible }) => isSet(icons) || visible !== undefined);
  const { native, packages } = flavour.render(bars);
  const { elements, isGuarded } = elementsOf(flavour, bars);
  const scrims = plan.bars.filter(({ paint }) => isSet(paint)).flatMap(scrim);
  const all = [...elements, ...scrims];
  const paints = scrims.length > 0;
  const theme = darkThemeOf(plan, uses(DARK, all));
  const tree = linesOf(all.length > 1 || isGuarded ? ['<>', indent(2, all), '</>'] : all);
  return (
    all.length > 0 &&
    paragraphs(
      [
        imports('react-native', native, theme.hook, paints && 'View'),
        packages,
        paints && imports(SAFE_AREA, 'useSafeAreaInsets'),
      ],
      [
        paints && '// Render it after the content.',
        theme.comment,
        `export function Bars(${theme.isProp ? `{ ${DARK} }: { ${DARK}: boolean }` : ''}) {`,
        theme.declaration,
        paints && '  const insets = useSafeAreaInsets();',
        tree.length === 1 && tree.join('').length < 46
          ? `  return ${tree.join('')};`
          : ['  return (', indent(4, tree), '  );'],
        '}',
      ],
    )
  );
}

function reactNativeRecipes(flavour: Flavour): Recipes {
  return {
    platform: 'both',
    lacks: [
      'statusColor',
      'navigationColor',
      'dividerColor',
      'statusContrastEnforced',
      'navigationContrastEnforced',
    ],
    shadeSticks: flavour.shadeSticks ?? [],
    rotationTrap: 'Keep this mounted in both orientations: a style that is set by a call can be lost.',
    style(plan) {
      return snippet(
        'typescript',
        component(flavour, plan),
        plan.edgeToEdge && flavour.edgeToEdge,
        plan.edgeToEdge === false && 'To stay clear of the bars, wrap the screen in a SafeAreaView.',
        plan.bars.map(({ name, icons }) => isSet(icons) && flavour.traps[name]),
        plan.platform !== 'android' && isSet(plan.status.icons) && IOS_27_TRAP,
        plan.bars.some(({ paint }) => isSet(paint)) && PROVIDER_TRAP,
      );
    },
    dropSystemScrim: flavour.dropSystemScrim,
    ...layoutRecipes(flavour.edgeToEdge),
  };
}

export const REACT_NATIVE = reactNativeRecipes(CORE);
export const REACT_NATIVE_EDGE_TO_EDGE = reactNativeRecipes(SYSTEM_BARS);
export const EXPO = reactNativeRecipes(EXPO_FLAVOUR);
