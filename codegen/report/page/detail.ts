/** One message in every locale, under the controls of its arguments. */
import { directionOf } from "../../../src/locale/direction.js";
import type { MessageData, Status } from "../data.js";
import { element } from "./dom.js";
import { badgeOf } from "./findings.js";
import { objectControl } from "./inputs.js";
import { languageName, type Model, sourceOf, statusOf } from "./model.js";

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

function rowOf(model: Model, position: number, locale: number, isPicked: boolean): Row {
  const message = model.messages[position] as MessageData;
  const [tag = "", from = ""] = [model.locales[locale], model.locales[sourceOf(message, locale)]];
  const [status, written] = [statusOf(message, locale), message.texts[locale]];
  const language = { lang: from, dir: directionOf(from) };
  const text = element("p", { class: "printed", ...language });
  // With no permissions, a frame runs no script and follows no link.
  const frame =
    message.isHtml && element("iframe", { sandbox: "", title: `${message.key} in ${tag}`, loading: "lazy" });
  const source =
    written &&
    (message.printer !== undefined || status !== "own") &&
    element("pre", { lang: tag, dir: "auto" }, written);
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
      frame,
      source &&
        (source.textContent.length > 300
          ? element("details", {}, element("summary", {}, "As written"), source)
          : source),
      ...findings.map((finding) => element("p", { class: "finding" }, badgeOf(finding), finding.text)),
    ),
  );
  const update = (args: unknown): void => {
    try {
      const printed = model.print(message, locale, args);
      text.textContent = frame ? "" : printed;
      if (frame) frame.srcdoc = `<!doctype html><html lang="${from}" dir="${language.dir}">${printed}`;
      text.classList.remove("fault");
    } catch (error) {
      text.textContent = (error as Error).message;
      text.classList.add("fault");
    }
  };
  return { view, update };
}

/** The `picked` locale comes right after the base. */
export function detailView(model: Model, position: number, picked: string): HTMLElement {
  const { key, bundle, note, fields = [] } = model.messages[position] as MessageData;
  const rankOf = (locale: number): number => (locale === 0 ? 0 : model.locales[locale] === picked ? 1 : 2);
  const rows = [...model.locales.keys()]
    .sort((a, b) => rankOf(a) - rankOf(b))
    .map((locale) => rowOf(model, position, locale, model.locales[locale] === picked));
  const update = (): void => {
    const args = control.value();
    for (const row of rows) row.update(args);
  };
  const control = objectControl(fields, "", 0, update);
  update();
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
    fields.length > 0 &&
      element(
        "div",
        { class: "arguments", role: "group", "aria-label": "Arguments" },
        control.view,
        model.formats.length > 0 && element("small", {}, "The app's own formats are not run here."),
      ),
    element("ul", { class: "wordings" }, ...rows.map(({ view }) => view)),
  );
}
