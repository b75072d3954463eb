import type { CallName, Delivery, InputOf, OutputOf } from '#app/contract/calls';
import type { Preferences } from '#app/contract/preferences';
import { DisconnectedError, type Caller } from '#app/contract/rpc';
import { setState } from '../store';
import { showError, toast } from '../ui/toasts';

let current: Caller = () => Promise.reject(new DisconnectedError());

export function setCaller(caller: Caller): void {
  current = caller;
}

export const call: Caller = (name, input) => current(name, input);

/** A call that the user asked for: a failure is shown to them, and the result is then undefined. */
export async function attempt<N extends CallName>(
  name: N,
  input: InputOf<N>,
): Promise<OutputOf<N> | undefined> {
  try {
    return await call(name, input);
  } catch (error) {
    showError(error);
    return undefined;
  }
}

/** The same, for when nothing waits for the result. */
export function send<N extends CallName>(name: N, input: InputOf<N>): void {
  void attempt(name, input);
}

/** Shows at once, so that a checkbox does not lag behind its click. */
export function prefer(patch: Partial<Preferences>): void {
  setState(({ preferences }) => ({ preferences: { ...preferences, ...patch } }));
  send('setPreferences', patch);
}

export function receive(delivery: Delivery | undefined): void {
  if (!delivery) return;
  const actions = [
    { label: 'Open', run: () => send('showSaved', 'open') },
    { label: 'Show in Folder', run: () => send('showSaved', 'folder') },
  ];
  if ('path' in delivery) toast(`Saved ${delivery.path}`, { actions });
  else Object.assign(document.createElement('a'), { href: delivery.download, download: '' }).click();
}
