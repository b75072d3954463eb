import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { WebSocket } from 'ws';
import { messageOf, UserError } from '#app/model/errors';
import { COMPANION_PORT, MAX_MESSAGE_BYTES, type ProtocolError } from '#app/protocol/messages';
import { errorCode } from '../error-code';
import { messageTooLarge, type Wire } from './wire';

const MAX_CONNECTIONS = 16;
/** A suspended app never answers our close. */
const CLOSE_GRACE_MS = 1000;

export interface CompanionListener {
  readonly port: number;
  close(): Promise<void>;
}

/**
 * Browsers always send the page's origin. Dart sends none, and React Native sends the address that it
 * dialled, from which no page is ever served.
 */
function isFromApp({ headers: { host, origin } }: IncomingMessage, port: number): boolean {
  const ours = [port, COMPANION_PORT].flatMap((each) => [`127.0.0.1:${each}`, `localhost:${each}`]);
  return (
    ours.includes(host ?? '') &&
    (origin === undefined || origin.replace(/\/$/, '') === `http://${host ?? ''}`)
  );
}

function socketWire(socket: WebSocket): Wire {
  let reason: ProtocolError | undefined;
  socket.on('error', (error) => {
    if (errorCode(error) === 'WS_ERR_UNSUPPORTED_MESSAGE_LENGTH') reason = messageTooLarge();
  });
  return {
    send: (text) => socket.send(text),
    close() {
      socket.close();
      setTimeout(() => socket.terminate(), CLOSE_GRACE_MS).unref();
    },
    listen(listener) {
      socket.on('message', (data: Buffer) => listener.onMessage(data.toString()));
      socket.once('close', () => listener.onClose(reason));
    },
  };
}

/** Where React Native, Flutter and iOS companions dial in. Loopback only. */
export async function listenForCompanions(
  port: number,
  onWire: (wire: Wire) => void,
): Promise<CompanionListener> {
  const { WebSocketServer } = await import('ws');
  // Even an error page would have the origin that we trust, so a plain request gets no answer at all.
  const http = createServer((request) => request.socket.destroy());
  let boundPort = port;
  const server = new WebSocketServer({
    server: http,
    maxPayload: MAX_MESSAGE_BYTES,
    verifyClient: ({ req }: { req: IncomingMessage }): boolean =>
      server.clients.size < MAX_CONNECTIONS && isFromApp(req, boundPort),
  });
  server.on('connection', (socket) => onWire(socketWire(socket)));
  http.listen(port, '127.0.0.1');
  await once(server, 'listening').catch((error: unknown) => {
    throw new UserError(
      errorCode(error) === 'EADDRINUSE'
        ? `Port ${port} is taken, so React Native, Flutter and iOS companions cannot connect. Quit the other Edgewise, or whatever else uses that port.`
        : `Could not listen on port ${port} for companions: ${messageOf(error)}. Check the firewall's rules for loopback.`,
      { cause: error },
    );
  });
  // Once closed, the server has no address, and a late handshake still asks for the port.
  boundPort = (http.address() as AddressInfo).port;
  // A connection that cannot be accepted, as when descriptors run out, is dialled again by the app.
  server.on('error', () => undefined);
  return {
    port: boundPort,
    async close() {
      for (const socket of server.clients) socket.terminate();
      server.close();
      const closed = once(http.close(), 'close');
      http.closeAllConnections();
      await closed;
    },
  };
}
