/** `split` under the dev server: the modules on disk, behind a guard that throws where a build would. */
import type { Environment } from "vite";
import type { Config } from "../../config/config.js";
import type { SplitBundles } from "../../emit/layouts/split.js";
import { layoutOf } from "./layout.js";

export interface Rehearsal {
  load(id: string): string | undefined;
  /** The same code, which also tells the guard that it has run. No line moves. */
  transform(code: string, id: string): { code: string; map: null } | undefined;
}

export function rehearsing(bundles: SplitBundles, config: Config, vite: Environment["config"]): Rehearsal {
  const { mark, modules, state, stateWith } = layoutOf(bundles, config, vite);
  const loader = `import { rehearsedTexts as $rehearse } from "bracework/split";
export const $texts = $rehearse(state, baseLocale);
globalThis.${mark} = $texts.noteModule;`;
  return {
    load(id) {
      const module = modules.get(id);
      if (!module) return stateWith(id, loader);
      const exports = [...module.messages].map(
        ([exported, { number, spelled }]) =>
          `const m${number} = $texts.guarded(whole[${JSON.stringify(exported)}], ${module.isRich ? 2 : 1}); export { m${number} as ${spelled} };\n`,
      );
      return `import { $texts } from ${state};\nimport * as whole from ${JSON.stringify(`${id}?whole`)};\n${exports.join("")}`;
    },
    transform: (code, id) =>
      /^\0|\/node_modules\/|\.(css|html)\b/.test(id)
        ? undefined
        : { code: `${code}\n;globalThis.${mark}?.();\n`, map: null },
  };
}
