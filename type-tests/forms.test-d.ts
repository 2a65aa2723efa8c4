import {
  type Args,
  type Count,
  type DateLike,
  type Duration,
  date,
  duration,
  type Formattable,
  format,
  type Items,
  type Numeric,
  type Printable,
} from "bracework";
import { expectError, expectType } from "tsd";

declare function argsOf<Text extends string>(text: Text): Args<Text>;

expectType<{ rows: Items<{ sku: Printable; qty: Numeric | Formattable }> }>(
  argsOf("{rows:list:{.#} {.sku} × {.qty:N0}|, }"),
);
expectType<{ a: Count | boolean; b: Count; c: Count }>(argsOf("{a:life|lives} {b:day[s]} {c:cond:>1?x|y}"));
expectType<{ s?: string | Count | boolean | null | undefined }>(argsOf("{s:cond:Hi {}|Hi}"));
expectType<{ k: "m" | "f"; n: "1" | 1 | true }>(argsOf("{k:choose(m|f):his|her} {n:choose(1|True):a|b}"));
expectType<{ id: Printable; x?: Printable | null | undefined }>(argsOf("{id} {x:isnull:n/a|{}}"));
expectType<{ user?: { name: Printable } | null | undefined }>(argsOf("{user?.name}"));
expectType<{ user: { name: Printable; id: Printable } }>(argsOf("{user?.name} {user.id}"));
expectType<{ at: DateLike; t: Duration }>(argsOf("{at:relative} {t:duration} {t:c}"));

enum Medal {
  Gold = 1,
  Silver = 2,
  Tin = 9,
}
format("{m, select, 1 {gold} 2 {silver}}", { m: Medal.Gold });
format("{m, select, 1 {gold} other {none}}", { m: Medal.Tin as Medal });
expectError(format("{m, select, 1 {gold} 2 {silver}}", { m: Medal.Tin }));
expectError(format("{g, select, a {x} other {y}}", { g: 1 }));

format("{x:isnull:n/a|{}}", {});
format("{0:isnull:n/a|{}} {1:choose(a):x|y}", [null, null]);
format("{xs:list}", { xs: new Set([1]) });
format("{d:D} {t:hh\\:mm}", { d: date("2030-05-17"), t: duration(5) });
expectError(format("{xs:list}", { xs: "ab" }));
expectError(format("{rows:list:{.sku} {.qty:N0}|, }", { rows: [{ sku: "a" }] }));
expectError(format("{rows:list:{.sku} {.qty:N0}|, }", { rows: [{ sku: "a", qty: true }] }));
expectError(format("{x} {x:isnull:a|b}", {}));
expectError(format("{k:choose(a):x|y}", {}));
expectError(format("{n:life|lives}", { n: "2" }));
expectError(format("{t:duration}", { t: 5 }));
expectError(format("{t, number}", { t: duration(5) }));
