import type { EngineEvent } from '#app/contract/events';
import { connect, type Caller } from '#app/contract/rpc';
import type { SavedCapture } from '#app/contract/state';
import { getState, reveal, setState } from '../store';
import { showError, toast } from '../ui/toasts';
import { openChannels } from './channels';
import { setCaller } from './client';
import { pullFrames, useLiveFrame } from './frames';
import { Mirror } from './mirror';
import { forgetProvisional } from './provisional';

export const mirror = new Mirror();

function updateCaptures({ complete, put, removed }: Extract<EngineEvent, { type: 'captures' }>): void {
  const replaced = new Set([...removed, ...put.map(({ id }) => id)]);
  const kept = complete ? [] : getState().captures.filter(({ id }) => !replaced.has(id));
  const newestFirst = (a: SavedCapture, b: SavedCapture) => b.createdAt.localeCompare(a.createdAt);
  setState({ captures: [...put, ...kept].sort(newestFirst) });
}

function handle(event: EngineEvent): void {
  switch (event.type) {
    case 'state': {
      const { live, project } = event.patch;
      if (live !== undefined && live?.device.id !== getState().live?.device.id) {
        useLiveFrame.setState({ frame: null });
        forgetProvisional();
      }
      if (project !== undefined && project?.id !== getState().project?.id)
        setState({ screenIds: [], pickedIds: [] });
      // zod types an absent slice as undefined, but none is ever sent as such.
      setState(event.patch as Partial<ReturnType<typeof getState>>);
      break;
    }
    case 'captures':
      updateCaptures(event);
      break;
    case 'reveal':
      reveal(event.ids);
      break;
    case 'scan':
      import('../recording/answer-scan').then(({ answerScan }) => answerScan(event.request)).catch(showError);
      break;
    case 'video':
      mirror.play(event.packet);
      break;
    case 'still':
      mirror.yieldToStill();
      break;
    case 'notice':
      toast(event.message, { tone: event.tone });
  }
}

function reportViewer(call: Caller): void {
  call('setViewer', { visible: !document.hidden, videoProblem: mirror.problem }).catch(() => undefined);
}

/** Keeps the store in step with the engine, through its restarts. */
export function startEngine(): void {
  const onClose = () => setState({ connection: 'down', task: null, recording: null });
  openChannels((channel) => {
    if (getState().connection === 'down') toast('The engine is running again. Your captures are safe.');
    const call = connect(channel, { onEvent: handle, onClose });
    setCaller(call);
    setState({ connection: 'up', live: null });
    mirror.onProblem = document.onvisibilitychange = () => reportViewer(call);
    reportViewer(call);
    void pullFrames(call);
  }, onClose);
}
