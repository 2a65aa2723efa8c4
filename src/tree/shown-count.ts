/** How each branch of a plural prints its count. */

import type { ShownCount } from "../values/choose/agreement.js";
import { parseCustom, parseStandard } from "../values/number/pattern.js";
import type { FormsPart, Message, PluralPart } from "./message.js";
import { childrenOf } from "./walk.js";

/** The format without its text and grouping, if it is `N`, `F` or an unscaled pattern of digits. */
function digitsFormat(pattern: string): string | undefined {
  const standard = parseStandard(pattern);
  if (standard) return /[nf]/i.test(standard[0]) ? `F${standard[1] ?? ""}` : undefined;
  const { positive, negative, zero } = parseCustom(pattern);
  const sections = [positive, negative, zero];
  if (
    !(positive.wholePlaces + positive.fractionPlaces) ||
    sections.some(({ scale, scientific }) => scale || scientific)
  )
    return undefined;
  return sections
    .map(
      ({ minFraction, fractionPlaces }, index) =>
        `${index === 1 ? "-" : ""}0.${"0".repeat(minFraction).padEnd(fractionPlaces, "#")}`,
    )
    .join(";");
}

/** `isCurrent` says whether `{}` is the count. A branch that prints it in several ways is left to the value. */
function shownIn(branch: Message, name: string, isCurrent: boolean): string[] {
  return branch.flatMap((part) => {
    if (typeof part === "string") return [];
    if (part.type === "count") return "";
    if (part.type === "value" && (part.path.length > 0 ? `${part.path}` === name : isCurrent))
      return (part.format.type === "pattern" && digitsFormat(part.format.pattern)) || "";
    if (part.type === "list" && name.startsWith("[")) return [];
    return childrenOf(part).flatMap((child) => shownIn(child, name, isCurrent && !("forms" in part)));
  });
}

/** `undefined` if no branch prints it under such a format, so that the value alone picks. */
export function shownCounts<Extra>(part: PluralPart<Extra> | FormsPart<Extra>): ShownCount[] | undefined {
  const isCurrent = part.type === "forms" || part.path.length === 0;
  const shown = childrenOf<Extra>(part).map((branch) => {
    const [first = null, ...others] = shownIn(branch as Message, `${part.path}`, isCurrent);
    return others.every((other) => other === first) ? first : "";
  });
  return shown.some(Boolean) ? shown : undefined;
}
