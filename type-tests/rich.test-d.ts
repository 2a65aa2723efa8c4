import { formatRich } from "bracework";
import { expectError, expectType } from "tsd";

interface Bold {
  bold: unknown[];
}
interface Break {
  height: number;
}
declare const bold: (...children: (string | Bold | Break)[]) => Bold;
declare const lineBreak: Break;

expectType<(string | Bold | Break)[]>(
  formatRich(
    "<b>{n, plural, other {#<br/>}}</b> {icon}",
    { n: 1, icon: lineBreak },
    { b: (children) => bold(...children), br: () => lineBreak },
  ),
);
const tags = { b: () => bold(), unused: () => bold() };
expectType<(string | Bold)[]>(formatRich("<b>1 < 2</b>", {}, tags));
formatRich("Press {icon}", { icon: lineBreak }, {});
formatRich("" as string, {}, tags);

expectError(formatRich("<b>x</b>", {}, {}));
expectError(formatRich("<b>x</b>", {}, { b: "bold" }));
expectError(formatRich("<b>x</b>", {}, { b: () => bold(), i: () => bold() }));
expectError(formatRich("<b>{a}</b>", {}, tags));
expectError(formatRich("<b>{a}</b>", { a: lineBreak }, tags));
expectError(formatRich("<b>{a:N0}</b>", { a: bold() }, tags));
expectError(formatRich("{a}", { a: null }, {}));
expectError(formatRich("<b>x", {}, tags));
expectError(formatRich("<b>{n, plural, other {</b>}}", { n: 1 }, tags));

expectType<(string | Break)[]>(formatRich("a<br>b", {}, { br: () => lineBreak }));
formatRich("<b>a<br>b</b>", {}, { b: () => bold() });
expectError(formatRich("a<br/>b", {}, {}));
expectError(formatRich("<br>a</br>", {}, {}));
