import { useEffect } from 'react';
import { create } from 'zustand';

/** A frame is drawn on other threads for about this long after the page has laid it out. */
const PAINTING_MS = 60;

const usePainted = create(() => false);

/** False until the first verdict is on screen, for what is slow and should not hold that up. */
export function useHasPainted(): boolean {
  useEffect(() => {
    if (!usePainted.getState())
      requestAnimationFrame(() => setTimeout(() => usePainted.setState(true), PAINTING_MS));
  }, []);
  return usePainted();
}
