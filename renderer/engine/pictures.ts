import pLimit from 'p-limit';
import { useEffect, useState } from 'react';
import type { Capture } from '#app/model/capture';
import { messageOf } from '#app/model/errors';
import type { Pixels } from '#app/model/pixels';
import { call } from './client';

interface Loaded<T> {
  readonly value: T | null;
  readonly error: string | null;
}

/**
 * A hook that loads by capture id, two at a time, and keeps the `capacity` used last.
 * What has scrolled out of sight before its turn is never loaded.
 */
function cachedLoader<T>(capacity: number, load: (id: string) => Promise<T>) {
  const cache = new Map<string, T>();
  const inTurn = pLimit(2);

  function keep(id: string, value: T): T {
    cache.delete(id);
    cache.set(id, value);
    for (const oldId of cache.keys()) {
      if (cache.size <= capacity) break;
      cache.delete(oldId);
    }
    return value;
  }

  return function useLoaded(id: string | undefined): Loaded<T> {
    const [loaded, setLoaded] = useState<(Loaded<T> & { id: string }) | null>(null);
    useEffect(() => {
      if (id === undefined) return;
      let wanted = true;
      const show = (result: Loaded<T>) => wanted && setLoaded({ id, ...result });
      inTurn(
        async () => wanted && show({ value: keep(id, cache.get(id) ?? (await load(id))), error: null }),
      ).catch((error: unknown) => show({ value: null, error: messageOf(error) }));
      return () => {
        wanted = false;
      };
    }, [id]);
    return loaded && loaded.id === id ? loaded : { value: cache.get(id ?? '') ?? null, error: null };
  };
}

export const usePixels = cachedLoader<Pixels>(4, (id) => call('readPixels', { id }));

export const useBands = cachedLoader(48, (key) => call('readBands', { id: key.split(' ')[0] ?? key }));

/** The key for `useBands`. A band that was dragged has to be read again. */
export const bandsKey = (id: string, { statusBar, navigationBar }: Capture): string =>
  `${id} ${JSON.stringify([statusBar.band, navigationBar.band])}`;
