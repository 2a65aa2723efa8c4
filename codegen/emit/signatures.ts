/** An accessor's parameters, as plain written-out types. */
import { anything, isNumberKey, plain, type Sort } from "../../src/contract/sorts.js";
import { isIndex } from "../../src/syntax/reference.js";
import type { CheckedMessage } from "../check/checked.js";
import type { Argument } from "../check/signature.js";
import type { HelperParameter } from "../common/helper-signature.js";
import { docComment } from "./doc-comment.js";
import { memberAccess, propertyName, stringLiteral } from "./escape.js";

export interface Signature {
  /** Ends in a line break, unless it is empty. */
  readonly doc: string;
  /** The type parameters with their brackets, if there are any. */
  readonly generics: string;
  /** The type of `args`. */
  readonly args: string;
  /** Each parameter's name, and what follows it: `?: Options`. */
  readonly parameters: readonly (readonly [name: "args" | "tags" | "options", type: string])[];
  readonly result: string;
  /** The types that it imports from the library, and `formats` if it names the user's. */
  readonly types: readonly string[];
}

/** Notes a name that a type needs, and returns it. */
type Import = (name: string) => string;

/** A heading or an object's type that is longer than this has a line for each member. */
const longestLine = 100;

/** With a higher index, the gaps of a tuple would fill the file. */
const longestTuple = 10_000;

const sortTypes: Record<Sort, string> = {
  string: "string",
  number: "number",
  bigint: "bigint",
  numeral: "`${number}`",
  boolean: "boolean",
  Date: "Date",
  array: "readonly unknown[]",
  object: "object",
};

/** A type holds no line break but those that are added here. */
export const indent = (type: string): string => `  ${type.replaceAll("\n", "\n  ")}`;

function objectType(members: readonly string[]): string {
  const line = `{ ${members.join("; ")} }`;
  return line.length <= longestLine ? line : `{\n${members.map((one) => `${indent(one)};\n`).join("")}}`;
}

const wrapped = (type: string): string => (/^\w+$|^\{[^|&]*\}$/.test(type) ? type : `(${type})`);

function scalarType({ sorts, keys, isClosed, isRead, words = [] }: Argument, imported: Import): string {
  if (!isRead && sorts.length === anything.length) return "unknown";
  const literals = keys.flatMap((key) => {
    if (key === "true" || key === "false") return key;
    const isNumber = isNumberKey(key) && sorts.includes("number");
    return [
      ...(sorts.includes("numeral") || !isNumber ? [stringLiteral(key)] : []),
      ...(isNumber ? [key] : []),
    ];
  });
  if (isClosed) return literals.join(" | ") || "never";
  const types = Object.entries(sortTypes).flatMap(([sort, type]) =>
    sorts.includes(sort as Sort) && !(sort === "numeral" && sorts.includes("string")) ? type : [],
  );
  if (sorts.includes("Date")) types.push(imported("TemporalLike"));
  if (keys.length === 0 || !sorts.includes("string"))
    return [...types, ...words.map((word) => stringLiteral(word))].join(" | ");
  // `string & {}` takes any string without swallowing the keys, so editors still suggest them.
  return [
    ...literals.filter((literal) => literal.startsWith('"')),
    ...types.map((type) => (type === "string" ? "(string & {})" : type)),
  ].join(" | ");
}

function parameterType(parameter: HelperParameter, takesAbsent: boolean): string {
  const { path, position, hashName, takesNull, takesUndefined } = parameter;
  const own = `Parameters<typeof formats${path.map(memberAccess).join("")}>[${position}]`;
  const type =
    hashName === undefined ? own : `NonNullable<NonNullable<${own}>["hash"]>[${stringLiteral(hashName)}]`;
  return (takesNull || takesUndefined) && !takesAbsent ? `NonNullable<${type}>` : type;
}

