import { likelySubtags } from "../../engine/subtags.js";
import { FormatError } from "../../error.js";
import type { Context } from "../context.js";

/**
 * Which regions use which currency, since `Intl` does not say. Each entry is a currency in capitals and
 * its regions. A lone capital is the last letter of codes that start with the region: `Yjp` is JPY.
 * A region that is not here has its own dollar, dinar or dirham, which ends in D.
 */
const currencies =
  "AUDcccxkinfnrtv CHFli DKKfogl " +
  "EURadataxbebgblcydeeaeeesfifrgfgpgrhricieitltlulvmcmemfmqmtnlpmptresisksmvaxkyt GBPggimje ILSps " +
  "MADeh NOKsj NZDcknupntk USDasbqdgecfmguiomhmpprpwsvtctlumvgvi XAFcfcgcmgagqtd XCDagaidmgdknlcmsvc " +
  "XCGcwsx XOFbfbjcigwmlnesntg XPFncpfwf ZARls Aaomg Bboetparuth Ccr Ecvsl Fbicdchdjgnhukmrw " +
  "Gawhtpysdzw Hua Kczdkislammmwnopgse Lalbrgehnmdsz Mba Nafazbtbyermxmzngpeplrost Oni " +
  "Pbwclcocudoegfkgbgilbmophshsssyto Qgt Ridinirkhlkmumvmynpompkqasascyeza Sarghilkekgsotjtzuzve " +
  "Tbdkzmntmws Umruy Vvu Wkpkrzm Xug Ycnjptr";

/** The ISO 4217 code of a region's currency, or `undefined` for an area of many countries such as `419`. */
function regionCurrency(region: string): string | undefined {
  if (/\d/.test(region)) return undefined;
  const code = new RegExp(`([A-Z]+)(?:[a-z]{2})*${region.toLowerCase()}`).exec(currencies)?.[1] ?? "D";
  return code.length > 1 ? code : region + code;
}

/** The context's currency, or else that of its locale's likely region. */
export function currencyOf({ currency, locale, tags: [tag] }: Context): string | undefined {
  if (currency || locale === "invariant") return currency;
  const { region = Intl.Locale && "US" } = likelySubtags(tag);
  if (region) return regionCurrency(region);
  throw new FormatError("invalid-option", `Pass a currency, or load the polyfill @formatjs/intl-locale`);
}
