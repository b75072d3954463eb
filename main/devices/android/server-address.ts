import { UserError } from '#app/model/errors';

export interface ServerAddress {
  readonly connect: { readonly host: string; readonly port: number } | { readonly path: string };
  /** What `adb -L` takes to start a server there. Null when it is on another machine. */
  readonly listen: string | null;
  readonly label: string;
}

const DEFAULT_PORT = '5037';

/** Where adb's own client would look for the server, given the same variables. */
export function serverAddress(env: NodeJS.ProcessEnv): ServerAddress {
  const { ADB_SERVER_SOCKET: spec, ANDROID_ADB_SERVER_ADDRESS: host, ANDROID_ADB_SERVER_PORT: port } = env;
  if (!spec) return tcp(host, port?.trim() ? port : DEFAULT_PORT, 'ANDROID_ADB_SERVER_PORT');

  const overTcp = /^tcp:(?:\[?(.*?)\]?:)?([^:]*)$/.exec(spec);
  if (overTcp) return tcp(overTcp[1], overTcp[2] ?? '', 'ADB_SERVER_SOCKET');
  const [, kind, name] = /^(localfilesystem|localabstract|local):(.+)$/.exec(spec) ?? [];
  if (!name) throw new UserError(`ADB_SERVER_SOCKET is "${spec}". Set it to tcp:HOST:PORT, or unset it.`);
  return { connect: { path: kind === 'localabstract' ? `\0${name}` : name }, listen: spec, label: spec };
}

function tcp(name: string | undefined, portText: string, variable: string): ServerAddress {
  const port = Number(portText);
  if (!Number.isInteger(port) || port < 1 || port > 65_535) {
    throw new UserError(`${variable} names the port "${portText}". Set a port from 1 to 65535, or unset it.`);
  }
  // The server listens on IPv4, and "localhost" may resolve to ::1 first.
  const host = !name || name === 'localhost' ? '127.0.0.1' : name;
  return {
    connect: { host, port },
    listen: host === '127.0.0.1' ? `tcp:${port}` : null,
    label: `${host}:${port}`,
  };
}