/** `bare` lists what a bare placeholder also takes. */
function typeOf(argument: Argument, bare: readonly string[], imported: Import, isRoot = false): string {
  const { written, parameters, messageTypes, members, formats, sorts, isClosed, takesNull } = argument;
  if (written) return written;
  if (parameters.length + messageTypes.length === 0) return ownType(argument, bare, imported, isRoot);
  if (parameters.length > 0) imported("formats");
  const asked = new Set([
    ...parameters.map((one) => parameterType(one, takesNull)),
    ...messageTypes.map(wrapped),
  ]);
  const saysMore =
    members.size + formats.length + messageTypes.length > 0 ||
    isClosed ||
    parameters.every(({ takes }) => takes.some((sort) => !sorts.includes(sort)));
  return [...asked, ...(saysMore ? [wrapped(ownType(argument, bare, imported, isRoot))] : [])].join(" & ");
}

/** The type as the placeholders and the named formats make it. */
function ownType(argument: Argument, bare: readonly string[], imported: Import, isRoot: boolean): string {
  if (argument.members.size > 0)
    return containerType(argument, (member) => typeOf(member, bare, imported), imported, isRoot);
  if (argument.isDuration) return imported("Duration");
  if (argument.formats.length === 0) {
    const { isRead, isBare, isFormattable, takesNull, isNullable } = argument;
    const { sorts, keys } = argument;
    const isPlain =
      isRead &&
      isFormattable &&
      keys.length === 0 &&
      sorts.length === plain.length &&
      plain.every((sort) => sorts.includes(sort));
    return [
      isPlain ? imported("PlainValue") : scalarType(argument, imported),
      !isPlain && isRead && isFormattable && imported("Formattable"),
      isRead && takesNull && !isNullable && "null",
      ...(isBare ? bare : []),
    ]
      .filter(Boolean)
      .join(" | ");
  }
  imported("formats");
  const taken = argument.formats.map(
    ({ path }) => `Parameters<typeof formats${path.map(memberAccess).join("")}>[0]`,
  );
  const isNarrower = argument.formats.some(({ takes }) =>
    takes.some((sort) => !argument.sorts.includes(sort)),
  );
  return [
    ...taken,
    ...(isNarrower || argument.isClosed ? [wrapped(scalarType(argument, imported))] : []),
  ].join(" & ");
}

type Members = [step: string, member: Argument][];

function containerType(
  { members, sorts, takesRecord }: Argument,
  typeOfValue: (member: Argument) => string,
  imported: Import,
  isRoot: boolean,
): string {
  const typeOfMember = (member: Argument): string => {
    const type = typeOfValue(member);
    if (type === "unknown" || !member.isOptional) return type;
    return `${type}${member.isNullable ? " | null" : ""} | undefined`;
  };
  const field = ([step, member]: Members[number]): string =>
    `${propertyName(step)}${member.isOptional ? "?" : ""}: ${typeOfMember(member)}`;
  const fields = (some: Members): string => objectType(some.map(field));
  const all = [...members];
  const items = all.filter(([step]) => step === "[]" || isIndex(step));
  const named = all.filter(([step]) => step !== "[]" && !isIndex(step));
  const mayBeList = !isRoot && items.length > 0 && named.every(([step]) => step === "length");
  if (named.length > 0 && sorts.includes("object") && !mayBeList) return fields(all);
  if (isRoot) {
    const length = Math.max(...all.map(([step]) => Number(step))) + 1;
    if (length > longestTuple) return fields(all);
    const slots = Array.from({ length }, (_, index) => members.get(`${index}`));
    return `readonly [${slots.map((member) => (member ? typeOfMember(member) : "unknown")).join(", ")}]`;
  }
  const types = [...new Set(items.map(([, member]) => typeOfMember(member)))];
  if (all.length === 1 && members.has("[]"))
    return `${imported("Items")}<${types[0]}>${takesRecord ? ` | { readonly [key: string]: ${types[0]} }` : ""}`;
  const item = types.length > 1 ? types.map(wrapped).join(" & ") : (types[0] ?? "unknown");
  const array = `readonly ${wrapped(item)}[]`;
  if (named.length > 0) {
    const list = `${array} & ${fields(named)}`;
    if (sorts.includes("object")) return `(${list}) | ${fields(all)}`;
    const isRecord = takesRecord && members.has("[]") && items.length === 1;
    return isRecord ? `(${list}) | ({ readonly [key: string]: ${item} } & ${fields(named)})` : list;
  }
  // Items of different types suit a tuple, which has them as fields.
  return types.length > 1 && sorts.includes("object") ? `${array} | ${fields(all)}` : array;
}

