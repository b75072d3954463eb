import type { Snippet } from '../../model/frameworks';
import type { Recipes, Target } from './recipes';
import { capitalized, indent, paragraphs, snippet, uses, type Source } from './source';
import { choice, isSet } from './themed';

export const SAFE_AREA = 'react-native-safe-area-context';
export const PROVIDER_TRAP = 'The insets need a SafeAreaProvider at the root, and another inside each Modal.';
/** React Native does not report the gesture insets. This clears the widest that Android uses by default. */
const GESTURE_MARGIN_DP = 32;

export function imports(from: string, ...names: Source[]): Source {
  const list = indent(0, names).join(', ');
  const line = `import { ${list} } from '${from}';`;
  return list !== '' && (line.length > 55 ? line.replace(' from ', '\n  from ') : line);
}

export const DARK = 'dark';

/** Where `dark` comes from: the system, if the app was seen to follow it, and else the app's own state. */
export function darkThemeOf({ followsSystem }: Target, isNeeded: boolean) {
  const [asksSystem, isProp] = [isNeeded && followsSystem, isNeeded && !followsSystem];
  return {
    isProp,
    hook: asksSystem && 'useColorScheme',
    declaration: asksSystem && `  const ${DARK} = useColorScheme() === 'dark';`,
    comment: isProp && "// Pass your own theme's state, as useTheme().dark.",
  };
}

function screen(native: string[], safeArea: string | null, element: Source, target?: Target): Source {
  const theme = target && darkThemeOf(target, uses(DARK, element));
  return paragraphs(
    [imports('react-native', native, theme?.hook, 'type ViewProps'), imports(SAFE_AREA, safeArea)],
    [
      theme?.comment,
      theme?.isProp
        ? `export function Screen(\n  { children, ${DARK} }: ViewProps & { ${DARK}: boolean },\n) {`
        : 'export function Screen({ children }: ViewProps) {',
      theme?.declaration,
      safeArea === 'useSafeAreaInsets' && '  const insets = useSafeAreaInsets();',
      '  return (',
      indent(4, element),
      '  );',
      '}',
    ],
  );
}

function wrapper(native: string[], safeArea: string | null, element: Source, ...notes: Source[]): Snippet {
  return snippet('typescript', screen(native, safeArea, element), notes, safeArea && PROVIDER_TRAP);
}

const around = (tag: string, ...props: Source[]): Source => [
  `<${tag}`,
  indent(2, props),
  '>',
  '  {children}',
  `</${tag}>`,
];

/** Insets are the same in all three flavours of React Native. `edgeToEdge` says how one turns that on. */
export function layoutRecipes(edgeToEdge: string) {
  return {
    drawBehind(color, target) {
      const background = choice(DARK, color, (each) => (each ? `'${each}'` : 'undefined'));
      const style = isSet(color)
        ? `style={{\n  flex: 1,\n  backgroundColor:\n    ${background},\n}}`
        : 'style={{ flex: 1 }}';
      return snippet(
        'typescript',
        screen([], 'SafeAreaView', around('SafeAreaView', style), target),
        edgeToEdge,
        PROVIDER_TRAP,
      );
    },
    pad: (sides) =>
      wrapper(
        ['View'],
        'useSafeAreaInsets',
        around(
          'View',
          'style={{',
          '  flex: 1,',
          sides.map((side) => `  padding${capitalized(side)}: insets.${side},`),
          '}}',
        ),
        "React Native's own SafeAreaView is deprecated, and does nothing on Android.",
      ),
    padOnce: (side) =>
      wrapper(
        [],
        'SafeAreaView',
        around(
          'SafeAreaView',
          `edges={['left', 'right', '${side === 'top' ? 'bottom' : 'top'}']}`,
          'style={{ flex: 1 }}',
        ),
        "A navigator's header and tab bar pad themselves, so leave their edge out.",
      ),
    padList: () =>
      wrapper(
        ['ScrollView'],
        'useSafeAreaInsets',
        around(
          'ScrollView',
          'contentContainerStyle={{\n  paddingTop: insets.top,\n  paddingBottom: insets.bottom,\n}}',
        ),
        'A FlatList takes the same prop.',
      ),
    avoidGestures: (side) =>
      wrapper(
        ['View'],
        'useSafeAreaInsets',
        around('View', `style={{\n  padding${capitalized(side)}: insets.${side} + ${GESTURE_MARGIN_DP},\n}}`),
        'React Native does not report the gesture insets, so this adds a fixed margin.',
      ),
    avoidKeyboard: () =>
      wrapper(
        ['KeyboardAvoidingView'],
        null,
        around('KeyboardAvoidingView', 'behavior="padding"', 'style={{ flex: 1 }}'),
        'Edge to edge, Android needs the behavior prop too: adjustResize no longer shrinks the root.',
      ),
  } satisfies Partial<Recipes>;
}
