import Link from "next/link";
import type { ReactNode } from "react";
import * as rich from "@/i18n/messages.rich";
import { Rich, useLocale } from "@/i18n/react";
import { Basket } from "./Basket";

export default function Shop(): ReactNode {
  return (
    <>
      <Basket />
      <p id="terms">
        <Rich
          of={rich["shop.terms"]}
          tags={{ link: <Link href={`/${useLocale()}/about`} />, b: <strong /> }}
        />
      </p>
    </>
  );
}
