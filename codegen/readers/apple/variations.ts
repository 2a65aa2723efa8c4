import { child, type Data, membersOf, scalarAt } from "../data/tree.js";
import type { AppleConvention, RawContent, Substitution } from "../raw-content.js";
import { rawForms, rawText } from "../raw-content.js";
import { ReadError } from "../reader.js";
import { describeSubstitutions, isOnlySubstitution } from "./substitutions.js";

interface Setting {
  readonly key: string;
  readonly substitutions: AppleConvention["substitutions"];
}

function variationsOf(data: Data, kind: string, setting: Setting): Map<string, RawContent> {
  const variations = membersOf(child(child(data, "variations"), kind));
  return new Map(variations.map(({ key, value }) => [key.text, contentOf(value, setting)]));
}

function contentOf(data: Data, setting: Setting): RawContent {
  const { key, substitutions } = setting;
  const [plural, devices] = [variationsOf(data, "plural", setting), variationsOf(data, "device", setting)];
  if (devices.size > 0) return rawForms({ by: "device" }, devices, data.offset);
  if (plural.size > 0) return rawForms({ by: "conversion", key }, plural, data.offset);
  const [variation] = membersOf(child(data, "variations")).filter(
    ({ key }) => !/^(plural|device)$/.test(key.text),
  );
  if (variation)
    throw new ReadError(
      `Vary by plural or device: '${variation.key.text}' is not supported.`,
      variation.key.offset,
    );
  // An App Shortcut has several phrases, of which the first is shown.
  const phrases = child(child(data, "stringSet"), "values");
  const value = scalarAt(child(data, "stringUnit"), "value") ??
    scalarAt(phrases, "0") ?? { text: "", offset: data.offset };
  return rawText(value, {
    name: "apple",
    format: value.text,
    substitutions,
    hasOtherPhrases: membersOf(phrases).length > 1,
  });
}

function substitutionsOf(data: Data): Map<string, Substitution> {
  return new Map(
    membersOf(child(data, "substitutions")).map(({ key, value }) => {
      const number = Number(scalarAt(value, "argNum")?.text);
      const forms = variationsOf(value, "plural", { key: "", substitutions: undefined });
      const specifier = scalarAt(value, "formatSpecifier")?.text ?? "lld";
      return [
        key.text,
        { argument: Number.isInteger(number) && number > 0 ? number - 1 : undefined, specifier, forms },
      ];
    }),
  );
}

/** The content of the entry `key` in one locale. */
export function variedContent(key: string, localization: Data): RawContent {
  const substitutions = substitutionsOf(localization);
  const content = contentOf(localization, {
    key,
    substitutions: substitutions.size > 0 ? substitutions : undefined,
  });
  const { text } = content;
  const forms = describeSubstitutions(substitutions);
  // A substitution with no form filled in is no translation yet.
  const isBlank = !text || (substitutions.size > 0 && !forms.trim() && isOnlySubstitution(text));
  return { ...content, text: isBlank ? "" : text + forms };
}
