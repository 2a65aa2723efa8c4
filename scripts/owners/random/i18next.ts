import { createInstance } from "i18next";
import { jsonFiles, type Subject } from "./subject.js";

export const i18next: Subject = {
  name: "i18next",
  reference: { heading: "i18next" },
  listed: [],
  batch: (random) => ({
    config: { syntax: "i18next" },
    files: jsonFiles,
    scenario(key) {
      const text = random.run(["a", " ", "{{name}}", "{{ name }}", "{{- name}}"], 1, 4);
      const owner = createInstance();
      owner.init({ lng: "en", resources: { en: { translation: { [key]: text } } } });
      const args = { name: "Ada" };
      const place = { bundle: "translation", locale: "en", key };
      return { entries: [{ ...place, text }], calls: [{ ...place, args, expected: owner.t(key, args) }] };
    },
  }),
};
