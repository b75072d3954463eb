import type { Snippet } from '../model/frameworks';

export type CompanionKind = 'android' | 'react-native' | 'flutter';

const CHECKOUT = 'Change ../edgewise to where you cloned Edgewise.';

/** The companions are in no registry, where their names could be a stranger's, so every line points at a checkout. */
export const COMPANION_SETUP: Record<
  CompanionKind,
  { label: string; steps: readonly (Snippet & { title: string })[] }
> = {
  android: {
    label: 'Android',
    steps: [
      {
        title: 'settings.gradle.kts',
        language: 'kotlin',
        code: 'include(":edgewise")\nproject(":edgewise").projectDir =\n    file("../edgewise/companion/android/library")',
        notes: [CHECKOUT],
      },
      {
        title: 'app/build.gradle.kts',
        language: 'kotlin',
        code: 'dependencies {\n    debugImplementation(project(":edgewise"))\n}',
        notes: ['It starts with the debug app, in Views or Compose. Release builds do not contain it.'],
      },
    ],
  },
  'react-native': {
    label: 'React Native',
    steps: [
      {
        title: 'package.json',
        language: 'typescript',
        code: '"devDependencies": {\n  "edgewise-companion":\n    "file:../edgewise/companion/react-native"\n}',
        notes: [
          CHECKOUT,
          'With npm, put install-links=true in .npmrc first: Metro needs a copy, not a link.',
        ],
      },
      {
        title: 'App.tsx',
        language: 'typescript',
        code: "import 'edgewise-companion';",
        notes: ['With Expo Router, put it in app/_layout.tsx. It does nothing in a release build.'],
      },
    ],
  },
  flutter: {
    label: 'Flutter',
    steps: [
      {
        title: 'pubspec.yaml',
        language: 'dart',
        code: 'dependencies:\n  edgewise:\n    path: ../edgewise/companion/flutter',
        notes: [CHECKOUT],
      },
      {
        title: 'lib/main.dart',
        language: 'dart',
        code: "import 'package:edgewise/edgewise.dart';\n\nvoid main() {\n  runApp(withEdgewise(const MyApp()));\n}",
        notes: ['In profile and release builds it returns your app untouched.'],
      },
    ],
  },
};
