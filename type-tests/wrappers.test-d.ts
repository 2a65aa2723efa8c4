import {
  type Args,
  argsFrom,
  type Checked,
  type CheckedFor,
  createFormatter,
  createTranslator,
  format,
  type RestArgs,
} from "bracework";
import type { DeferredFor, Lookup, NoArgs, Options, PlainValue } from "bracework/runtime";
import { expectError, expectType } from "tsd";

// These are the lines of a generated lookup.
interface Messages {
  greeting: { name: PlainValue };
  total: { sum: number };
  title: NoArgs;
  farewell: NoArgs;
}
type MessageKey = keyof Messages;
type MessageArgs<Key extends MessageKey> = Messages[Key];
type Deferred<Key extends MessageKey = MessageKey> = DeferredFor<Messages, Key>;
declare const t: Lookup<Messages, Record<never, never>, Options>["t"];

const translate = <K extends MessageKey>(key: K, args: MessageArgs<K>) => t(key, args, { locale: "de" });
const later = <K extends MessageKey>(key: K, args: MessageArgs<K>) => t({ key, args }, { locale: "de" });
translate("greeting", { name: "Ada" });
later("title", {});
expectError(translate("greeting", { sum: 1 }));
expectError(later("total", { sum: "x" }));
expectError(translate("greetng", { name: "Ada" }));
expectError(<K extends MessageKey>(key: K) => t(key));
expectError(<K extends MessageKey, J extends MessageKey>(key: K, args: MessageArgs<J>) => t(key, args));
expectError(<K extends MessageKey, J extends MessageKey>(key: K, args: MessageArgs<J>) => t({ key, args }));
expectError(t("greeting" as "greeting" | "total", { name: "Ada" }));
expectError(t({ key: "greeting" as "greeting" | "total", args: { name: "Ada" } }));

class AppError<K extends MessageKey = MessageKey> extends Error {
  readonly deferred: Deferred<K>;
  constructor(key: K, args: MessageArgs<K>) {
    super(t(key, args));
    this.deferred = { key, args };
  }
  textIn(locale: string): string {
    return t(this.deferred, { locale });
  }
}
const caught: AppError = new AppError("total", { sum: 1 });
expectType<Deferred>(caught.deferred);
t(caught.deferred);
export const explain = (error: unknown) => (error instanceof AppError ? t(error.deferred) : "");
export const queue: Deferred[] = [{ key: "title" }, caught.deferred];
expectError(queue.push({ key: "total" }));
expectError(new AppError("total", { name: "Ada" }));

const texts = { hi: "Hi {name}", count: "{n:N0}", plain: "Plain" } as const;
const say = <K extends keyof typeof texts>(key: K, args: Args<(typeof texts)[K]>) => format(texts[key], args);
const sayInGerman = <K extends keyof typeof texts>(key: K, args: Args<(typeof texts)[K]>) =>
  createFormatter({ locale: "de" }).format(texts[key], args);
say("hi", { name: "Ada" });
sayInGerman("plain", {});
expectError(say("count", { name: "Ada" }));
expectError(sayInGerman("count", { n: "x" }));
expectError(<K extends keyof typeof texts>(key: K) => format(texts[key], {}));
const broken = { hi: "Hi {name", plain: "Plain" } as const;
expectError(<K extends keyof typeof broken>(key: K, args: Args<(typeof broken)[K]>) =>
  format(broken[key], args),
);

const entry = <T extends string>(text: Checked<T>, args: Args<T>) => ({ line: format(text, args), ...args });
expectType<string>(entry("{n:N0} {s:upper}", { n: 1, s: "a" }).s);
expectError(entry("Hi {name}", {}));
expectError(entry("Hi {name", { name: "Ada" }));

const log = <T extends string>(text: Checked<T>, ...rest: RestArgs<T>) => format(text, argsFrom(rest));
log("started");
log("Hi {name}", { name: "Ada" });
log("{0}", [1]);
log("{nick:isnull:anyone|{}}");
expectError(log("Hi {name}"));
expectError(log("started", { name: "Ada" }));
expectError(log("Hi %s", ["Ada"]));

const child =
  <Bound extends object>(bound: Bound) =>
  <T extends string>(text: Checked<T>, ...rest: RestArgs<T, Bound>) =>
    format(text, argsFrom(rest, bound));
const inRequest = child({ id: 7, user: "Ada" });
inRequest("done");
inRequest("{id:N0} done");
inRequest("{id} took {ms}", { ms: 3 });
inRequest("{id} {user:N0}", { id: 8, user: 1 });
expectError(inRequest("{id} took {ms}"));
expectError(inRequest("{id} took {ms}", { id: 8 }));
expectError(inRequest("{user:N0}"));

const icu = { syntax: "icu" } as const;
const logIcu = <T extends string>(
  text: CheckedFor<T, typeof icu>,
  ...rest: RestArgs<T, object, typeof icu>
) => createFormatter(icu).format(text, argsFrom(rest, {} as object));
logIcu("'{quoted}'");
expectError(logIcu("{a}"));

const stored = createTranslator(
  { en: texts, de: {} as Record<string, string>, fr: {} as Record<string, string | null> },
  { baseLocale: "en", onProblem: ({ locale, key, message }) => locale + key + message },
);
stored("count", { n: "1.5" });
expectError(stored("count", { n: "x" }));

// The ways to pass `t` on that need no correlation.
export const forwarded: typeof t = (key, ...rest) => t(key, ...rest);
export const standIn: typeof t = (key, ..._rest) => (typeof key === "string" ? key : key.key);
export const spread = (...given: Parameters<typeof t>) => t(...given);
export const spreadOne = <K extends MessageKey>(...given: Parameters<typeof t<K>>) => t(...given);
export const unchecked = <K extends MessageKey>(key: K, args: unknown) => t(key, args as never);
export const loosely = (json: string) => t("greeting", JSON.parse(json)) + t("greeting", json as never);
export const byUser = <User extends { name: string }>(user: User) => t("greeting", user);
export const inDeferred = <Name extends string>(name: Name) => t({ key: "greeting", args: { name } });
export const asFunction: (key: "greeting", args: { name: string }) => string = t;
export const titles = (["title"] as const).map((key) => t(key));
export const explicit = t<"greeting">("greeting", { name: "Ada" });
expectType<{ name: PlainValue }>(({} as Parameters<typeof t<"greeting">>)[1]);
declare function call<Given extends unknown[]>(work: (...given: Given) => string, ...given: Given): string;
call(t, "greeting", { name: "Ada" });
export const either: Deferred = { key: "title" as "title" | "farewell" };

const widened = { hi: "Hi {name}" };
const literalOnly = createFormatter({ literalOnly: true });
export const sayLiteral = <K extends keyof typeof texts>(key: K, args: Args<(typeof texts)[K]>) =>
  literalOnly.format(texts[key], args);
expectError(<K extends keyof typeof widened>(key: K, args: Args<(typeof widened)[K]>) =>
  literalOnly.format(widened[key], args),
);
