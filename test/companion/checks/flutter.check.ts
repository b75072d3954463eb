import { it } from 'vitest';
import { describeWith, findTool } from '#test/support/needs';
import { startDesktop } from './desktop';
import { itAnswersAsTheProtocolSays, itKeepsDialling, runHost, talkOverSocket } from './dialling';

const dart = process.env.EDGEWISE_DART ?? findTool('dart');
const host = () => [dart, '--disable-dart-dev', 'companion/flutter/test/host.dart'];
const OWN = { statusIcons: 'light', navigationIcons: 'dark', statusScrim: null };

describeWith({ dart }, "the Flutter companion's plain Dart", () => {
  itAnswersAsTheProtocolSays(() => talkOverSocket(host()));
  itKeepsDialling(host, OWN);

  it("paints a scrim no lighter than asked, and undoes a field that the app never set to Flutter's default", async () => {
    const desktop = await startDesktop();
    const app = runHost(host(), desktop.port);
    const link = await desktop.nextLink();
    await link.apply({ navigationColor: '#ffffff', statusScrim: { color: '#123456', alpha: 0.42 } });
    await app.shows({ ...OWN, navigationColor: '#ffffff', statusScrim: 0x6c123456 });
    await link.reset();
    await app.shows({ ...OWN, navigationColor: '#000000' });
  });
});
