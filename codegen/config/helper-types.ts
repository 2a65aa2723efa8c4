/** Reads from a function's type what a template may pass it. Where the function has no types, its source decides. */
import type { Node, Signature, Type, Symbol as TypeSymbol } from "ts-morph";
import { anything, type Sort } from "../../src/contract/sorts.js";
import { escapeRegExp } from "../../src/text/escape-regexp.js";
import type { HelperParameter, HelperSignature, Literal } from "../common/helper-signature.js";
import { isUntyped, sortsOf } from "./type-sorts.js";

/** One parameter of the function. */
interface Declared {
  readonly type: Type;
  /** Its name, or the pattern that takes it apart. */
  readonly written: string;
  readonly isRest: boolean;
  readonly isOptional: boolean;
}

const callMembers = ["argument", "locale", "hash", "fn", "inverse"];

const membersOf = (type: Type): Type[] => (type.isUnion() ? type.getUnionTypes() : [type]);

const constrained = (type: Type): Type | undefined => (type.isTypeParameter() ? type.getConstraint() : type);

const isRaw = (type: Type): boolean => type.getSymbol()?.getName() === "Raw";

function declaredOf(symbol: TypeSymbol, file: Node): Declared {
  const [node] = symbol.getDeclarations();
  const text = node?.getText() ?? "";
  const parameter = node as { getNameNode?(): Node; isOptional?(): boolean } | undefined;
  return {
    type: symbol.getTypeAtLocation(file),
    written: parameter?.getNameNode?.().getText() ?? symbol.getName(),
    isRest: text.startsWith("..."),
    isOptional: parameter?.isOptional?.() === true,
  };
}

/** The members of the call's object that an untyped function reads from this parameter. */
function membersRead({ written }: Declared, source: string): string[] {
  if (written.startsWith("{")) return callMembers.filter((name) => written.match(/\w+/g)?.includes(name));
  const owner = escapeRegExp(written);
  return callMembers.filter((name) =>
    new RegExp(`\\b${owner}\\??\\.${name}\\b|\\b${name}\\b[^={}]*\\}\\s*=\\s*${owner}\\b`).test(source),
  );
}

/** Whether the parameter is the object that follows the operands. The first is a format's value unless it clearly is not. */
function isCall(parameter: Declared, isFirst: boolean, source: string): boolean {
  const { type, written } = parameter;
  const isOnlyOfCall = (name: string): boolean => name !== "locale" && callMembers.includes(name);
  if (isUntyped(type)) {
    const read = membersRead(parameter, source);
    const isNamedSo = /^_?(call|options|opts|context|ctx)$/.test(written);
    if (!isFirst) return isNamedSo || read.length > 0;
    return read.some(isOnlyOfCall) && (isNamedSo || written.startsWith("{"));
  }
  const object = type.getNonNullableType();
  const members = object.isObject() || object.isIntersection() ? object.getProperties() : [];
  const names = members.map((member) => member.getName());
  return (
    members.every((member) => member.isOptional() || callMembers.includes(member.getName())) &&
    names.some((name) => (isFirst ? isOnlyOfCall(name) : callMembers.includes(name)))
  );
}

function literalsOf(type: Type): Literal[] | undefined {
  const members = membersOf(type).filter((one) => !one.isNull() && !one.isUndefined());
  const values = members.map((one) =>
    one.isBooleanLiteral() ? one.getText() === "true" : (one.getLiteralValue() as Literal),
  );
  return values.includes(undefined) ? undefined : values;
}

function sortsTakenBy(type: Type): Sort[] {
  const sorts = membersOf(type).flatMap((one): Sort[] => {
    const isList = one.isTuple() || /Iterable|ArrayLike/.test(one.getSymbol()?.getName() ?? "");
    return isList || one.getText() === "object" ? ["array", "object"] : sortsOf(one);
  });
  return [...new Set<Sort>([...sorts, ...(sorts.includes("string") ? (["numeral"] as const) : [])])];
}

type Place = Pick<HelperParameter, "path" | "position" | "hashName">;

