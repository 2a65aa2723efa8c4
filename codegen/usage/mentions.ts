/** The second search: for whole keys in text that is not understood. */
import { entities } from "../common/entities.js";
import type { Place, SourceText } from "../findings/place.js";
import type { Stretch } from "./components/script.js";
import { noteDoubt, type Usage } from "./usage.js";

/** A word, a run of white space, or any other character. */
const token = /[\p{L}\p{M}\p{N}_]+|\s+|[\s\S]/gu;

const normal = (word: string): string => (word.trim() === "" ? " " : word);

/** The keys by their tokens, so that a text is searched for all of them in one pass. */
interface Branch {
  readonly next: Map<string, Branch>;
  readonly keys: [usage: Usage, key: string][];
}

/** The text with the escapes of JSON, code and markup undone. Its lines stay where they are. */
function unescaped(text: string): string {
  const escapes = /\\u([\da-f]{4})|&#(x[\da-f]{1,5}|\d{1,6});|&(\w{2,4});|\\([^\n])/gi;
  return text
    .replace(escapes, (whole, unit?: string, code?: string, name?: string, other?: string) => {
      if (name) return entities.get(name) ?? whole;
      if (other) return other.replace(/[nrt]/, " ");
      return String.fromCodePoint(Number(unit ? `0x${unit}` : `0${code}`)).replace(/\s/, " ");
    })
    .normalize();
}

export class Mentions {
  private readonly root: Branch = { next: new Map(), keys: [] };

  /** `spelling` is how a text may name the key: the key itself, its accessor, or one of its plural forms. */
  add(usage: Usage, key: string, spelling: string): void {
    for (const written of new Set([spelling, spelling.normalize()])) {
      let branch = this.root;
      for (const word of (written.trim().match(token) ?? []).map(normal)) {
        const next = branch.next.get(word) ?? { next: new Map(), keys: [] };
        branch.next.set(word, next);
        branch = next;
      }
      branch.keys.push([usage, key]);
    }
  }

  /** Calls `onKey` wherever a key stands between characters that are no part of a name. */
  search(text: string, onKey: (usage: Usage, key: string, start: number, end: number) => void): void {
    let open: { branch: Branch; start: number }[] = [];
    for (const { 0: found, index } of text.matchAll(token)) {
      const word = normal(found);
      if (open.length === 0 && !this.root.next.has(word)) continue;
      open = [...open, { branch: this.root, start: index }].flatMap(({ branch, start }) => {
        const next = branch.next.get(word);
        for (const [usage, key] of next?.keys ?? []) onKey(usage, key, start, index + found.length);
        return next ? { branch: next, start } : [];
      });
    }
  }

  /** Notes a doubt for each key in a stretch of a file. */
  searchText(source: SourceText, [text, offset]: Stretch): void {
    this.search(text, (usage, key, start, end) => {
      const around = `${text.charAt(start - 1)}${text.charAt(end)}`;
      noteDoubt(usage, key, { source, offset: offset + start }, /^(\.\(|(["'`])\2)$/.test(around));
    });
    const plain = unescaped(text);
    if (plain === text) return;
    const shown = { path: source.path, text: plain };
    const placeAt = (start: number): Place =>
      text === source.text ? { source: shown, offset: start } : { source, offset };
    this.search(plain, (usage, key, start) => noteDoubt(usage, key, placeAt(start), false));
  }
}
