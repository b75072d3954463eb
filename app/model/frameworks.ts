import * as z from 'zod';
import type { Platform } from './terms';

export const frameworkSchema = z.enum([
  'compose',
  'views-kotlin',
  'views-java',
  'views-xml',
  'flutter',
  'flutter-appbar',
  'flutter-systemchrome',
  'react-native',
  'react-native-edge-to-edge',
  'expo',
  'capacitor',
  'uikit',
  'swiftui',
]);
export type Framework = z.infer<typeof frameworkSchema>;

export type Language = 'kotlin' | 'java' | 'xml' | 'dart' | 'typescript' | 'css' | 'swift';

/** Code to paste, with the traps likely to undo it, a line each. */
export interface Snippet {
  readonly language: Language;
  readonly code: string;
  readonly notes: readonly string[];
}

export const FRAMEWORK_LABELS: Record<Framework, string> = {
  compose: 'Compose',
  'views-kotlin': 'Views (Kotlin)',
  'views-java': 'Views (Java)',
  'views-xml': 'Views (XML)',
  flutter: 'Flutter',
  'flutter-appbar': 'Flutter AppBar',
  'flutter-systemchrome': 'Flutter SystemChrome',
  'react-native': 'React Native',
  'react-native-edge-to-edge': 'RN edge-to-edge',
  expo: 'Expo',
  capacitor: 'Capacitor',
  uikit: 'UIKit',
  swiftui: 'SwiftUI',
};

const FOREIGN: Record<Platform, readonly Framework[]> = {
  android: ['uikit', 'swiftui'],
  ios: ['compose', 'views-kotlin', 'views-java', 'views-xml'],
  unknown: [],
};

export function frameworksFor(platform: Platform): Framework[] {
  return frameworkSchema.options.filter((framework) => !FOREIGN[platform].includes(framework));
}

/** The preferred framework if it suits the platform, or else its counterpart there. */
export function frameworkFor(platform: Platform, preferred: Framework | null): Framework {
  if (preferred && !FOREIGN[platform].includes(preferred)) return preferred;
  if (platform === 'ios') return preferred?.startsWith('views') ? 'uikit' : 'swiftui';
  return preferred === 'uikit' ? 'views-kotlin' : 'compose';
}
