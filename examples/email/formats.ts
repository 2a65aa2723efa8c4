/** The helpers of the templates. The types of their parameters are what the templates then ask for. */
import { type Raw, raw } from "bracework";
import { escapeHtml } from "bracework/text";

export const money = (amount: number, { locale }: { locale: string }): string =>
  amount.toLocaleString(locale, { style: "currency", currency: "EUR" });

/** A `raw` result is printed as it is, so the helper escapes what goes into it. */
export const link = (url: string, text: string): Raw =>
  raw(`<a href="${escapeHtml(url)}">${escapeHtml(text)}</a>`);
