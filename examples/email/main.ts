import * as mail from "./i18n/mail.js";

const options = { locale: process.argv[2] ?? "en" };

// Leave out a line's `price`, or the `shop` that only the layout prints, and this does not compile.
// `discount` may be left out.
const order = {
  id: "A-17",
  name: "Smith & Sons",
  lines: [
    { title: "Oak desk", quantity: 1, price: 1199 },
    { title: "Lamp <LED>", quantity: 2, price: 50 },
  ],
  discount: { code: "SPRING", amount: 100 },
  total: 1199,
  shop: { name: "Acme", url: "https://example.com/help" },
};

// Values are escaped in the HTML part, and left alone in the subject and the text part.
console.log(`Subject: ${mail["order.html.hbs.subject"](order, options)}
Content-Type: multipart/alternative; boundary=part

--part
Content-Type: text/plain; charset=utf-8

${mail["order.text.hbs"](order, options)}
--part
Content-Type: text/html; charset=utf-8

${mail["order.html.hbs"](order, options)}
--part--`);
