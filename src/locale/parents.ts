/** Which locale falls back on which, before the base. */
import { likelySubtags } from "../engine/subtags.js";

/** The regions whose parent in CLDR 48 is not their language alone, by that parent. */
export const childRegions: Readonly<Record<string, string>> = {
  "en-001":
    "150 AG AI AU BB BM BS BW BZ CC CK CM CX CY DG DM ER FJ FK FM GB GD GG GH GI GM GS GY HK ID IE IL IM IN IO JE JM KE KI KN KY LC LR LS MG MO MS MT MU MV MW MY NA NF NG NR NU NZ PG PK PN PW RW SB SC SD SG SH SL SS SX SZ TC TK TO TT TV TZ UG VC VG VU WS ZA ZM ZW",
  "en-150": "AT BE CH CZ DE DK EE ES FI FR GE HU IT LT LV NL NO PL PT RO SE SI SK UA",
  "es-419": "AR BO BR BZ CL CO CR CU DO EC GT HN JP MX NI PA PE PR PY SV US UY VE",
  "pt-PT": "AO CH CV FR GQ GW LU MO MZ ST TL",
  "zh-HK": "MO",
  "zh-Hant-HK": "MO",
};

const scriptOf = (locale: string): string | undefined => likelySubtags(locale).script;

function parentOf(locale: string): string {
  const cut = Math.max(0, locale.lastIndexOf("-"));
  const [stem, region] = [locale.slice(0, cut), locale.slice(cut + 1)];
  const [parent = stem] =
    Object.entries(childRegions).find(
      ([one, regions]) => one.replace(/-\w+$/, "") === stem && regions.split(" ").includes(region),
    ) ?? [];
  return parent;
}

/** The locales that `locale` falls back on before the base, nearest first. `zh-TW` cannot read `zh`, whose script differs. */
export function parentsOf(locale: string, locales: readonly string[]): string[] {
  const chain: string[] = [];
  for (let parent = parentOf(locale); parent; parent = parentOf(parent)) chain.push(parent);
  return chain.filter((parent) => locales.includes(parent) && scriptOf(parent) === scriptOf(locale));
}
