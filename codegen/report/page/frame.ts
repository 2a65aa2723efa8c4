/** The preview of an HTML template. */
import { element } from "./dom.js";

/** A sandbox stops scripts and forms, but lets a link load a page in the frame. So the links lose their targets. */
function withoutLinks(html: string): string {
  const preview = new DOMParser().parseFromString(html, "text/html");
  for (const one of preview.querySelectorAll(
    "script, meta[http-equiv], base, iframe, object, embed, template, set, animate",
  ))
    one.remove();
  for (const link of preview.querySelectorAll("a[*|href], area[href]")) {
    link.setAttribute("title", link.getAttribute("href") ?? link.getAttribute("xlink:href") ?? "");
    link.setAttribute("data-link", "");
    link.removeAttribute("href");
    link.removeAttribute("xlink:href");
  }
  for (const control of preview.querySelectorAll("input, button, select, textarea"))
    control.setAttribute("inert", "");
  preview.head.prepend(
    element("style", {}, ":where([data-link]) { color: LinkText; text-decoration: underline }"),
  );
  return `<!doctype html>${preview.documentElement.outerHTML}`;
}

/** Each text needs a new frame, because a change to a frame's `srcdoc` adds an entry to the browser's history. */
export const frameOf = (html: string, title: string, lang: string, dir: string): HTMLElement =>
  element("iframe", {
    sandbox: "",
    title,
    loading: "lazy",
    srcdoc: withoutLinks(`<!doctype html><html lang="${lang}" dir="${dir}">${html}`),
  });
