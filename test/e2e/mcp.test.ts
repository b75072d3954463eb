import { join } from 'node:path';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import sharp from 'sharp';
import { expect, it, onTestFinished } from 'vitest';
import { saveDemoPicture } from '#test/support/demo-pictures';
import { scratchFolder } from '#test/support/folders';
import { describeWith } from '#test/support/needs';
import { CLI, WITHOUT_ADB } from '#test/support/programs';
import { ADB_NEEDS } from '#test/support/window';
import { withPhone } from '#test/support/with-phone';

async function connect(variables: Record<string, string>) {
  const client = new Client({ name: 'test', version: '1' });
  const env = { ...process.env, ANDROID_SERIAL: '', ...variables, EDGEWISE_HOME: scratchFolder() };
  await client.connect(
    new StdioClientTransport({ command: process.execPath, args: [CLI, 'mcp'], env, stderr: 'ignore' }),
  );
  onTestFinished(() => client.close());
  async function call(name: string, args = {}) {
    const { content, isError } = await client.callTool({ name, arguments: args });
    return { text: content[0].text, image: content[1], isError };
  }
  return { client, call };
}

it('serves four tools, whose results are short and carry causes, code and a picture', async () => {
  const { client, call } = await connect(WITHOUT_ADB);
  expect((await client.listTools()).tools.map(({ name }) => name)).toEqual([
    'devices',
    'check',
    'sweep',
    'push',
  ]);
  expect(JSON.parse((await call('devices')).text).devices).toMatchObject([{ id: 'demo' }]);

  const swept = await call('sweep', { device: 'demo', framework: 'flutter' });
  expect(swept.text).toMatch(/^1 problem.*fixed-shade.*SystemUiOverlayStyle/s);
  expect(swept.text.length).toBeLessThan(4000);
  const picture = Buffer.from(swept.image.data, 'base64');
  expect(await sharp(picture).metadata()).toMatchObject({ format: 'png', width: 480 });
  expect(picture.length).toBeLessThan(30_000);

  const files = [await saveDemoPicture(join(scratchFolder(), 'saved.png'), { scene: 'Saved' })];
  expect(await call('check', { files })).toMatchObject({
    isError: false,
    text: expect.stringMatching(/^No problems.*Not checked/s),
  });
  expect((await call('push', { device: 'demo' })).text).toMatch(/Test style +5\.\d:1/);
  expect((await call('check', { device: 'demo' })).text).toMatch(/^1 problem/);
  expect(await call('check', { device: 'nothing' })).toMatchObject({
    isError: true,
    text: expect.stringContaining('nothing'),
  });
});

describeWith(ADB_NEEDS, 'a client that goes away in mid-sweep', () => {
  it('leaves the phone as it was', async () => {
    const { phone, variables } = await withPhone({ nightMode: 'auto' });
    const before = structuredClone(phone.state.settings);
    const { client, call } = await connect(variables);
    const sweeping = call('sweep', { themes: ['dark', 'light'], navigation: ['buttons', 'gesture'] }).catch(
      () => null,
    );
    await expect.poll(() => phone.state.nightMode).toBe('yes');
    // Only the pipe closes. `close` would also kill the server after a few seconds, which a busy machine may need.
    client.transport._process.stdin.end();
    await sweeping;
    await expect
      .poll(() => [phone.state.nightMode, phone.view.navigation, phone.state.settings])
      .toEqual(['auto', 'gesture', before]);
  });
});
