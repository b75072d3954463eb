import { create } from 'zustand';
import { INITIAL_STATE } from '#app/contract/state';
import type { Timeline } from '#app/model/timeline';
import { useStore } from '../store';
import { attempt } from './client';
import { forgetProvisional } from './provisional';

/** How many requests for a new run the engine has yet to answer. */
const useUnanswered = create(() => 0);

/** Until the engine answers, what it sends is of the old run, whose frames can no longer be opened. */
export function useTimeline(): Timeline {
  const timeline = useStore((state) => state.timeline);
  return useUnanswered() > 0 ? INITIAL_STATE.timeline : timeline;
}

export async function startNewRun(): Promise<void> {
  forgetProvisional();
  useUnanswered.setState((count) => count + 1);
  await attempt('clearTimeline', null);
  useUnanswered.setState((count) => count - 1);
}
