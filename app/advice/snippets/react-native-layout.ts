import type { Snippet } from '../../model/frameworks';
import type { Recipes } from './recipes';
import { capitalized, indent, paragraphs, snippet, type Source } from './source';

export const SAFE_AREA = 'react-native-safe-area-context';
export const PROVIDER_TRAP = 'The insets need a SafeAreaProvider at the root, and another inside each Modal.';
/** React Native does not report the gesture insets. This clears the widest that Android uses by default. */
const GESTURE_MARGIN_DP = 32;

export function imports(from: string, ...names: Source[]): Source {
  const list = indent(0, names).join(', ');
  const line = `import { ${list} } from '${from}';`;
  return list !== '' && (line.length > 55 ? line.replace(' from ', '\n  from ') : line);
}

function wrapper(native: string[], safeArea: string | null, element: Source, ...notes: Source[]): Snippet {
  return snippet(
    'typescript',
    paragraphs(
      [imports('react-native', native, 'type ViewProps'), imports(SAFE_AREA, safeArea)],
      [
        'export function Screen({ children }: ViewProps) {',
        safeArea === 'useSafeAreaInsets' && '  const insets = useSafeAreaInsets();',
        '  return (',
        indent(4, element),
        '  );',
        '}',
      ],
    ),
    notes,
    safeArea && PROVIDER_TRAP,
  );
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
    drawBehind: (color) =>
      wrapper(
        [],
        'SafeAreaView',
        around(
          'SafeAreaView',
          color ? `style={{\n  flex: 1,\n  backgroundColor: '${color}',\n}}` : 'style={{ flex: 1 }}',
        ),
        edgeToEdge,
      ),
    pad: (side) =>
      wrapper(
        ['View'],
        'useSafeAreaInsets',
        around('View', `style={{\n  flex: 1,\n  padding${capitalized(side)}: insets.${side},\n}}`),
        "React Native's own SafeAreaView is deprecated, and does nothing on Android.",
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
