"use server";
import * as m from "@/i18n/messages";
import { getT } from "@/i18n/react";

export async function order(locale: string): Promise<string> {
  return getT(locale)(m["order.thanks"]);
}
