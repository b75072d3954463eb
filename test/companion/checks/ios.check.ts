import { execFileSync, spawn } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { beforeAll, expect, it, onTestFinished } from 'vitest';
import { parseFromCompanion } from '#app/protocol/messages';
import { carryOut } from '#main/companion/install/carry-out';
import { planAdding } from '#main/companion/install/plan';
import { describeWith, inDebian13, findTool } from '#test/support/needs';
import { IOS, writeProject } from '../install/projects';
import { startDesktop } from './desktop';
import { itAnswersAsTheProtocolSays, itKeepsDialling, nextOf, runHost, type Talk } from './dialling';

const SOURCES = 'companion/ios/Sources/Edgewise';
const HOST = resolve('.cache/ios-host');
const withSwift = findTool('swiftc') ? [] : inDebian13;
const host = () => [...withSwift, HOST];

function run(...command: string[]): void {
  const [program, ...args] = [...withSwift, ...command];
  execFileSync(program, args, { stdio: 'inherit' });
}

/** Foundation's WebSocket on Linux hands over a long message in pieces, so the fixtures go round it. */
function talkOverPipes(): Talk {
  const [command, ...args] = host();
  const child = spawn(command, args, { stdio: ['pipe', 'pipe', 'inherit'] });
  onTestFinished(() => void child.kill());
  const heard = [];
  createInterface(child.stdout).on('line', (line) =>
    heard.push(line === '"closed"' ? 'closed' : parseFromCompanion(line)),
  );
  return { next: nextOf(heard), send: (text) => void child.stdin.write(`${text}\n`) };
}

describeWith({ swift: withSwift }, "the iOS companion's plain Foundation", () => {
  beforeAll(() => {
    mkdirSync('.cache', { recursive: true });
    const sources = [
      ...readdirSync(SOURCES).map((name) => join(SOURCES, name)),
      'companion/ios/test/Host.swift',
    ];
    run(
      'swiftc',
      '-DDEBUG',
      '-swift-version',
      '6',
      '-warnings-as-errors',
      '-parse-as-library',
      ...sources,
      '-o',
      HOST,
    );
  });

  itAnswersAsTheProtocolSays(talkOverPipes);
  itKeepsDialling(host, {});

  it('names its simulator, shows a scrim, and says when Info.plist is in the way', async () => {
    const desktop = await startDesktop();
    const app = runHost(host(), desktop.port, { SIMULATOR_UDID: 'A-1', LEGACY_PLIST: '1' });
    const link = await desktop.nextLink();
    expect(link.hello).toMatchObject({ framework: 'ios', platform: 'ios', deviceId: 'A-1' });
    const { fields } = await link.apply({
      statusIcons: 'dark',
      statusScrim: { color: '#ff3300', alpha: 0.5 },
    });
    expect(fields?.statusIcons).toEqual({
      status: 'unsupported',
      reason: expect.stringContaining('Info.plist'),
    });
    await app.shows({ statusScrim: [1, 0.2, 0, 0.5] });
  });

  it('builds as the package that an app is given, and is empty in a release build', async () => {
    const root = writeProject(IOS);
    await carryOut(planAdding(root));
    const folder = join(root, 'edgewise-companion');
    const built = (configuration: string) => {
      run('swift', 'build', '--package-path', folder, '-c', configuration);
      const objects = join(folder, '.build', configuration, 'Edgewise.build');
      const names = readdirSync(objects).filter((name) => name.endsWith('.o'));
      expect(names).toContain('Dialler.swift.o');
      return names.map((name) => readFileSync(join(objects, name), 'latin1')).join();
    };
    expect(built('debug').includes('127.0.0.1')).toBe(true);
    expect(/127\.0\.0\.1|statusIcons/.test(built('release'))).toBe(false);
  });
});
