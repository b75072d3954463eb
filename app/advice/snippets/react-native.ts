import type { Shade } from '../../model/terms';
import { imports, layoutRecipes, PROVIDER_TRAP, SAFE_AREA } from './react-native-layout';
import type { BarPlan, Recipes } from './recipes';
import { capitalized, indent, linesOf, paragraphs, snippet, type Source } from './source';

interface BarProps {
  readonly name: BarPlan['name'];
  /** `theme`: the opposite of the colour scheme, for which the component has `dark` in scope. */
  readonly icons: Shade | 'theme' | undefined;
  readonly visible?: boolean | undefined;
}

/** One library's components for the bars. */
interface Flavour {
  readonly edgeToEdge: string;
  readonly traps: Record<BarPlan['name'], string>;
  /** What to import from react-native, the other imports, and the elements. */
  render(bars: readonly BarProps[]): { native: Source; packages: Source; elements: Source[] };
}

const shadeExpression = (icons: Shade | 'theme', suffix = '') =>
  icons === 'theme' ? `dark ? 'light${suffix}' : 'dark${suffix}'` : `'${icons}${suffix}'`;

function element(tag: string, ...props: Source[]): Source {
  const line = `<${tag} ${linesOf(props).join(' ')} />`;
  return line.length <= 48 ? line : [`<${tag}`, indent(2, props), '/>'];
}

function barElement({ name, icons, visible }: BarProps, prop: string, suffix?: string): Source {
  const shade = icons && shadeExpression(icons, suffix);
  return element(
    `${capitalized(name)}Bar`,
    shade && `${prop}=${icons === 'theme' ? `{${shade}}` : shade.replaceAll("'", '"')}`,
    visible !== undefined && `hidden={${String(!visible)}}`,
  );
}

const CORE: Flavour = {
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
};

const EXPO_FLAVOUR: Flavour = {
  edgeToEdge: 'Expo draws edge to edge by itself from SDK 54.',
  traps: {
    status: '"auto" follows the colour scheme, not what is behind the bar.',
    navigation:
      'The button shade needs SDK 56, and enforceContrast: false in the expo-navigation-bar plugin.',
  },
  render: (bars) => ({
    native: null,
    packages: bars.map(({ name }) => imports(`expo-${name}-bar`, `${capitalized(name)}Bar`)),
    elements: bars.map((bar) => barElement(bar, 'style')),
  }),
};

const SYSTEM_BARS: Flavour = {
  edgeToEdge: 'The Android theme must inherit from Theme.EdgeToEdge.',
  traps: {
    status: "Remove React Native's own StatusBar, which competes with this.",
    navigation:
      'The button shade does nothing until the theme sets enforceNavigationBarContrast (no android: prefix) to false.',
  },
  render(bars) {
    const perBar = (prop: string, valueOf: (bar: BarProps) => string | false | undefined) => {
      const entries = bars.flatMap((bar) => (valueOf(bar) ? `${bar.name}Bar: ${String(valueOf(bar))}` : []));
      const line = `${prop}={{ ${entries.join(', ')} }}`;
      if (entries.length === 0) return null;
      return line.length <= 46 ? line : [`${prop}={{`, entries.map((entry) => `  ${entry},`), '}}'];
    };
    const style = perBar('style', ({ icons }) => icons && shadeExpression(icons));
    const hidden = perBar('hidden', ({ visible }) => visible !== undefined && String(!visible));
    return {
      native: null,
      packages: bars.length > 0 && imports('react-native-edge-to-edge', 'SystemBars'),
      elements: bars.length > 0 ? [element('SystemBars', style, hidden)] : [],
    };
  },
};

function scrim({ side, paint }: BarPlan): Source {
  return [
    '<View pointerEvents="none" style={{',
    "  position: 'absolute', left: 0, right: 0,",
    `  ${side}: 0, height: insets.${side},`,
    `  backgroundColor: '${paint ?? ''}',`,
    '}} />',
  ];
}

function component(flavour: Flavour, bars: readonly BarProps[], painted: readonly BarPlan[]): Source {
  const { native, packages, elements } = flavour.render(bars);
  const all = [...elements, ...painted.map(scrim)];
  const paints = painted.length > 0;
  const themed = bars.some(({ icons }) => icons === 'theme');
  const tree = linesOf(all.length > 1 ? ['<>', indent(2, all), '</>'] : all);
  return (
    all.length > 0 &&
    paragraphs(
      [
        imports('react-native', native, themed && 'useColorScheme', paints && 'View'),
        packages,
        paints && imports(SAFE_AREA, 'useSafeAreaInsets'),
      ],
      [
        paints && '// Render it after the content.',
        'export function Bars() {',
        themed && "  const dark = useColorScheme() === 'dark';",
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
    rotationTrap: 'Keep this mounted in both orientations: a style that is set by a call can be lost.',
    style(plan) {
      const bars = plan.bars.filter(({ icons, visible }) => icons !== undefined || visible !== undefined);
      const painted = plan.bars.filter(({ paint }) => paint);
      return snippet(
        'typescript',
        component(flavour, bars, painted),
        plan.edgeToEdge && flavour.edgeToEdge,
        plan.edgeToEdge === false && 'To stay clear of the bars, wrap the screen in a SafeAreaView.',
        bars.map(({ name, icons }) => icons && flavour.traps[name]),
        painted.length > 0 && PROVIDER_TRAP,
      );
    },
    followTheme(bar) {
      const name = bar === 'statusBar' ? 'status' : 'navigation';
      return snippet(
        'typescript',
        component(flavour, [{ name, icons: 'theme' }], []),
        'If the app has a theme setting of its own, take dark from that.',
        name === 'navigation' && flavour.traps.navigation,
      );
    },
    ...layoutRecipes(flavour.edgeToEdge),
  };
}

export const REACT_NATIVE = reactNativeRecipes(CORE);
export const REACT_NATIVE_EDGE_TO_EDGE = reactNativeRecipes(SYSTEM_BARS);
export const EXPO = reactNativeRecipes(EXPO_FLAVOUR);
