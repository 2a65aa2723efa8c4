import { createFormatter, createTranslator, translation } from "bracework";
import { expectError, expectType } from "tsd";

const en = {
  hi: "Hi {name}",
  title: "Shop",
  cart: { total: "{sum:C}", items: "{n:p:item|items}" },
  steps: ["One {a}"],
} as const;
const de = translation(en, { hi: "Hallo {name:upper}", cart: { items: "{n} Artikel" }, steps: ["Eins"] });
const t = createTranslator({ en, de, pl: { hi: "Cześć {name}" } }, { baseLocale: "en" });

expectType<string>(t("cart.items", { n: 2 }, { locale: "de-AT" }));
t("title");
t("steps.0", { a: 1 });
t("hi" as "hi" | "title", { name: "Ada" });
expectError(t("hi"));
expectError(t("hi", { nmae: "Ada" }));
expectError(t("cart"));
expectError(t("cart.total", { sum: "x" }));
expectError(t("hi" as "hi" | "title", {}));

expectError(translation(en, { hi: "Hallo {nmae}" }));
expectError(translation(en, { hi: "Hallo {name" }));
expectError(translation(en, { hello: "Hallo" }));
expectError(translation(en, { cart: "Korb" }));
expectError(translation(en, { cart: { total: "{sum:t}" } }));
expectError(createTranslator({ en, pl: { hi: "{nmae}" } }, { baseLocale: "en" }));
expectError(createTranslator({ en: { a: "{" } }, { baseLocale: "en" }));
expectError(createTranslator({ en }, { baseLocale: "de" }));

const settings = { baseLocale: "en", formats: { twice: (n: number) => `${n * 2}` } } as const;
const base = { a: "{n:twice}" } as const;
const own = createTranslator({ en: base, de: translation(base, { a: "{n:twice}!" }, settings) }, settings);
own("a", { n: 1 });
expectError(own("a", { n: "1" }));

// Imported JSON has keys, and texts that are only checked when they print.
const loose = createTranslator({ en: { a: "" as string } }, { baseLocale: "en" });
loose("a", { any: 1 });
expectError(loose("b"));

const literal = createFormatter({ literalOnly: true });
declare const text: string;
literal.format("Hi {name}", { name: text });
literal.format("Hi" as "Hi" | "Bye");
expectError(literal.format(text, {}));
expectError(literal.format(text));
expectError(literal.format(`Hi ${text}`, {}));
expectError(literal.template(`{n} ${text.length}`));
expectError(literal.formatRich(text, {}, {}));
