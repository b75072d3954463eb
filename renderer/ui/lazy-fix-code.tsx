import { lazy, Suspense, type ComponentProps } from 'react';
import { useHasPainted } from './first-paint';

const Loaded = lazy(async () => ({ default: (await import('./fix-code')).FixCode }));

/** The snippets and the highlighter are large, and the first verdict should not wait for them. */
export function FixCode(props: ComponentProps<typeof Loaded>) {
  return <Suspense>{useHasPainted() && <Loaded {...props} />}</Suspense>;
}
