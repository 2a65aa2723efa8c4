import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { builtExample } from "./support/example.js";

test("the basic example prints its three locales", () => {
  const { stdout } = builtExample("basic").node(["main.js"]);
  for (const line of [
    "3 books for €1,042.50",
    "Emma, Faust und Lalka kommen am Freitag, 17. Mai 2030 an.",
    "Cześć, Ada!",
    "cows: 1200",
  ])
    expect(stdout).toContain(line);
});

test("the e-mail example prints both parts in each language, and does not compile without a line's price", () => {
  const app = builtExample("email");
  expect(app.node(["main.js", "de"]).stdout).toMatch(
    /^Subject: Ihre Bestellung A-17.*Guten Tag Smith & Sons,.*2 × Lamp <LED>.*td \{ padding.*Smith &amp; Sons.*1 × Oak desk<\/td><td>1\.199,00\s€.*Lamp &lt;LED&gt;.*Rabatt SPRING.*<footer>Fragen\? <a href/s,
  );
  const main = readFileSync(app.path("main.ts"), "utf8");
  app.write({ "main.ts": main.replace(/^ +discount: .*\n/m, "") });
  expect(app.tsc(["--noEmit", "false"])).toBe("");
  expect(app.node(["main.js", "en"]).stdout).toMatch(/€50\.00<\/td><\/tr>\n +<tr><th>Total/);
  app.write({ "main.ts": main.replace(", price: 50", "") });
  expect(app.tsc()).toMatch(/^main\.ts.*property 'price' are incompatible/s);
});

test("200 overlapping requests to the server example each get their own language", async () => {
  const server = spawn(process.execPath, ["main.js"], {
    cwd: builtExample("server").folder,
    env: { ...process.env, PORT: "0" },
  });
  onTestFinished(() => server.kill());
  const [address] = /http:\/\/127\.0\.0\.1:\d+/.exec(await once(server.stdout, "data"));
  const answers = [
    ["de-CH, en;q=0.5", "Willkommen zurück. Dies ist Besuch 1.234."],
    ["ja", "おかえりなさい。1,234回目の訪問です。"],
    ["fr", "Welcome back. This is visit 1,234."],
  ];
  const requests = Array.from({ length: 200 }, (_, index) => answers[index % 3]);
  const texts = await Promise.all(
    requests.map(async ([header]) =>
      (await fetch(address, { headers: { "accept-language": header } })).text(),
    ),
  );
  expect(texts).toEqual(requests.map(([, text]) => text));
});
