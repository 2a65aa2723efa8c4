/** One message in every locale, under the controls of its arguments. */
import { directionOf } from "../../../src/locale/direction.js";
import type { MessageData, Status } from "../data.js";
import { invalid } from "./arguments/control.js";
import { argumentsForm } from "./arguments/form.js";
import { type Child, element } from "./dom.js";
import { badgeOf } from "./findings.js";
import { frameOf } from "./frame.js";
import { languageName, type Model, sourceOf, statusOf } from "./model.js";
import { hasRightToLeft, isolateSyntax, isolateTags } from "./text/bidi.js";

const statusNames: Record<Status, string> = {
  own: "",
  inherited: "from",
  exempt: "not translated, shows",
  missing: "missing, shows",
  faulty: "faulty, shows",
};

interface Row {
  readonly view: HTMLElement;
  update(args: unknown): void;
}

function placeOf({ files }: Model, message: MessageData, locale: number): Child {
  const [file, line] = [files[message.files[locale] ?? -1], message.lines[locale]];
  return file && element("small", { class: "place" }, line ? `${file}:${line}` : `not in ${file}`);
}

function writtenView(written: string, tag: string): HTMLElement {
  const dir = hasRightToLeft(written) ? directionOf(tag) : "ltr";
  const source = element("pre", { lang: tag, dir }, ...isolateSyntax(written));
  return written.length > 300 ? element("details", {}, element("summary", {}, "As written"), source) : source;
}

function rowOf(model: Model, position: number, locale: number, isPicked: boolean): Row {
  const message = model.messages[position] as MessageData;
  const [tag = "", from = ""] = [model.locales[locale], model.locales[sourceOf(message, locale)]];
  const [status, written] = [statusOf(message, locale), message.texts[locale]];
  const dir = directionOf(from);
  const text = element("p", { class: "printed", lang: from, dir });
  const preview = message.isHtml && element("div", { class: "preview" });
  const findings = model
    .findingsOf(position)
    .filter((one) => (one.locale ?? model.locales[0]) === tag && one.code !== "missing-key");
  const view = element(
    "li",
    { class: `${status}${isPicked ? " picked" : ""}`, "data-locale": tag },
    element("div", { class: "locale" }, element("b", {}, tag), element("small", {}, languageName(tag))),
    element(
      "div",
      { class: "wording" },
      status !== "own" && element("span", { class: `badge ${status}` }, `${statusNames[status]} ${from}`),
      text,
      preview,
      written && (message.printer !== undefined || status !== "own") && writtenView(written, tag),
      ...findings.map((finding) => element("p", { class: "finding" }, badgeOf(finding), finding.text)),
      placeOf(model, message, locale),
    ),
  );
  const update = (args: unknown): void => {
    text.replaceChildren();
    preview?.replaceChildren();
    text.className = args === invalid ? "printed waiting" : "printed";
    if (args === invalid) return;
    try {
      const printed = model.print(message, locale, args);
      if (preview) preview.append(frameOf(printed, `${message.key} in ${tag}`, from, dir));
      else text.append(element("span", {}, ...isolateTags(printed)));
    } catch (error) {
      text.append(element("bdi", { lang: "en" }, (error as Error).message));
      text.classList.add("fault");
    }
  };
  return { view, update };
}

/** The `picked` locales come right after the base. */
export function detailView(model: Model, position: number, picked: readonly number[]): HTMLElement {
  const { key, bundle, note, fields = [] } = model.messages[position] as MessageData;
  const rows = [...new Set([0, ...picked, ...model.locales.keys()])].map((locale) =>
    rowOf(model, position, locale, picked.includes(locale)),
  );
  const hint = model.formats.length > 0 && element("small", {}, "The app's own formats are not run here.");
  const form = argumentsForm(model.nameOf(position), fields, hint, (args) => {
    for (const row of rows) row.update(args);
  });
  return element(
    "article",
    {},
    element(
      "h2",
      { tabindex: -1 },
      element("bdi", {}, key),
      model.bundles.length > 1 && element("small", {}, model.bundles[bundle]),
    ),
    note && element("p", { class: "note", dir: "auto" }, note),
    fields.length > 0 && form,
    element("ul", { class: "wordings", "aria-label": "Locales" }, ...rows.map(({ view }) => view)),
  );
}
