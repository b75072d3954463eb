import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { expect, it, onTestFinished } from 'vitest';
import { ANDROID, filesIn, writeProject } from '#test/companion/install/projects';
import { saveDemoPicture } from '#test/support/demo-pictures';
import { scratchFolder } from '#test/support/folders';
import { ROOT, startCli, startServe, WITHOUT_ADB } from '#test/support/programs';
import { installInto, npm, packInto } from './install';

const SOURCES = {
  'npm pack': packInto,
  'a git URL': () => `git+${pathToFileURL(ROOT).href.replace(/\/$/, '')}`,
};

it.each(Object.keys(SOURCES))(
  'runs check, watch, mcp, companion add and serve when installed from %s',
  async (source) => {
    const cwd = scratchFolder();
    const cli = installInto(cwd, SOURCES[source](cwd));
    expect(npm(cwd, 'exec', '--no', '--', 'edgewise', '--version')).toMatch(/^\d+\.\d+\.\d+/);

    const variables = { ...WITHOUT_ADB, EDGEWISE_HOME: join(cwd, 'home') };
    await saveDemoPicture(join(cwd, 'бледный.png'));
    const checked = await startCli(
      ['check', 'бледный.png', '--device', 'demo', '--out', 'report.pdf'],
      variables,
      { cwd, cli },
    ).done;
    // Progress shows only if the report takes over a second.
    expect(checked.stderr.replace(/^\[\d+\/\d+\] .*\n/gm, '')).toBe('Wrote report.pdf\n');
    expect(checked.code).toBe(1);
    expect(readFileSync(join(cwd, 'report.pdf'), 'latin1')).toMatch(/^%PDF-/);

    const done = join(cwd, 'done');
    const untilDone = `setInterval(() => require('fs').existsSync(process.argv[1]) && process.exit(), 50)`;
    const watching = startCli(
      ['watch', '--device', 'demo', '--', process.execPath, '-e', untilDone, done],
      variables,
      { cwd, cli },
    );
    onTestFinished(() => void watching.child.kill());
    await expect.poll(() => watching.output.stderr).toMatch(/edgewise: .*: /);
    writeFileSync(done, '');
    expect(await watching.done).toMatchObject({ code: 1, stdout: expect.stringContaining('1.1:1') });

    const client = new Client({ name: 'test', version: '1' });
    const env = { ...process.env, ...variables };
    await client.connect(
      new StdioClientTransport({ command: process.execPath, args: [cli, 'mcp'], cwd, env }),
    );
    onTestFinished(() => client.close());
    const { content } = await client.callTool({
      name: 'check',
      arguments: { files: [join(cwd, 'бледный.png')] },
    });
    expect(content[0].text).toContain('1.1:1');

    const app = writeProject(ANDROID);
    expect(await startCli(['companion', 'add'], variables, { cwd: app, cli }).done).toMatchObject({
      code: 0,
    });
    expect(filesIn(app)).toHaveProperty(['edgewise-companion/src/main/AndroidManifest.xml']);

    const server = await startServe(variables, cli);
    onTestFinished(() => server.stop());
    const [, script] = /src="([^"]+\.js)"/.exec(await (await fetch(server.url)).text());
    expect((await fetch(new URL(script, server.url))).status).toBe(200);
  },
);
