/** Right calls that the sentences for wrong values must leave alone. */
import { createFormatter, format, formatRich, formatWith, parseTemplate } from "bracework";
import { expectError, expectType } from "tsd";

export const byName = <Name extends string>(name: Name) => format("Hi {name}", { name });
export const byUser = <User extends { name: string }>(user: User) =>
  format("{name}", user) + format("{name}", { ...user }) + format("{user.name}", { user });
export const byKind = <Kind extends "a" | "b", N extends number>(kind: Kind, all: N[]) =>
  format("{kind, select, a {} b {}} {all:list:{:N0}}", { kind, all });
export const unchecked = (args: unknown) => format("{a}", args as never) + format("{a}", JSON.parse(""));
export const loose: (template: string, args: object) => string = format;
expectError(<Name extends string | undefined>(name: Name) => format("Hi {name}", { name }));

declare function same<Value>(value: Value): Value;
format("{n:N0} {g, select, a {} b {}}", { n: same("1"), g: same("a") });
format<"{a}">("{a}", { a: 1 });
format("{a}", { a: { [formatWith]: (pattern, { locale }) => pattern + locale } });
formatRich("{icon} <b>x</b>", { icon: { items: [1] } }, { b: () => ({ items: [2] }) });

const own = createFormatter({
  formats: { join: (all: string | string[]) => `${all}`, sum: (of: { all: number[] }) => `${of.all}` },
});
own.format("{a:join} {b:sum} {c:N0}", { a: ["x"], b: { all: [1] }, c: "1" });

format("Hi %s");
format("Hi %s", []);
format("Hi %s", texts());
format("50% off, 50%off, 100%%s", ["x"]);
expectError(format("Hi %s", ["Ada"]));
expectError(format("%1$-5.2f", [1] as number[]));
declare function texts(): { length: number };

declare const row: { text: string | null };
const { template, problems } = parseTemplate(row.text, { like: "Hi {name}, {total:C2}" });
template({ name: "Ada", total: 1 });
expectType<number | undefined>(problems[0]?.index);
expectError(template({ name: "Ada" }));
expectError(parseTemplate(row, { like: "Hi" }));
expectError(parseTemplate(row.text, { like: "Hi {name" }));
own.parseTemplate(row.text, { like: "{a:join}" }).template({ a: ["x"] });
expectError(own.parseTemplate(row.text, { like: "{a:join}" }).template({ a: 1 }));
