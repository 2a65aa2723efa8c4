import type { Located, SourceText } from "../../findings/place.js";
import type { EntryKey } from "../reader.js";

/** A scalar as it is written. `null` is empty. */
export interface Scalar extends Located {
  readonly type: "scalar";
  /** Where its spelling starts, which for a quoted one is before `offset`. */
  readonly start: number;
  /** The key that it stands for, as a Ruby symbol does. */
  readonly target?: string | undefined;
  /** In a module, whether it is a string, and not a number or `null`. */
  readonly isString?: boolean;
}

/** An object, or an array with its indexes for keys. */
export interface Branch {
  readonly type: "object" | "array";
  readonly offset: number;
  readonly members: Member[];
}

export interface Member {
  readonly key: EntryKey;
  readonly value: Data;
  /** The file that it is written in, where a module may have imported it. */
  readonly source?: SourceText | undefined;
}

export type Data = Scalar | Branch;

export function membersOf(data: Data | undefined): readonly Member[] {
  return data && data.type !== "scalar" ? data.members : [];
}

export function child(data: Data | undefined, key: string): Data | undefined {
  return membersOf(data).findLast((member) => member.key.text === key)?.value;
}

export function scalarAt(data: Data | undefined, key: string): Scalar | undefined {
  const value = child(data, key);
  return value?.type === "scalar" ? value : undefined;
}

/** In an object that is one message, the first of these holds its text: beside a `translation`, `message` is the source. */
export const textFields = ["translation", "message", "defaultMessage", "messageformat", "string"];
