import { useEffect, useRef, useState } from 'react';
import type { SavedCapture } from '#app/contract/state';
import { inspect } from '#app/inspect';
import { messageOf, UserError } from '#app/model/errors';
import type { Pixels } from '#app/model/pixels';
import { UNKNOWN_SCREEN } from '#app/model/screen';
import { call } from '../engine/client';
import { subjectOf, type Subject } from '../live/subject';
import { openFootage } from './open-footage';
import type { OpenFootage } from './video-footage';

type Shown = { readonly pixels: Pixels } | { readonly problem: string };

async function footageOf(id: string): Promise<OpenFootage> {
  const file = await call('findRecording', { id });
  if (file) return openFootage(file);
  throw new UserError('Only the worst frame is kept here. Open the recording itself to see the others.');
}

/** Decodes one frame at a time. Of the times asked for meanwhile, the newest wins. */
function seekerFor(id: string, show: (shown: Shown) => void) {
  let footage: Promise<OpenFootage> | undefined;
  let wanted: number | null = null;
  let turn = Promise.resolve();
  async function showWanted() {
    const seconds = wanted;
    wanted = null;
    if (seconds !== null) show({ pixels: await (await (footage ??= footageOf(id))).frameAt(seconds) });
  }
  return {
    seek(seconds: number) {
      wanted = seconds;
      turn = turn.then(showWanted).catch((error: unknown) => show({ problem: messageOf(error) }));
    },
    close() {
      wanted = null;
      turn.then(async () => (await footage)?.close?.()).catch(() => undefined);
    },
  };
}

/** The last frame of a capture's recording that `seek` has reached, or why there is none. */
export function useFrame(id: string): [Shown | null, (seconds: number) => void] {
  const [shown, setShown] = useState<Shown | null>(null);
  const seeker = useRef<ReturnType<typeof seekerFor>>(null);
  useEffect(() => {
    const opened = (seeker.current = seekerFor(id, setShown));
    return () => opened.close();
  }, [id]);
  return [shown, (seconds) => seeker.current?.seek(seconds)];
}

export function measureFrame(pixels: Pixels, { capture, corrections }: SavedCapture): Subject {
  const { name, platform, theme, minContrast } = capture;
  const screen = { ...UNKNOWN_SCREEN, platform, theme };
  return subjectOf(inspect(name, pixels, screen, { minContrast, corrections }), pixels);
}
