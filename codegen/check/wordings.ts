import type { MessageTree } from "../syntaxes/tree.js";

/** One locale's own text of a message. */
export interface Wording {
  readonly locale: string;
  readonly tree: MessageTree;
  /** The tree with its tags paired, if the config asks for rich text. A tree with no tag is not copied. */
  readonly rich: MessageTree;
  /** `rich` lacks tags that `tree` has as text, since the base has no handler for them. */
  readonly dropsTags?: boolean;
}

/** One message's wording in each locale, fallbacks included. They stand in an array, as a `Map` for each message is much larger. */
export class Wordings {
  private readonly all: Wording[];

  /** All the messages of a run share `positions`, in which the base's is 0. */
  constructor(
    readonly positions: ReadonlyMap<string, number>,
    readonly base: Wording,
  ) {
    this.all = new Array(positions.size).fill(base);
  }

  get(locale: string): Wording {
    return this.at(this.positions.get(locale) ?? 0);
  }

  at(position: number): Wording {
    return this.all[position] as Wording;
  }

  set(position: number, wording: Wording): void {
    this.all[position] = wording;
  }

  /** Lets the translations go. Nothing may read them afterwards. */
  release(): void {
    this.all.length = 0;
  }

  values(): readonly Wording[] {
    return this.all;
  }
}
