import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { decode, encode } from '@msgpack/msgpack';
import { WebSocketServer, type WebSocket } from 'ws';
import type { Channel } from '#app/contract/rpc';
import { messageOf, UserError } from '#app/model/errors';
import { Engine } from '../engine/engine';
import { errorCode } from '../error-code';
import { Downloads } from './downloads';
import { readPageFile, SECURITY_HEADERS } from './page-files';

const MAX_UPLOAD_BYTES = 2 ** 30;
/** Only whole frames are this large. They shrink many times over, which counts over an SSH tunnel. */
const COMPRESS_FROM_BYTES = 2 ** 20;
/** Any port, because a tunnel may arrive on another. A DNS-rebinding page has another name. */
const LOOPBACK_HOST = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/;

export interface WebHost {
  readonly url: string;
  close(): Promise<void>;
}

/**
 * The path asked for, or null if the request is refused. The token comes in the query, or as the path's first
 * part for the page's assets. A cookie would also be sent to every other server on localhost.
 */
function admit({ headers: { host = '', origin }, url = '' }: IncomingMessage, token: string): string | null {
  if (!LOOPBACK_HOST.test(host) || (origin !== undefined && origin !== `http://${host}`)) return null;
  const isToken = (text: string | null | undefined) => {
    const given = Buffer.from(text ?? '');
    return given.length === token.length && timingSafeEqual(given, Buffer.from(token));
  };
  const [path = '', query] = url.split('?');
  if (isToken(new URLSearchParams(query).get('token'))) return path;
  return isToken(path.split('/')[1]) ? path.slice(token.length + 1) : null;
}

function socketChannel(socket: WebSocket): Channel {
  socket.on('error', () => socket.terminate());
  return {
    send(message) {
      const bytes = encode(message, { ignoreUndefined: true });
      socket.send(bytes, { compress: bytes.length >= COMPRESS_FROM_BYTES });
    },
    listen(listener) {
      socket.on('message', (data: Buffer) => {
        try {
          listener.onMessage(decode(data));
        } catch {
          socket.close(1007, 'Not MessagePack');
        }
      });
      socket.once('close', () => listener.onClose());
    },
  };
}

function refuse(response: ServerResponse, status: number, message: string): void {
  response
    .writeHead(status, { ...SECURITY_HEADERS, 'Content-Type': 'text/plain; charset=utf-8' })
    .end(`${message}\n`);
}

/** The window for a browser: loopback only, behind a random token. */
export async function startWebHost(options: {
  home: string;
  port: number;
  pageFolder: string;
}): Promise<WebHost> {
  const token = randomBytes(24).toString('hex');
  const downloads = new Downloads();

  async function respond(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const path = admit(request, token);
    if (path === null) {
      refuse(response, 403, 'Open the whole address that "edgewise serve" printed, with its token.');
      return;
    }
    if (await downloads.send(path.replace('/download/', ''), response)) return;
    const file = await readPageFile(options.pageFolder, path === '/' ? '/index.html' : path);
    if (!file) {
      refuse(response, 404, 'There is no such file.');
      return;
    }
    const body =
      path === '/' ? file.body.toString().replaceAll('"./assets/', `"/${token}/assets/`) : file.body;
    response.writeHead(200, file.headers).end(body);
  }

  const server = createServer(
    (request, response) => void respond(request, response).catch(() => response.destroy()),
  );
  await once(server.listen(options.port, '127.0.0.1'), 'listening').catch((error: unknown) => {
    const cause = errorCode(error) === 'EADDRINUSE' ? 'is taken' : `cannot be used (${messageOf(error)})`;
    throw new UserError(
      `Port ${options.port} ${cause}. Choose another with --port, or leave that out for a free one.`,
    );
  });

  const engine = new Engine({
    home: options.home,
    host: {
      deliver: async (name, produce) => ({
        download: `/${token}/download/${await downloads.offer(name, await produce())}`,
      }),
    },
  });
  const sockets = new WebSocketServer({
    server,
    maxPayload: MAX_UPLOAD_BYTES,
    perMessageDeflate: {
      zlibDeflateOptions: { level: 1, chunkSize: 2 ** 18 },
      serverNoContextTakeover: true,
    },
    verifyClient: ({ req }: { req: IncomingMessage }) => admit(req, token) === '/engine',
  });
  sockets.on('connection', (socket) => engine.connect(socketChannel(socket)));

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/?token=${token}`,
    async close() {
      server.close();
      await engine.close();
      for (const socket of sockets.clients) socket.terminate();
      server.closeAllConnections();
      await downloads.close();
    },
  };
}
