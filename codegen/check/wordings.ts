import type { MessageTree } from "../syntaxes/tree.js";

/** One locale's own text of a message. */
export interface Wording {
  readonly locale: string;
  readonly tree: MessageTree;
  /** The same with its tags paired, if the config asks for rich text. It is `tree` itself if there are none. */
  readonly rich: MessageTree;
}

/** One message's wording in each locale, fallbacks included. A `Map` for each message would take five times the memory. */
export class Wordings {
  private readonly all: Wording[];

  /** All the messages of a run share `positions`, in which the base's is 0. */
  constructor(
    private readonly positions: ReadonlyMap<string, number>,
    readonly base: Wording,
  ) {
    this.all = new Array(positions.size).fill(base);
  }

  get(locale: string): Wording {
    return this.all[this.positions.get(locale) ?? 0] as Wording;
  }

  set(locale: string, wording: Wording): void {
    this.all[this.positions.get(locale) as number] = wording;
  }

  values(): readonly Wording[] {
    return this.all;
  }
}
