import type { Framework } from '../../model/frameworks';

export interface PackageFacts {
  readonly targetSdk: number | null;
  readonly version?: string;
  readonly framework?: Framework;
}

/** Components that a framework adds to the manifest. Expo is React Native too, so it comes first. */
const TRACES: readonly (readonly [RegExp, Framework])[] = [
  [/\bexpo\.modules\.|\bhost\.exp\.exponent\b/, 'expo'],
  [/\bcom\.facebook\.react\.|\bcom\.reactnativecommunity\./, 'react-native'],
  [/\bio\.flutter\./, 'flutter'],
  [/\bcom\.(getcapacitor|capacitorjs)\./, 'capacitor'],
];

/** Reads `dumpsys package NAME`. */
export function parsePackageDump(dump: string): PackageFacts {
  const version = /\bversionName=([^\r\n]{1,60})/.exec(dump)?.[1]?.trim();
  // What follows lists other packages that this one can see.
  const [own = ''] = dump.split(/^Queries:/m);
  const framework = TRACES.find(([trace]) => trace.test(own))?.[1];
  return {
    targetSdk: Number(/\btargetSdk=(\d{1,6})/.exec(dump)?.[1]) || null,
    ...(version && version !== 'null' && { version }),
    ...(framework && { framework }),
  };
}

/** Reads `dumpsys webviewupdate`. */
export function parseWebViewVersion(dump: string): string | undefined {
  return /Current WebView package \(name, version\): \([\w.]+, (\d[\d.]{0,30})/.exec(dump)?.[1];
}
