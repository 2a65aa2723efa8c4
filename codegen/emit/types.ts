/** An accessor's parameters, as plain written-out types. */
import { isIndex } from "../../src/syntax/reference.js";
import type { AssembledMessage } from "../assemble/assembled.js";
import type { CheckedMessage } from "../check/checked.js";
import { type Argument, isNumberKey } from "../check/signature.js";
import { anything, type Sort } from "../config/sorts.js";
import { ModuleScope } from "./body/scope.js";
import { commentLines, memberAccess, propertyName, stringLiteral } from "./escape.js";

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
}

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

const wrapped = (type: string): string => (/^\w+$|^\{[^|&]*\}$/.test(type) ? type : `(${type})`);

function scalarType({ sorts, keys, isClosed, isRead }: Argument, scope: ModuleScope): string {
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
  if (sorts.includes("Date")) types.push(scope.type("TemporalLike"));
  if (keys.length === 0 || !sorts.includes("string")) return types.join(" | ");
  // `string & {}` takes any string without swallowing the keys, so editors still suggest them.
  return [
    ...literals.filter((literal) => literal.startsWith('"')),
    ...types.map((type) => (type === "string" ? "(string & {})" : type)),
  ].join(" | ");
}

/** `bare` lists what a bare placeholder also takes. */
function typeOf(argument: Argument, bare: readonly string[], scope: ModuleScope, isRoot = false): string {
  if (argument.written) return argument.written;
  if (argument.members.size > 0)
    return containerType(argument, (member) => typeOf(member, bare, scope), scope, isRoot);
  if (argument.isDuration) return scope.type("Duration");
  if (argument.formats.length === 0) {
    const { isRead, isBare, isFormattable, takesNull, isNullable } = argument;
    return [
      scalarType(argument, scope),
      isRead && isFormattable && scope.type("Formattable"),
      isRead && takesNull && !isNullable && "null",
      ...(isBare ? bare : []),
    ]
      .filter(Boolean)
      .join(" | ");
  }
  scope.usesFormats = true;
  const taken = argument.formats.map(
    ({ path }) => `Parameters<typeof formats${path.map(memberAccess).join("")}>[0]`,
  );
  const isNarrower = argument.formats.some(({ takes }) =>
    takes.some((sort) => !argument.sorts.includes(sort)),
  );
  return [...taken, ...(isNarrower || argument.isClosed ? [wrapped(scalarType(argument, scope))] : [])].join(
    " & ",
  );
}

type Members = [step: string, member: Argument][];

function containerType(
  { members, sorts }: Argument,
  typeOfValue: (member: Argument) => string,
  scope: ModuleScope,
  isRoot: boolean,
): string {
  const typeOfMember = (member: Argument): string => {
    const type = typeOfValue(member);
    if (type === "unknown" || !member.isOptional) return type;
    return `${type}${member.isNullable ? " | null" : ""} | undefined`;
  };
  const field = ([step, member]: Members[number]): string =>
    `${propertyName(step)}${member.isOptional ? "?" : ""}: ${typeOfMember(member)}`;
  const fields = (some: Members): string => `{ ${some.map(field).join("; ")} }`;
  const all = [...members];
  const items = all.filter(([step]) => step === "[]" || isIndex(step));
  const named = all.filter(([step]) => step !== "[]" && !isIndex(step));
  if (named.length > 0 && sorts.includes("object")) return fields(all);
  if (isRoot) {
    const length = Math.max(...all.map(([step]) => Number(step))) + 1;
    if (length > longestTuple) return fields(all);
    const slots = Array.from({ length }, (_, index) => members.get(`${index}`));
    return `readonly [${slots.map((member) => (member ? typeOfMember(member) : "unknown")).join(", ")}]`;
  }
  const types = [...new Set(items.map(([, member]) => typeOfMember(member)))];
  if (all.length === 1 && members.has("[]")) return `${scope.type("Items")}<${types[0]}>`;
  const array = `readonly ${wrapped(types.length > 1 ? types.map(wrapped).join(" & ") : (types[0] ?? "unknown"))}[]`;
  if (named.length > 0) return `${array} & ${fields(named)}`;
  // Items of different types suit a tuple, which has them as fields.
  return types.length > 1 && sorts.includes("object") ? `${array} | ${fields(all)}` : array;
}

const hasBare = (argument: Argument): boolean =>
  [...argument.members.values()].some((member) => (member.isBare && !member.written) || hasBare(member));

function signatureFor(
  { signature, tags, voidTags, base }: CheckedMessage,
  isRich: boolean,
  scope: ModuleScope,
): Signature {
  const imported = (type: string): string => scope.type(type);
  // Each handler has a type parameter of its own, as one for all could not be inferred from two kinds of element.
  const elements = isRich ? tags.map((_, index) => `Element${index + 1}`) : [];
  const takesElements = isRich && hasBare(signature);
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
    : `${typeOf(signature, bare, scope, true)}${wasText ? ` | ${imported("NoArgs")}${isOptional ? "" : " | undefined"}` : ""}`;
  const handlers = [
    ...elements.map(
      (element, index) => `${propertyName(tags[index] ?? "")}: ${imported("TagHandler")}<${element}>`,
    ),
    ...voidElements.map(
      (element, index) => `${propertyName(voidTags[index] ?? "")}?: ${imported("TagHandler")}<${element}>`,
    ),
  ];
  const tagsType = (): string =>
    `${elements.length > 0 ? "" : "?"}: ${handlers.length > 0 ? `{ ${handlers.join("; ")} }` : imported("NoTags")}`;
  const generics = [
    ...elements,
    ...ownElement.map((name) => `${name} extends object = never`),
    ...voidElements.map((name) => `${name} = never`),
  ];
  const all = [...elements, ...ownElement, ...voidElements.map((name) => `NoInfer<${name}>`)];
  imported("OptionsIn");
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
  };
}

function docComment({ text, note }: AssembledMessage): string {
  const lines = [text, note]
    .flatMap((paragraph) => (paragraph?.trim() ? ["", ...commentLines(paragraph)] : []))
    .slice(1);
  if (lines.length < 2) return lines.length === 0 ? "" : `/** ${lines[0]} */\n`;
  return `/**\n${lines.map((line) => ` * ${line}`.trimEnd()).join("\n")}\n */\n`;
}

/** The signatures of a bundle's accessors, in order, and what they import. Every locale's module shares them. */
export interface Typing {
  readonly signatures: readonly Signature[];
  readonly scope: ModuleScope;
  /** The locales that the options suggest. */
  readonly locales: readonly string[];
}

export function typingOf(
  accessors: readonly CheckedMessage[],
  isRich: boolean,
  locales: readonly string[],
): Typing {
  const scope = new ModuleScope();
  return { scope, locales, signatures: accessors.map((accessor) => signatureFor(accessor, isRich, scope)) };
}
