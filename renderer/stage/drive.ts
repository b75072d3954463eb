import { useRef } from 'react';
import type { Input } from '#app/model/device';
import { clamp, type Point, type Size } from '#app/model/geometry';
import { attempt } from '../engine/client';
import type { Tool } from './tool';

const KEYS: Partial<Record<string, Extract<Input, { type: 'key' }>['key']>> = {
  Escape: 'back',
  Home: 'home',
  Enter: 'enter',
  Backspace: 'backspace',
};
const LONG_PRESS_MS = 500;
/** Slow enough that the list follows the swipe and does not fling on. */
const SCROLL_MS = 250;
const SCROLL_GATHER_MS = 50;

const waiting: Input[] = [];
let sending = false;

/** A device takes a while over each input, so letters typed meanwhile go as one. */
export function sendInput(input: Input): void {
  const last = waiting.at(-1);
  if (last?.type === 'text' && input.type === 'text') last.text += input.text;
  else waiting.push(input);
  if (sending) return;
  sending = true;
  void (async () => {
    for (let next = waiting.shift(); next; next = waiting.shift()) {
      if ((await attempt('sendInput', next)) === undefined) waiting.length = 0;
    }
    sending = false;
  })();
}

/** Taps, swipes, scrolls and types on the device. */
export function useDriveTool({ width, height }: Size): Tool {
  const pressed = useRef<{ at: Point; atMs: number } | null>(null);
  const scroll = useRef<Point | null>(null);
  /** A shorter swipe would be taken for a tap. */
  const slopPx = Math.min(width, height) / 30;

  function scrollBy(at: Point, delta: Point): void {
    const sideways = Math.abs(delta.x) > Math.abs(delta.y);
    const [wanted, length] = sideways ? [delta.x, width] : [delta.y, height];
    const distance = Math.sign(wanted) * clamp(Math.abs(wanted), 2 * slopPx, length * 0.6);
    // Kept away from the edges, where a swipe is a system gesture.
    const reach = length * 0.15 + Math.abs(distance) / 2;
    const middle = clamp(sideways ? at.x : at.y, reach, length - reach);
    const end = (sign: number) => ({
      ...at,
      [sideways ? 'x' : 'y']: Math.round(middle + (sign * distance) / 2),
    });
    if (distance !== 0) sendInput({ type: 'swipe', from: end(1), to: end(-1), durationMs: SCROLL_MS });
  }

  function flushScroll(at: Point): void {
    if (sending) setTimeout(flushScroll, SCROLL_GATHER_MS, at);
    else if (scroll.current) {
      scrollBy(at, scroll.current);
      scroll.current = null;
    }
  }

  return {
    cursor: 'pointer',
    instructions:
      'Arrow keys move a cursor and Enter taps there. Page keys scroll, Escape goes back, and letters are typed.',
    press: (at) => (pressed.current = { at, atMs: performance.now() }),
    release(to) {
      if (!pressed.current) return;
      const { at: from, atMs } = pressed.current;
      const durationMs = Math.round(clamp(performance.now() - atMs, 50, 1000));
      const isTap = Math.hypot(to.x - from.x, to.y - from.y) < slopPx && durationMs < LONG_PRESS_MS;
      sendInput(isTap ? { type: 'tap', at: from } : { type: 'swipe', from, to, durationMs });
    },
    activate: (at) => sendInput({ type: 'tap', at }),
    wheel(at, delta) {
      if (!scroll.current) setTimeout(flushScroll, SCROLL_GATHER_MS, at);
      scroll.current = { x: (scroll.current?.x ?? 0) + delta.x, y: (scroll.current?.y ?? 0) + delta.y };
    },
    key({ key }) {
      const named = KEYS[key];
      const page = { PageUp: -1, PageDown: 1 }[key];
      if (named) sendInput({ type: 'key', key: named });
      else if (page)
        scrollBy({ x: Math.round(width / 2), y: Math.round(height / 2) }, { x: 0, y: (page * height) / 3 });
      else if (/^.$/u.test(key)) sendInput({ type: 'text', text: key });
      else return false;
      return true;
    },
    paste: (text) => text && sendInput({ type: 'text', text }),
  };
}
