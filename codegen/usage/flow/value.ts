/** What the search knows of a value at run time: which source of messages it holds, and where inside it. */
import type { Site, Usage } from "../usage.js";

/** Something that gives access to messages. */
export type Source =
  /** A module whose members are a bundle's accessors. */
  | { readonly kind: "accessors"; readonly usage: Usage }
  /** A function of a lookup module. */
  | { readonly kind: "t" | "list"; readonly usage: Usage }
  /** The function `load`. */
  | { readonly kind: "load" }
  /** The data of a resource file that code imports, or its group of the keys that start with `prefix`. */
  | { readonly kind: "catalog"; readonly usage: Usage; readonly prefix: string };

/** Reading a member (`.name`) or an item (`[0]`), calling (`()`), awaiting, or a way that is not known (`?`). */
export type Step = `.${string}` | `[${number}]` | "()" | "await" | "?";

/**
 * `sure`: imports that resolve lead here. `possible`: an unresolved import or an auto-import may. `remote`: nothing
 * rules it out, as after `import(name)`, so only a read by a computed key counts.
 */
export type Certainty = "sure" | "possible" | "remote";

export interface Value {
  readonly source: Source;
  /** The steps from the value to its source. With none, it is the source. */
  readonly steps: readonly Step[];
  readonly certainty: Certainty;
  /** The export that it left its own module by, until an import takes it up. */
  readonly exportedAt?: Site | undefined;
}

export const sureValue = (source: Source, ...steps: Step[]): Value => ({ source, steps, certainty: "sure" });

/** The value that gives `inner` after `step`. */
export const holding = (step: Step, inner: Value): Value => ({ ...inner, steps: [step, ...inner.steps] });

/** What `outer` gives after its first step. */
export const inside = (outer: Value): Value => ({ ...outer, steps: outer.steps.slice(1) });

/** A promise of a promise is one promise. */
export const promised = (value: Value): Value =>
  value.steps[0] === "await" ? value : holding("await", value);

export const lessSure = (value: Value, certainty: Certainty): Value =>
  certainty === "sure" || value.certainty === "remote" ? value : { ...value, certainty };

const numbers = new WeakMap<object, number>();
let lastNumber = 0;

function numberOf(object: object | undefined): number {
  if (object && !numbers.has(object)) numbers.set(object, ++lastNumber);
  return (object && numbers.get(object)) ?? 0;
}

/** Equal values have one identity, so that each is followed from a place only once. */
export function identityOf({ source, steps, certainty, exportedAt }: Value): string {
  const usage = source.kind === "load" ? undefined : source.usage;
  const prefix = source.kind === "catalog" ? source.prefix : "";
  return [source.kind, numberOf(usage), prefix, certainty, numberOf(exportedAt?.node), ...steps].join("\0");
}

/** The values that something may have, such as a module's namespace, and those who wait for them. */
export class Slot {
  readonly values = new Map<string, Value>();
  private readonly listeners: ((value: Value) => void)[] = [];

  /** `later` queues a task, so that a long chain of modules needs no deep stack. */
  constructor(private readonly later: (task: () => void) => void) {}

  add(value: Value): void {
    const identity = identityOf(value);
    if (this.values.has(identity)) return;
    this.values.set(identity, value);
    for (const listener of this.listeners) this.later(() => listener(value));
  }

  /** Calls the listener with each value that is here, and each that is added. */
  listen(listener: (value: Value) => void): void {
    this.listeners.push(listener);
    for (const value of this.values.values()) this.later(() => listener(value));
  }
}
