import { readFileSync } from 'node:fs';
import type { Style } from '#app/model/style';

interface Fixture {
  name: string;
  /** Text goes as it is, `repeat` times over. Anything else goes as JSON. */
  send: unknown;
  repeat?: number;
}

export const fixtures = JSON.parse(
  readFileSync(new URL('../../companion/fixtures/protocol.json', import.meta.url), 'utf8'),
) as {
  styleFields: string[];
  fullStyle: Style;
  toCompanion: (Fixture & {
    answer: { type: string; code?: string; style?: object } | null;
    closes?: true;
  })[];
  toDesktop: (Fixture & { outcome: string })[];
};

export const textOf = ({ send, repeat = 1 }: Fixture): string =>
  (typeof send === 'string' ? send : JSON.stringify(send)).repeat(repeat);
