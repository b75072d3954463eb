import { expect } from 'vitest';
import { CompanionLink } from '#main/companion/link';
import { listen, SOON } from '#test/main/companion/peers';

/** The real listener, with the real link to whatever dials it. */
export async function startDesktop(port = 0) {
  const links: Promise<CompanionLink>[] = [];
  const listener = await listen((wire) => links.push(CompanionLink.open(wire)), port);
  async function nextLink() {
    await expect.poll(() => links.length, SOON).toBeGreaterThan(0);
    return links.shift()!;
  }
  return { ...listener, nextLink };
}
