import { once } from 'node:events';
import { createServer } from 'node:http';
import { connect, type AddressInfo } from 'node:net';
import { chromium } from 'playwright-core';
import { expect, it, onTestFinished, vi } from 'vitest';
import { CompanionLink } from '#main/companion/link';
import { listenForCompanions } from '#main/companion/listener';
import { describeWith, findTool } from '#test/support/needs';
import { dialPeer, HELLO, listen } from './peers';

it('admits Dart, which sends no origin, and React Native, which sends the address it dialled', async () => {
  const onWire = vi.fn();
  const { port } = await listen(onWire);
  await dialPeer(port);
  await dialPeer(port, { origin: `http://127.0.0.1:${port}` });
  await dialPeer(port, { origin: 'http://127.0.0.1:8347/', headers: { host: '127.0.0.1:8347' } });
  expect(onWire).toHaveBeenCalledTimes(3);
});

it.each(['https://example.com', 'http://localhost:3000', 'http://127.0.0.1', 'null', 'file://'])(
  'refuses a page from %s',
  async (origin) => {
    const onWire = vi.fn();
    await expect(dialPeer((await listen(onWire)).port, { origin })).rejects.toThrow('401');
    expect(onWire).not.toHaveBeenCalled();
  },
);

it('refuses a page whose own name leads to the loopback', async () => {
  const { port } = await listen();
  const host = `page.example:${port}`;
  await expect(dialPeer(port, { origin: `http://${host}`, headers: { host } })).rejects.toThrow('401');
});

it('holds at most 16 connections', async () => {
  const { port } = await listen();
  for (let count = 0; count < 16; count++) await dialPeer(port);
  await expect(dialPeer(port)).rejects.toThrow('401');
});

it('takes no more calls once closed', async () => {
  const listener = await listenForCompanions(0, vi.fn());
  await listener.close();
  await expect(dialPeer(listener.port)).rejects.toThrow('ECONNREFUSED');
});

it('explains a taken port', async () => {
  const { port } = await listen();
  await expect(listenForCompanions(port, vi.fn())).rejects.toThrow(`Port ${port} is taken`);
});

it('closes even while a client has connected and said nothing', async () => {
  const listener = await listenForCompanions(0, vi.fn());
  const idle = connect(listener.port, '127.0.0.1')
    .on('error', () => undefined)
    .resume();
  await dialPeer(listener.port);
  await Promise.all([listener.close(), new Promise((resolve) => idle.once('close', resolve))]);
  expect((await listen(undefined, listener.port)).port).toBe(listener.port);
});

it('lets go of a frozen app, which never agrees to close', async () => {
  const links: Promise<CompanionLink>[] = [];
  const peer = await dialPeer((await listen((wire) => links.push(CompanionLink.open(wire)))).port);
  peer.send(HELLO);
  const link = await links[0]!;
  peer.socket.pause();
  link.close();
  expect(await link.closed).toBeNull();
});

const executablePath = findTool('chromium', 'chromium-browser', 'google-chrome');

describeWith({ chromium: executablePath }, 'in a real browser', () => {
  it("a page cannot connect, and none can be loaded from the listener's own origin", async () => {
    const onWire = vi.fn();
    const { port } = await listen(onWire);
    const site = createServer((_, response) => response.end('A page')).listen(0, '127.0.0.1');
    await once(site, 'listening');
    const browser = await chromium.launch({ executablePath, args: ['--disable-quic'] });
    onTestFinished(async () => {
      await browser.close();
      site.close();
    });
    const page = await browser.newPage();
    const dialFromPage = () =>
      page.evaluate(
        (url) =>
          new Promise((resolve) => {
            const socket = new WebSocket(url);
            socket.onopen = socket.onerror = (event) => resolve(event.type);
          }),
        `ws://127.0.0.1:${port}`,
      );

    await page.goto(`http://127.0.0.1:${(site.address() as AddressInfo).port}`);
    expect(await dialFromPage()).toBe('error');
    await expect(page.goto(`http://127.0.0.1:${port}`)).rejects.toThrow('net::ERR_');
    expect(onWire).not.toHaveBeenCalled();
  });
});
