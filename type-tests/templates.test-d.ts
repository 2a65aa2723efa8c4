/** `test/codegen/templates/types.test.ts` holds the module in `mail/i18n` to what the generator writes today. */
import { expectError, expectType } from "tsd";
import { "order.hbs" as order } from "./mail/i18n/mail.js";

const ofLayout = { title: "Order" };
const ofPartial = { shop: { url: "https://example.com" } };
const ofHelper = { total: 12, code: "EUR" } as const;
const ofMessage = { size: 2, name: "Ada" };
const all = { ...ofLayout, ...ofPartial, ...ofHelper, ...ofMessage };

expectType<string>(order(all));

// An argument that only the layout, a partial, a helper or a message needs is required.
expectError(order({ ...ofPartial, ...ofHelper, ...ofMessage }));
expectError(order({ ...all, shop: {} }));
expectError(order({ ...ofLayout, ...ofPartial, ...ofMessage, code: "EUR" }));
expectError(order({ ...ofLayout, ...ofPartial, ...ofMessage, total: 12 }));
expectError(order({ ...ofLayout, ...ofPartial, ...ofHelper, name: "Ada" }));
expectError(order({ ...ofLayout, ...ofPartial, ...ofHelper, size: 2 }));

// A value has the type of the helper's parameter, or of the message's argument.
expectError(order({ ...all, total: "12" }));
expectError(order({ ...all, code: "GBP" }));
expectError(order({ ...all, size: "2" }));
