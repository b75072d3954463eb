const { Platform, TurboModuleRegistry } = require('react-native');
const { keepDialling } = require('./dial');

const DESKTOP_URL = 'ws://127.0.0.1:8347';

/** JavaScript has no call for it, but the app gives its id to Metro when it asks for the bundle. */
function describeApp() {
  /** @type {{ getConstants(): { scriptURL?: string | null } } | null | undefined} */
  const sourceCode = TurboModuleRegistry.get('SourceCode');
  const id = /[?&]app=([\w.-]+)/.exec(sourceCode?.getConstants().scriptURL ?? '')?.[1];
  return id ? { id } : { id: 'unknown', name: 'React Native app' };
}

function startCompanion() {
  const open = () => new WebSocket(DESKTOP_URL);
  if (Platform.OS === 'android') {
    const bars = require('./android').androidBars(Platform.Version);
    keepDialling(open, { app: describeApp(), platform: 'android', apiLevel: Platform.Version }, bars);
  } else if (Platform.OS === 'ios') {
    const bars = require('./ios').iosBars(parseInt(Platform.Version, 10));
    keepDialling(open, { app: describeApp(), platform: 'ios' }, bars);
  }
}

module.exports = { startCompanion };
