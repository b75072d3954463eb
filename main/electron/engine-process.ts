import type { MessagePortMain } from 'electron';
import { inspect } from 'node:util';
import type { Channel } from '#app/contract/rpc';
import { Engine } from '../engine/engine';
import { homeFolder } from '../store/home';
import { Log } from '../store/log';
import { writeWhole } from '../store/write-file';
import type { FromEngine, ToEngine } from './engine-messages';

const home = homeFolder();
const log = new Log(home);
const answers = new Map<number, (paths: string[]) => void>();
let lastQuestionId = 0;

/** Dialogs belong to the main process. */
function ask(question: FromEngine['question']): Promise<string[]> {
  return new Promise((resolve) => {
    answers.set(++lastQuestionId, resolve);
    process.parentPort.postMessage({ id: lastQuestionId, question } satisfies FromEngine);
  });
}

function portChannel(port: MessagePortMain): Channel {
  return {
    send: (message) => port.postMessage(message),
    listen(listener) {
      port.on('message', ({ data }) => listener.onMessage(data));
      port.once('close', () => listener.onClose());
      port.start();
    },
  };
}

const engine = new Engine({
  home,
  host: {
    chooseFiles: (folders) => ask({ kind: 'open', folders }),
    async show(path, how) {
      await ask({ kind: 'show', path, how });
    },
    chooseProject: async () => (await ask({ kind: 'project' }))[0],
    async deliver(name, produce) {
      const [path] = await ask({ kind: 'save', name });
      if (path === undefined) return null;
      await writeWhole(path, await produce());
      return { path };
    },
  },
});

/** `process.exit` hangs if sharp's WebAssembly build is at work on a thumbnail, and nothing is left to flush. */
function end(): void {
  process.kill(process.pid, 'SIGKILL');
}

function quit(): void {
  // A dialog that is still open must not hold up putting the device's settings back.
  for (const answer of answers.values()) answer([]);
  void engine.close().finally(end);
}

process.parentPort.on('message', ({ data, ports: [port] }) => {
  const message = data as ToEngine;
  switch (message.type) {
    case 'connect':
      if (port) engine.connect(portChannel(port));
      break;
    case 'open':
      engine.open(message.paths);
      break;
    case 'answer':
      answers.get(message.id)?.(message.paths);
      answers.delete(message.id);
      break;
    case 'quit':
      quit();
  }
});

// Ctrl-C in a terminal reaches every process of the app at once.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) process.on(signal, quit);
process.on('unhandledRejection', (error) => log.write(inspect(error)));
process.on('uncaughtException', (error) => {
  log.write(inspect(error));
  end();
});
