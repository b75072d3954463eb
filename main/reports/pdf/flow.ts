import { column, present, spread, type Block, type Blocks } from './blocks';
import { COLORS } from './palette';
import type { Typesetter } from './typesetter';

/** A4, in points. */
const PAGE = { width: 595.28, height: 841.89 };
const MARGIN = 44;
const BOTTOM = PAGE.height - 54;
export const TEXT_WIDTH = PAGE.width - 2 * MARGIN;
const CARD_GAP = 8;
const SMALL = { size: 7.5, color: COLORS.muted };

/** A heading, a figure on the left, and blocks beside it from `indent` on. */
export interface Card {
  readonly name: string;
  readonly heading: Block;
  readonly figure: Block | null;
  readonly indent: number;
  readonly blocks: Blocks;
}

/** Puts blocks down the page, and starts a new one when they do not fit. */
export class Flow {
  readonly #type: Typesetter;
  readonly #footer: string;
  #page = 0;
  #y = MARGIN;

  constructor(type: Typesetter, footer: string) {
    this.#type = type;
    this.#footer = footer;
    this.#turnPage();
  }

  add(block: Block, { gap = 0, indent = 0 } = {}): void {
    this.#reserve(gap, block.height);
    block.draw(MARGIN + indent, this.#y);
    this.#y += block.height;
  }

  /** A card is kept on one page. Only one that is longer than a whole page runs on, after its first block. */
  addCard({ name, heading, figure, indent, blocks }: Card, gapBefore: number): void {
    const parts = present(blocks);
    const heightWith = (some: readonly Block[]) =>
      heading.height + CARD_GAP + Math.max(figure?.height ?? 0, column(CARD_GAP, some).height);
    const fitsAPage = heightWith(parts) <= BOTTOM - MARGIN;
    this.#reserve(gapBefore, heightWith(fitsAPage ? parts : parts.slice(0, 1)));
    this.add(heading);
    const [page, top] = [this.#page, this.#y + CARD_GAP];
    figure?.draw(MARGIN, top);
    for (const part of parts) {
      if (this.#y + CARD_GAP + part.height > BOTTOM) {
        this.#turnPage();
        this.add(this.#type.text(`${name}, continued`, { ...SMALL, width: TEXT_WIDTH }));
      }
      this.add(part, { gap: CARD_GAP, indent });
    }
    if (page === this.#page) this.#y = Math.max(this.#y, top + (figure?.height ?? 0));
  }

  #reserve(gap: number, height: number): void {
    if (this.#y === MARGIN) return;
    if (this.#y + gap + height > BOTTOM) this.#turnPage();
    else this.#y += gap;
  }

  #turnPage(): void {
    this.#type.doc.addPage({ size: [PAGE.width, PAGE.height], margin: 0 });
    this.#page++;
    this.#y = MARGIN;
    const small = (text: string) => this.#type.text(text, SMALL);
    spread(TEXT_WIDTH, small(this.#footer), small(String(this.#page))).draw(MARGIN, PAGE.height - 38);
  }
}
