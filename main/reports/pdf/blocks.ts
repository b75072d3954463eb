import type { Size } from '#app/model/geometry';

/** Something measured that can be drawn anywhere. Lengths are in points. */
export interface Block extends Size {
  draw(x: number, y: number): void;
}

export type Blocks = readonly (Block | false | null | undefined | '')[];

export const present = (blocks: Blocks): Block[] => blocks.filter((block): block is Block => Boolean(block));
const largest = (lengths: readonly number[]) => Math.max(0, ...lengths);
const total = (lengths: readonly number[], gap: number) =>
  lengths.reduce((sum, length) => sum + length, gap * Math.max(0, lengths.length - 1));

export const space = (width: number, height = 0): Block => ({ width, height, draw: () => undefined });

export function column(gap: number, blocks: Blocks): Block {
  const parts = present(blocks);
  return {
    width: largest(parts.map(({ width }) => width)),
    height: total(
      parts.map(({ height }) => height),
      gap,
    ),
    draw(x, y) {
      for (const part of parts) {
        part.draw(x, y);
        y += part.height + gap;
      }
    },
  };
}

export function row(gap: number, blocks: Blocks, align: 'top' | 'middle' = 'top'): Block {
  const parts = present(blocks);
  const height = largest(parts.map((part) => part.height));
  return {
    width: total(
      parts.map(({ width }) => width),
      gap,
    ),
    height,
    draw(x, y) {
      for (const part of parts) {
        part.draw(x, align === 'top' ? y : y + (height - part.height) / 2);
        x += part.width + gap;
      }
    },
  };
}

/** The same block, taking up another width. */
export const cell = (width: number, block: Block): Block => ({ ...block, width });

/** One block at each end of a width. */
export const spread = (width: number, left: Block, right: Block): Block =>
  row(0, [cell(width - right.width, left), right], 'middle');

export function padded(across: number, down: number, block: Block): Block {
  return {
    width: block.width + 2 * across,
    height: block.height + 2 * down,
    draw: (x, y) => block.draw(x + across, y + down),
  };
}

/** Paints something behind a block. */
export function over(paint: (x: number, y: number, size: Size) => void, block: Block): Block {
  return {
    ...block,
    draw(x, y) {
      paint(x, y, block);
      block.draw(x, y);
    },
  };
}
