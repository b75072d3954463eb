import { execFile, spawn, type ChildProcess } from 'node:child_process';
import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { connect, createServer, type Server } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { StandInPhone, type PhoneOptions } from './phone';

export type AdbServer = Awaited<ReturnType<typeof startAdbServer>>;

/** Below every system's range for outgoing connections and `listen(0)`, which could take the port meanwhile. */
const PORTS = { first: 20_000, count: 6000 };
const reservations = new Map<number, Server>();

async function hold(port: number): Promise<Server | null> {
  const server = createServer().listen(port, '127.0.0.1').unref();
  return once(server, 'listening').then(
    () => server,
    () => null,
  );
}

/** A free port that stays ours while no server is on it: its twin is held, and every other test asks for that first. */
export async function freePort(): Promise<number> {
  for (;;) {
    const port = PORTS.first + randomInt(PORTS.count);
    const twin = await hold(port + PORTS.count);
    const probe = twin && (await hold(port));
    if (twin && probe) {
      await new Promise((resolve) => probe.close(resolve));
      reservations.set(port, twin);
      return port;
    }
    twin?.close();
  }
}

async function isListening(port: number): Promise<boolean> {
  const socket = connect(port, '127.0.0.1');
  return once(socket, 'connect')
    .then(
      () => true,
      () => false,
    )
    .finally(() => socket.destroy());
}

/**
 * The real adb server on a private port, blind to USB, emulators and the network, for stand-in phones to join.
 * It needs `adb` and `sh` on PATH, and `ffmpeg` for video.
 */
export async function startAdbServer() {
  const folder = await mkdtemp(join(tmpdir(), 'edgewise-adb-'));
  const port = await freePort();
  /** Add these to the environment of whatever is to find the phones. */
  const variables = {
    ANDROID_ADB_SERVER_PORT: String(port),
    ADB_SERVER_SOCKET: `tcp:${port}`,
    ADB_USB: '0',
    ADB_EMU: '0',
    ADB_MDNS: '0',
  };
  const env: NodeJS.ProcessEnv = { ...process.env, ANDROID_SERIAL: undefined, ...variables };
  // The server keeps its key in the home folder.
  const ownEnv = { ...env, HOME: folder, ANDROID_SDK_HOME: folder, TMPDIR: folder };
  const phones: StandInPhone[] = [];
  let child: ChildProcess | undefined;

  /** Runs adb's own client against this server. */
  async function adb(...args: string[]): Promise<string> {
    // The client would start a server that nothing here stops.
    if (!(await isListening(port))) throw new Error('The adb server is not running');
    return (await promisify(execFile)('adb', args, { env: ownEnv })).stdout;
  }

  async function start(): Promise<void> {
    child = spawn('adb', ['-L', `tcp:${port}`, 'nodaemon', 'server'], { env: ownEnv, stdio: 'ignore' });
    while (!(await isListening(port))) {
      if (child.exitCode !== null) throw new Error('The adb server did not start');
      await sleep(20);
    }
  }

  /** Kills the server, or the one that was started on its port since. */
  async function kill(): Promise<void> {
    if (child?.kill('SIGKILL')) await once(child, 'exit');
    else await adb('kill-server').catch(() => undefined);
    child = undefined;
  }

  await start();
  return {
    port,
    variables,
    /** The whole environment for a child process, or for `androidSource`. */
    env,
    adb,
    start,
    kill,
    isRunning: () => isListening(port),
    /** A phone, plugged in and ready. */
    async addPhone(options: PhoneOptions = {}): Promise<StandInPhone> {
      const phone = new StandInPhone(adb, folder, options);
      phones.push(phone);
      await phone.plug();
      return phone;
    },
    async stop(): Promise<void> {
      await kill();
      for (const phone of phones) phone.stop();
      reservations.get(port)?.close();
      await rm(folder, { recursive: true, force: true, maxRetries: 3 });
    },
  };
}
