import type { Metadata } from "next";
import Link from "next/link";
import type { ReactNode } from "react";
import { direction, locales } from "@/i18n/locale";
import * as m from "@/i18n/messages";
import { getT, LocaleProvider, useLocale, useT } from "@/i18n/react";
import { Switcher } from "./Switcher";
import "./style.css";

export const generateStaticParams = (): object[] => locales.map((locale) => ({ locale }));

export async function generateMetadata(): Promise<Metadata> {
  const t = await getT();
  return { title: t(m.title), icons: "data:," };
}

export default function Layout({ children }: { children: ReactNode }): ReactNode {
  const t = useT();
  const locale = useLocale();
  return (
    <html lang={locale} dir={direction(locale)}>
      <body>
        <LocaleProvider>
          <header>
            <h1>{t(m.title)}</h1>
            <nav>
              <Link href={`/${locale}`}>{t(m["nav.shop"])}</Link>
              <Link href={`/${locale}/about`}>{t(m["nav.about"])}</Link>
            </nav>
            <Switcher />
          </header>
          <main>{children}</main>
        </LocaleProvider>
      </body>
    </html>
  );
}
