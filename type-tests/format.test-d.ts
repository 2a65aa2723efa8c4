import {
  type Args,
  type Checked,
  type Count,
  type DateLike,
  decimal,
  type Formattable,
  format,
  type Numeric,
  type Printable,
  template,
  type Value,
} from "bracework";
import { expectAssignable, expectError, expectNotAssignable, expectType } from "tsd";

declare function argsOf<Text extends string>(text: Text): Args<Text>;
const now = new Date();

expectType<{ name: Printable }>(argsOf("Hi {name}"));
expectType<{
  total: Numeric | Formattable;
  when: DateLike | Formattable;
  either: Numeric | DateLike | Formattable;
}>(argsOf("{total,10:C2} {when:t} {either:G}"));
expectType<{ n: Count }>(argsOf("{n, plural, one {{n} kite} other {{n:N0} kites}}"));
expectType<{ days: Numeric | Formattable; year: DateLike | Formattable }>(
  argsOf("{days:0 'days'} {year:'#'yyyy}"),
);
expectType<{ tide: "high" | "low" | (string & {}) }>(
  argsOf("{tide, select, high {In} low {Out} other {Turning}}"),
);
expectType<{ tide: "high" | "low"; on: boolean }>(
  argsOf("{tide} {tide, select, high {} low {}} {on, select, true {} false {}}"),
);
expectType<{ order: { id: Printable; lines: readonly { sku: string }[] } }>(
  argsOf("{order.id} {order.lines[0].sku:upper}"),
);
expectType<{ xs: readonly (Numeric | Formattable)[] }>(argsOf("{xs:p:item|items} {xs:list:{:N2}|, }"));
expectType<readonly [Printable, unknown, DateLike | Formattable]>(argsOf("{2:t} {0}"));
expectType<{ "0": Printable; name: Printable }>(argsOf("{0} {name}"));

expectType<string>(format("No arguments"));
format("No arguments", undefined, { locale: "de" });
format("{0} {1:N2}", ["a", decimal("1.5")]);
format("{pair[0]:N2} {pair[1]:t}", { pair: [1, now] as const });
format("{xs.length:N0}: {xs:list}", { xs: ["a"] });
const user = { name: "Ada", age: 36 };
format("Hi {name}", user);
format("Hi", user);

expectError(format("Hi {name}"));
expectError(format("Hi {name}", {}));
expectError(format("Hi {name}", { nmae: "Ada" }));
expectError(format("Hi {name}", { name: "Ada", age: 36 }));
expectError(format("Hi", { name: "Ada" }));
expectError(format("Hi {name}", { name: null }));
expectError(format("Hi {name}", { name: undefined }));
expectError(format("Hi {name}", { name: user }));
expectError(format("{total:N2}", { total: "x" }));
expectError(format("{at:t}", { at: true }));
expectError(format("{x:N2} {x:t}", { x: 1 }));
expectError(format("{ship.port.name}", { ship: {} }));
expectError(format("{g, select, a {} b {}}", { g: "c" }));
expectError(format("{0} {1}", ["a"]));
expectError(format("{0}", ["a", "b"]));
expectError(format("{0} {1:t}", ["a", "b"]));
expectError(format("Hi {name", { name: "Ada" }));
expectError(format("{x:Q3}", { x: 1 }));
expectType<"Add '}' to close '{name'">({} as Checked<"Hi {name">);

declare const either: "{a}" | "{b:N2}";
format(either, { a: 1, b: 2 });
expectError(format(either, { a: 1 }));
expectError(format({} as "{a}" | "{a", { a: 1 }));

declare const loaded: string;
format(loaded);
format(loaded, { berth: 4 });
format(loaded, [1]);
format(`${loaded} {a}`, { a: 1, b: 2 });

const say = <Text extends string>(text: Checked<Text>, args: Args<Text>) => format(text, args);
say("Hi {name}", { name: "Ada" });
expectError(say("Hi {name}", {}));
expectError(say("Hi {name", {}));

expectAssignable<() => string>(template("Hi"));
expectNotAssignable<() => string>(template("Hi {name}"));
template("{0}")([1], { locale: "de" });
expectError(template("Hi {name}")({ name: "Ada", age: 36 }));
expectError(template("{"));

// A program that narrows a `Value` meets nothing new, and can pass any.
expectType<string | number | bigint | boolean | Date>({} as Value);
format("{a}", { a: {} as Value });
expectError(format("{d:DD/MM/YYYY}", { d: now }));
