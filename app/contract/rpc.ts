import * as z from 'zod';
import { UserError } from '../model/errors';
import { CALLS, type CallName, type InputOf, type OutputOf } from './calls';
import { eventSchema, type EngineEvent } from './events';

/** A pipe for structured values: a MessagePort in Electron, a WebSocket in a browser. */
export interface Channel {
  send(message: unknown): void;
  listen(listener: { onMessage(message: unknown): void; onClose(): void }): void;
}

const requestSchema = z.object({ id: z.number(), name: z.string(), input: z.unknown() });
const replySchema = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('result'), id: z.number(), output: z.unknown() }),
  z.object({ kind: z.literal('failure'), id: z.number(), message: z.string() }),
  z.object({ kind: z.literal('event'), event: eventSchema }),
]);
type Reply = z.infer<typeof replySchema>;

type Handler<I, O> = [O] extends [null] ? (input: I) => void | Promise<void> : (input: I) => O | Promise<O>;
export type Handlers = {
  [N in CallName]: Handler<InputOf<N>, OutputOf<N>>;
};

export interface Service {
  readonly handlers: Handlers;
  /** Words any failure for the user. */
  explain(error: unknown): string;
  close(): void;
}

const isCallName = (name: string): name is CallName => Object.hasOwn(CALLS, name);

/** The engine's end. No input reaches a handler unless it fits the contract. */
export function serve(channel: Channel, open: (emit: (event: EngineEvent) => void) => Service): void {
  const reply = (message: Reply) => channel.send(message);
  const service = open((event) => reply({ kind: 'event', event }));

  async function answer({ id, name, input }: z.infer<typeof requestSchema>): Promise<void> {
    try {
      if (!isCallName(name))
        throw new UserError('The window and the engine do not match. Reload the window.');
      const parsed = CALLS[name].input.safeParse(input);
      if (!parsed.success) throw new UserError(`That value was refused: ${z.prettifyError(parsed.error)}`);
      const handler = service.handlers[name] as (input: unknown) => unknown;
      reply({ kind: 'result', id, output: (await handler(parsed.data)) ?? null });
    } catch (error) {
      reply({ kind: 'failure', id, message: service.explain(error) });
    }
  }

  channel.listen({
    onMessage(message) {
      const request = requestSchema.safeParse(message);
      if (request.success) void answer(request.data);
    },
    onClose: () => service.close(),
  });
}

export class DisconnectedError extends UserError {
  constructor() {
    super('The engine is not running, so that was not done. Try again once it is back.');
  }
}

export type Caller = <N extends CallName>(name: N, input: InputOf<N>) => Promise<OutputOf<N>>;

/** The window's end. Results and events are checked against the contract too. */
export function connect(
  channel: Channel,
  listener: { onEvent(event: EngineEvent): void; onClose(): void },
): Caller {
  const pending = new Map<number, { resolve(output: unknown): void; reject(error: Error): void }>();
  let lastId = 0;
  let closed = false;

  channel.listen({
    onMessage(message) {
      const reply = replySchema.parse(message);
      if (reply.kind === 'event') {
        listener.onEvent(reply.event);
        return;
      }
      const waiting = pending.get(reply.id);
      pending.delete(reply.id);
      if (reply.kind === 'result') waiting?.resolve(reply.output);
      else waiting?.reject(new UserError(reply.message));
    },
    onClose() {
      closed = true;
      for (const waiting of pending.values()) waiting.reject(new DisconnectedError());
      pending.clear();
      listener.onClose();
    },
  });

  return async <N extends CallName>(name: N, input: InputOf<N>) => {
    if (closed) throw new DisconnectedError();
    const output = await new Promise((resolve, reject) => {
      pending.set(++lastId, { resolve, reject });
      channel.send({ id: lastId, name, input });
    });
    return CALLS[name].output.parse(output) as OutputOf<N>;
  };
}
