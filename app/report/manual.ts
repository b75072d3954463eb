// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- an ambient module cannot be imported
/// <reference path="./html/raw.d.ts" />
import manual from '../../docs/rules.md?raw';

/** The paragraphs under a rule's or a cause's heading in the manual. Code in them is between backticks. */
export function entryFor(id: string): string[] {
  const [entry] = manual.replaceAll('\r', '').split(`### \`${id}\`\n`)[1]?.split(/^#/m) ?? [];
  const paragraphs = entry?.trim().split('\n\n') ?? ['This comes from a later release of Edgewise.'];
  return paragraphs.map((paragraph) => paragraph.replaceAll('\n', ' '));
}
