/**
 * A partial becomes a function that all its callers share. So whatever differs from one caller to the next becomes a
 * parameter of it: an argument, a literal, a block, and one locale's text of a message.
 */
import type { Parameter, Value } from "../body.js";
import type { Frame } from "../setting.js";

/** The value as it is known inside the last of `frames`, each of which hands it to the next. Equal values of one name are one parameter there. */
export function passedThrough(
  frames: readonly Frame[],
  value: Value,
  kind: Pick<Parameter, "name" | "role">,
  identity: unknown = frames.length > 0 && `${kind.name} ${JSON.stringify(value)}`,
  inner?: Parameter,
): Value {
  const frame = frames.at(-1);
  if (!frame) return value;
  const { depth, parameters } = frame;
  // What a shared partial hands on may be equal for one caller and not for the next, so each is a parameter of its own.
  const key = inner && depth > 0 && kind.role === "value" ? inner : identity;
  const known = parameters.get(key)?.parameter;
  if (known) return known;
  const parameter: Parameter = { kind: "parameter", ...kind, depth, position: parameters.size };
  parameters.set(key, {
    parameter,
    value: passedThrough(frames.slice(0, -1), value, kind, identity, parameter),
  });
  return parameter;
}

/** For a value that starts from the item of `loop`, or with 0 from the arguments. */
export const fromLoop = (frames: readonly Frame[], loop: number, value: Value, name: string): Value =>
  passedThrough(
    frames.filter(({ loops }) => loops >= loop),
    value,
    { name, role: "value" },
  );
