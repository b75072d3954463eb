import type { Identity } from './capture';
import { UserError } from './errors';

/** Quoted, it still has to fit the 4 kB request of an old device. */
const MAX_LINK_BYTES = 2000;

/** Refuses what is no URL, before any device is asked. */
export function checkLink(url: string): void {
  if (new TextEncoder().encode(url).length > MAX_LINK_BYTES)
    throw new UserError(`A link is over ${MAX_LINK_BYTES} bytes long. Shorten it.`);
  if (!/^[a-z][a-z\d+.-]*:\P{Cc}*$/iu.test(url))
    throw new UserError(`"${url}" is not a link. Give one with a scheme, such as myapp://settings.`);
}

/** Each link is a screen of its own, even where two look alike. */
export const screenOfLink = (url: string): Identity => ({ screenId: `link/${url}`, screenName: url });

export const linkOfScreen = (screenId: string): string | undefined => /^link\/(.+)/s.exec(screenId)?.[1];
