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
