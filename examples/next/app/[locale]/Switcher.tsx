"use client";
import { usePathname, useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { locales } from "@/i18n/locale";
import * as m from "@/i18n/messages";
import { useLocale, useT } from "@/i18n/react";

export function Switcher(): ReactNode {
  const t = useT();
  const router = useRouter();
  const path = usePathname();
  return (
    <select
      aria-label={t(m.language)}
      value={useLocale()}
      onChange={(event) => router.push(path.replace(/[^/]+/, event.target.value))}
    >
      {locales.map((tag) => (
        <option key={tag} value={tag}>
          {new Intl.DisplayNames(tag, { type: "language" }).of(tag)}
        </option>
      ))}
    </select>
  );
}
