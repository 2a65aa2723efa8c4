import { load } from "./i18n/locale.js";

const mail = await load("messages", process.argv[2] ?? "en");

// Leave out a line's `price`, and this does not compile. `discount` may be left out.
const body = mail["confirmation.hbs"]({
  name: "Smith & Sons",
  lines: [
    { title: "Oak desk", quantity: 1, price: 1199 },
    { title: "Lamp <LED>", quantity: 2, price: 50 },
  ],
  discount: { code: "SPRING", amount: 100 },
  total: 1199,
  shop: { name: "Acme", url: "https://example.com/help" },
});

// Values are escaped in the HTML body, and left alone in the plain subject.
console.log(`Subject: ${mail["confirmation-subject.txt"]({ id: "A-17" })}
Content-Type: text/html; charset=utf-8

${body}`);
