import { UserError } from '#app/model/errors';
import { COMPANION_LABELS, type CompanionKind } from '#app/protocol/setup';
import type { Kind } from './kind';
import { android } from './kinds/android';
import { flutter } from './kinds/flutter';
import { ios } from './kinds/ios';
import { reactNative } from './kinds/react-native';
import type { Project } from './project';

export const KINDS: Record<CompanionKind, Kind> = { android, 'react-native': reactNative, flutter, ios };

/** React Native and Flutter projects hold native ones, whose companions they would overrule. */
const LIKELIEST_FIRST: CompanionKind[][] = [['flutter'], ['react-native'], ['android', 'ios']];

export interface Place {
  readonly kind: CompanionKind;
  /** The folder of its build files. */
  readonly base: string;
}

export function placesOf(project: Project, kinds: readonly CompanionKind[]): Place[] {
  return kinds.flatMap((kind) => {
    const base = KINDS[kind].find(project);
    return base === undefined ? [] : { kind, base };
  });
}

export function detect(project: Project, asked: CompanionKind | undefined): Place {
  for (const kinds of asked ? [[asked]] : LIKELIEST_FIRST) {
    const [place, another] = placesOf(project, kinds);
    if (another)
      throw new UserError(`${project.root} holds an Android app and an iOS app. Choose android or ios.`);
    if (place) return place;
  }
  const lack = asked
    ? `holds no ${COMPANION_LABELS[asked]} project: Edgewise looks for ${KINDS[asked].sign}`
    : 'holds no Android, React Native, Flutter or iOS project';
  throw new UserError(`${project.root} ${lack}. Nothing was written. Try again in your app's top folder.`);
}
