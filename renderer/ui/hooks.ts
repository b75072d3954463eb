import { useEffect, useLayoutEffect, useRef, useState, type RefObject } from 'react';
import type { Size } from '#app/model/geometry';

export function useSize(ref: RefObject<HTMLElement | null>): Size {
  const [size, setSize] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const element = ref.current;
    if (!element) return;
    const measure = () => {
      const { clientWidth: width, clientHeight: height } = element;
      setSize((last) => (last.width === width && last.height === height ? last : { width, height }));
    };
    // The observer's first call would come after a frame had been painted at the wrong size.
    measure();
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    return () => observer.disconnect();
  }, [ref]);
  return size;
}

/** Follows `value`, but no more often than a person can read it. */
export function useThrottled<T>(value: T, intervalMs: number): T {
  const [shown, setShown] = useState(value);
  const shownAtMs = useRef(0);
  useEffect(() => {
    const timer = setTimeout(
      () => {
        shownAtMs.current = performance.now();
        setShown(value);
      },
      shownAtMs.current + intervalMs - performance.now(),
    );
    return () => clearTimeout(timer);
  }, [value, intervalMs]);
  return shown;
}

/** Runs async work from a control, and says whether it is still under way. */
export function useBusy(): [busy: boolean, run: (work: Promise<unknown>) => void] {
  const [running, setRunning] = useState(0);
  const run = (work: Promise<unknown>) => {
    setRunning((count) => count + 1);
    void work.finally(() => setRunning((count) => count - 1));
  };
  return [running > 0, run];
}

/** A frame is drawn on other threads for about this long after the page has laid it out. */
const PAINTING_MS = 60;

/** False until the component has been on screen, for what is slow and should not hold up the rest of it. */
export function useHasPainted(): boolean {
  const [hasPainted, setHasPainted] = useState(false);
  useEffect(() => {
    let timer: number | undefined;
    const request = requestAnimationFrame(() => (timer = setTimeout(setHasPainted, PAINTING_MS, true)));
    return () => {
      cancelAnimationFrame(request);
      clearTimeout(timer);
    };
  }, []);
  return hasPainted;
}
