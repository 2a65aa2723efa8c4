/** What reading a member of a value gives. */
import { ts } from "ts-morph";
import { textOfName } from "../code/nodes.js";
import { patternsOf, testFor } from "../code/patterns.js";
import type { Site } from "../usage.js";
import type { Tracker } from "./tracker.js";
import { inside, type Source, type Value } from "./value.js";

/** A step into a resource file's data leads to a message, or to a group of them. */
function catalogMember(
  tracker: Tracker,
  site: Site,
  value: Value,
  source: Source & { kind: "catalog" },
  name: string,
): Value[] {
  const { usage, prefix } = source;
  const path = prefix + name;
  // A plural's forms have keys of their own in the file, as `item_one` has.
  const key = [path, path.replace(/_[^_.]*$/, ""), prefix.slice(0, -1)].find((one) => usage.names.has(one));
  if (key !== undefined) tracker.reach(site, value, usage, key);
  if (tracker.keysFrom(usage, `${path}.`).length > 0)
    return [{ ...value, source: { ...source, prefix: `${path}.` } }];
  if (key !== undefined) return [];
  // A name at the top that starts no key may wrap them all, as `default` and Rails's `en` do.
  if (!prefix) return [value];
  tracker.escape(site, value);
  return [];
}

/** `site` is the name as it is written. */
export function memberNamed(tracker: Tracker, site: Site, value: Value, name: string): Value[] {
  const { source, steps } = value;
  const [step] = steps;
  if (step === `.${name}` || step === `[${name}]`) return [inside(value)];
  // These give the whole value back, and `then` shows that a module's loader has wrapped it in a promise.
  if (
    /^(valueOf|__proto__|then)$/.test(name) &&
    !("usage" in source && !step && source.usage.keys.has(name))
  ) {
    tracker.escape(site, value);
    return [];
  }
  if (step?.startsWith(".")) return [];
  // A list's methods hand its items to other code.
  if (step?.startsWith("[") && /^(\d+|length)$/.test(name)) return [];
  if (!step && source.kind === "catalog") return catalogMember(tracker, site, value, source, name);
  if (!step && source.kind === "accessors") {
    const key = source.usage.keys.get(name);
    tracker.understand(site.node, value, source.usage);
    if (key !== undefined) tracker.reach(site, value, source.usage, key);
    return [];
  }
  tracker.escape(site, value);
  return [];
}

/** `site` is the expression between brackets. */
export function memberAt(tracker: Tracker, site: Site, value: Value): Value[] {
  const [step] = value.steps;
  if (!step && value.source.kind === "accessors") {
    tracker.reachBy(site, value);
    return [];
  }
  return patternsOf(site.node as ts.Expression, site.file.checker).flatMap((pattern) => {
    if (pattern.length === 1) return memberNamed(tracker, site, value, pattern[0] ?? "");
    if (step?.startsWith(".")) return testFor(pattern)(step.slice(1)) ? inside(value) : [];
    if (step?.startsWith("[")) return inside(value);
    tracker.escape(site, value, step ? "handed-on" : "computed");
    return [];
  });
}

/** `site` is the name in a destructuring pattern or an import. */
export function memberFor(tracker: Tracker, site: Site, value: Value): Value[] {
  const { file, node } = site;
  return ts.isComputedPropertyName(node)
    ? memberAt(tracker, { file, node: node.expression }, value)
    : memberNamed(tracker, site, value, textOfName(node) ?? "");
}
