/** Generic ways through the message tree, for its own parts and the generator's alike. */
import type { Message, Part } from "./message.js";

interface Parent<Extra> {
  readonly branches?: ReadonlyMap<string, Message<Extra>>;
  readonly forms?: readonly Message<Extra>[];
  readonly children?: Message<Extra>;
}

/** The branches, forms or children of a part. */
export function childrenOf<Extra>(part: Part<Extra>): readonly Message<Extra>[] {
  const { branches, forms, children } = part as Parent<Extra>;
  return branches ? [...branches.values()] : (forms ?? (children ? [children] : []));
}

/** A copy of the part with each branch, form or run of children replaced. */
export function mapChildren<Extra>(
  part: Part<Extra>,
  replace: (child: Message<Extra>) => Message<Extra>,
): Part<Extra> {
  const { branches, forms, children } = part as Parent<Extra>;
  const copyWith = (changes: Parent<Extra>): Part<Extra> => Object.assign({}, part, changes);
  if (branches)
    return copyWith({ branches: new Map([...branches].map(([key, child]) => [key, replace(child)])) });
  if (forms) return copyWith({ forms: forms.map((form) => replace(form)) });
  return children ? copyWith({ children: replace(children) }) : part;
}

/** Every part at any depth, parents first. */
export function* allParts<Extra>(message: Message<Extra>): Generator<Part<Extra>> {
  for (const part of message) {
    yield part;
    if (typeof part !== "string") for (const child of childrenOf(part)) yield* allParts(child);
  }
}
