import { posix } from 'node:path';
import { below, FOLDER, type Kind } from '../kind';

const START = `#if DEBUG
import Edgewise
#endif

// In your App's init(), or in application(_:didFinishLaunchingWithOptions:)
#if DEBUG
startEdgewise()
#endif`;

/** An Xcode project is left to Xcode, which may have it open, or to the tool that generates it. */
export const ios: Kind = {
  sign: 'an Xcode project',
  files: {
    '.gitignore': '/.build\n/.swiftpm\n',
    ...below(
      '/ios/',
      import.meta.glob('../../../../companion/ios/{Package.swift,Sources/**/*}', {
        query: '?raw',
        import: 'default',
        eager: true,
      }),
    ),
  },
  find: (project) =>
    ['.', 'ios', 'iosApp', 'ios/App'].find(
      (base) =>
        project.folders(base).some((name) => /\.(xcodeproj|xcworkspace)$/.test(name)) ||
        project.firstOf(posix.join(base, 'Project.swift')),
    ),
  wiring: (_, base) => ({
    hooks: [],
    afterAdding: [
      {
        text: `In Xcode, choose File > Add Package Dependencies > Add Local, pick ${posix.join(base, FOLDER)}, and add Edgewise to your app's target.`,
      },
      { text: 'Start it, then run the app in a simulator.', code: START },
    ],
    afterRemoving: [
      { text: 'In Xcode, remove the Edgewise package, its import and the call that starts it.' },
    ],
  }),
};
