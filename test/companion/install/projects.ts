import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { CompanionKind } from '#app/protocol/setup';
import { scratchFolder } from '#test/support/folders';

export type Files = Record<string, string>;

export const ANDROID: Files = {
  'settings.gradle.kts': 'rootProject.name = "Shop"\ninclude(":app")\n',
  'build.gradle.kts': 'plugins {\n    alias(libs.plugins.android.application) apply false\n}\n',
  'app/build.gradle.kts': `plugins {
    alias(libs.plugins.android.application)
}

dependencies {
    implementation(libs.androidx.core.ktx)
}
`,
};

export const FLUTTER: Files = {
  'pubspec.yaml': 'name: shop\n\ndependencies:\n  flutter:\n    sdk: flutter\n',
  'lib/main.dart': "import 'package:flutter/material.dart';\n\nvoid main() {\n  runApp(const MyApp());\n}\n",
};

export const REACT_NATIVE: Files = {
  'package.json': JSON.stringify({ dependencies: { 'react-native': '0.81.0' } }),
  'index.js': "import { AppRegistry } from 'react-native';\nimport App from './App';\n\nregister(App);\n",
};

export const IOS: Files = { 'Shop.xcodeproj/project.pbxproj': '// !$*UTF8*$!\n{}\n' };

export const PROJECTS: Record<CompanionKind, Files> = {
  android: ANDROID,
  'react-native': REACT_NATIVE,
  flutter: FLUTTER,
  ios: IOS,
};

export const inside = (folder: string, files: Files): Files =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text]));

/** A byte to a character, here and in `filesIn`. */
export function writeProject(files: Files, root = scratchFolder()): string {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text, 'latin1');
  }
  return root;
}

export const filesIn = (root: string): Files =>
  Object.fromEntries(
    readdirSync(root, { recursive: true, encoding: 'utf8' })
      .filter((path) => statSync(join(root, path)).isFile())
      .map((path) => [path.replaceAll('\\', '/'), readFileSync(join(root, path), 'latin1')]),
  );
