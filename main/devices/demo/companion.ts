import { Duplex } from 'node:stream';
import {
  fromDesktopSchema,
  PROTOCOL_VERSION,
  type Capabilities,
  type FromCompanion,
} from '#app/protocol/messages';
import { STYLE_FIELDS, type Style, type StyleField } from '#app/model/style';
import { API_LEVEL, APP_ID } from './state';

const NO_COLORS = 'Android 15 ignores bar colours for an app that targets it. Use a scrim.';
const UNSUPPORTED: Partial<Record<string, string>> = {
  statusColor: NO_COLORS,
  navigationColor: NO_COLORS,
  dividerColor: NO_COLORS,
  statusContrastEnforced: 'The demo phone draws no system scrim behind its status bar.',
  edgeToEdge: 'Android 15 enforces edge-to-edge for an app that targets it.',
} satisfies Partial<Record<StyleField, string>>;

const capabilities: Capabilities = Object.fromEntries(
  STYLE_FIELDS.map((field) => [field, { supported: !UNSUPPORTED[field], reason: UNSUPPORTED[field] }]),
);

/** The companion inside the demo app. It speaks the real protocol, over a stream in memory. */
export function openDemoCompanion(setStyle: (style: Style) => void): Duplex {
  const send = (message: FromCompanion) => stream.push(`${JSON.stringify(message)}\n`);

  function answer(line: string): void {
    const message = fromDesktopSchema.parse(JSON.parse(line));
    if (message.type !== 'apply' && message.type !== 'reset') return;
    const asked = Object.entries(message.type === 'apply' ? message.style : {});
    const style: Style = Object.fromEntries(asked.filter(([field]) => !UNSUPPORTED[field]));
    const resultOf = (reason: string | undefined) =>
      ({ status: reason ? 'unsupported' : 'applied', reason }) as const;
    setStyle(style);
    const fields = Object.fromEntries(asked.map(([field]) => [field, resultOf(UNSUPPORTED[field])]));
    send({ type: 'state', id: message.id, style, fields });
  }

  const stream = new Duplex({
    read: () => undefined,
    // The desktop writes whole lines, one at a time.
    write(line: Buffer, _encoding, done) {
      answer(line.toString());
      done();
    },
    destroy(error, done) {
      setStyle({});
      done(error);
    },
  });
  send({
    type: 'hello',
    protocol: PROTOCOL_VERSION,
    app: { id: APP_ID, name: 'Fernway (demo)' },
    framework: 'android',
    platform: 'android',
    apiLevel: API_LEVEL,
    targetSdk: API_LEVEL,
    capabilities,
  });
  return stream;
}