function parameterOf(given: Type | undefined, place: Place, isOptional = false): HelperParameter {
  const type = given && constrained(given);
  if (!type || isUntyped(type))
    return { ...place, takes: anything, takesNull: true, takesUndefined: true, isUntyped: true };
  return {
    ...place,
    takes: sortsTakenBy(type),
    literals: literalsOf(type),
    takesNull: membersOf(type).some((one) => one.isNull()),
    takesUndefined: isOptional || membersOf(type).some((one) => one.isUndefined()),
    isUntyped: false,
  };
}

function hashOf(
  call: Declared | undefined,
  place: Place,
  source: string,
  file: Node,
): Pick<HelperSignature, "hash" | "otherHash" | "readsHash"> {
  const untyped = parameterOf(undefined, place);
  if (!call || isUntyped(call.type))
    return { hash: [], otherHash: call && untyped, readsHash: call !== undefined && /\bhash\b/.test(source) };
  const type = call.type.getNonNullableType().getProperty("hash")?.getTypeAtLocation(file);
  if (!type || isUntyped(type))
    return { hash: [], otherHash: type && untyped, readsHash: type !== undefined };
  const object = type.getNonNullableType();
  const indexed = object.getStringIndexType();
  return {
    hash: object
      .getProperties()
      .map((member) =>
        parameterOf(
          member.getTypeAtLocation(file),
          { ...place, hashName: member.getName() },
          member.isOptional(),
        ),
      ),
    otherHash: indexed && parameterOf(indexed, place),
    readsHash: true,
  };
}

function blockContextOf(call: Declared | undefined, source: string): HelperSignature["blockContext"] {
  if (!call) return undefined;
  const object = call.type.getNonNullableType();
  const isBlock = isUntyped(call.type)
    ? /\b(fn|inverse)\b/.test(source)
    : object.getProperty("fn") || object.getProperty("inverse");
  if (!isBlock) return undefined;
  return /\b(fn|inverse)\s*\((?!\s*(this\s*)?\))/.test(source) ? "other" : "same";
}

function resultOf(type: Type): Pick<HelperSignature, "returns" | "mayReturnRaw" | "mayReturnNothing"> {
  const known = constrained(type);
  if (!known || isUntyped(known)) return { returns: undefined, mayReturnRaw: true, mayReturnNothing: true };
  const members = membersOf(known).filter((one) => !one.isVoid() && !one.isNever());
  const returns = [...new Set(members.filter((one) => !isRaw(one)).flatMap(sortsOf))];
  return { returns, mayReturnRaw: members.some(isRaw), mayReturnNothing: known.isNullable() };
}

export function helperSignatureOf(
  signature: Signature,
  path: readonly string[],
  file: Node,
): HelperSignature {
  const source = signature.compilerSignature.declaration?.getText() ?? "";
  const declared = signature.getParameters().map((symbol) => declaredOf(symbol, file));
  const last = declared.at(-1);
  const position = declared.length - 1;
  let call: Declared | undefined;
  let rest: HelperParameter | undefined;
  if (last?.isRest) {
    // In `...all: [...string[], Call]`, the last member is the call's object.
    const [item = last.type.getArrayElementType(), end] = last.type.isTuple()
      ? last.type.getTypeArguments()
      : [];
    rest = parameterOf(item, { path, position });
    const type = end ?? (rest.isUntyped ? item : undefined);
    call = type && { ...last, type };
  } else if (last && isCall(last, position === 0, source)) call = last;
  const operands = (rest || call ? declared.slice(0, -1) : declared).map(({ type, isOptional }, index) =>
    parameterOf(type, { path, position: index }, isOptional),
  );
  // An untyped last parameter is given the call's object when a tag has no operand for it.
  const receiver = call ?? (operands.at(-1)?.isUntyped && !rest ? last : undefined);
  return {
    path,
    operands,
    rest,
    takesCall: receiver !== undefined,
    ...hashOf(receiver, { path, position }, source, file),
    ...resultOf(signature.getReturnType()),
    blockContext: blockContextOf(call, source),
  };
}
