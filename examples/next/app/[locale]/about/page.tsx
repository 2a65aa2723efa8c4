import type { ReactNode } from "react";
import * as m from "@/i18n/messages";
import { getT } from "@/i18n/react";

const since = new Date("1998-09-20T23:30:00Z");

export default async function About(): Promise<ReactNode> {
  const t = await getT();
  return <p id="story">{t(m["about.story"], { since })}</p>;
}