const hasBare = (argument: Argument): boolean =>
  [...argument.members.values()].some((member) => (member.isBare && !member.written) || hasBare(member));

/** Messages with no tag that share their arguments differ only in their doc comments. */
const untagged = new WeakMap<Argument, Signature[]>();

export function signatureFor(message: CheckedMessage, isRich: boolean): Signature {
  const { signature, tags, voidTags, base } = message;
  if (base.html || tags.length + voidTags.length > 0) return writtenSignature(message, isRich);
  const known = untagged.get(signature) ?? [];
  untagged.set(signature, known);
  known[+isRich] ??= writtenSignature(message, isRich);
  const { generics, args, parameters, result, types } = known[+isRich] as Signature;
  return { doc: docComment(base), args, generics, parameters, result, types };
}

function writtenSignature({ signature, tags, voidTags, base }: CheckedMessage, isRich: boolean): Signature {
  const types = ["OptionsIn"];
  const imported: Import = (name) => {
    if (!types.includes(name)) types.push(name);
    return name;
  };
  // Each handler has a type parameter of its own, as one for all could not be inferred from two kinds of element.
  const elements = isRich ? tags.map((_, index) => `Element${index + 1}`) : [];
  const takesElements = isRich && !signature.isTextOnly && hasBare(signature);
  const ownElement = takesElements && elements.length === 0 ? ["Element1"] : [];
  const voidElements = isRich ? voidTags.map((_, index) => `Void${index + 1}`) : [];
  const bare = [
    ...(base.html && hasBare(signature) ? [imported("Raw")] : []),
    ...(takesElements ? [ownElement[0] ?? `(NoInfer<${elements.join(" | ")}> & {})`] : []),
  ];
  const isEmpty = signature.members.size === 0;
  const members = [...signature.members];
  const { wasText } = signature;
  const isOptional =
    elements.length === 0 &&
    (wasText || members.every(([step, member]) => member.isOptional && !isIndex(step)));
  const args = isEmpty
    ? `${imported("NoArgs")}${isOptional ? "" : " | undefined"}`
    : `${typeOf(signature, bare, imported, true)}${wasText ? ` | ${imported("NoArgs")}${isOptional ? "" : " | undefined"}` : ""}`;
  const handlers = [
    ...elements.map(
      (element, index) => `${propertyName(tags[index] ?? "")}: ${imported("TagHandler")}<${element}>`,
    ),
    ...voidElements.map(
      (element, index) => `${propertyName(voidTags[index] ?? "")}?: ${imported("TagHandler")}<${element}>`,
    ),
  ];
  const tagsType = (): string =>
    `${elements.length > 0 ? "" : "?"}: ${handlers.length > 0 ? objectType(handlers) : imported("NoTags")}`;
  const generics = [
    ...elements,
    ...ownElement.map((name) => `${name} extends object = never`),
    ...voidElements.map((name) => `${name} = never`),
  ];
  const all = [...elements, ...ownElement, ...voidElements.map((name) => `NoInfer<${name}>`)];
  return {
    doc: docComment(base),
    args,
    generics: generics.length > 0 ? `<${generics.join(", ")}>` : "",
    parameters: [
      ["args", `${isOptional ? "?" : ""}: ${args}`],
      ...(isRich ? [["tags", tagsType()] as const] : []),
      ["options", "?: Options"],
    ],
    result: !isRich ? "string" : all.length > 0 ? `(${["string", ...all].join(" | ")})[]` : "string[]",
    types,
  };
}

/** `function name(…): Result`. A parameter that is not used starts with `_`, as `noUnusedParameters` asks. */
export function headingOf(
  name: string,
  { generics, parameters, result }: Signature,
  isUsed: (parameter: string) => boolean = () => true,
): string {
  const written = parameters.map(
    ([parameter, type]) => (isUsed(parameter) ? parameter : `_${parameter}`) + type,
  );
  const line = `function ${name}${generics}(${written.join(", ")}): ${result}`;
  if (line.length <= longestLine + 20 && !line.includes("\n")) return line;
  return `function ${name}${generics}(\n${written.map((one) => `${indent(one)},\n`).join("")}): ${result}`;
}
