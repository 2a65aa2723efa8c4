"use client";
import { type ReactNode, useState } from "react";
import * as m from "@/i18n/messages";
import { useLocale, useT } from "@/i18n/react";
import { order } from "./order";

export function Basket(): ReactNode {
  const t = useT();
  const locale = useLocale();
  const [count, setCount] = useState(0);
  const [answer, setAnswer] = useState("");
  return (
    <>
      <p id="basket">{t(m["shop.basket"], { count, total: count * 0.45 })}</p>
      <button type="button" onClick={() => setCount(count + 1)}>
        {t(m["shop.add"])}
      </button>{" "}
      <button type="button" id="order" onClick={async () => setAnswer(await order(locale))}>
        {t(m["order.send"])}
      </button>
      {answer && <p id="answer">{answer}</p>}
    </>
  );
}
