import { memo, type ReactNode, useState } from "react";
import * as m from "./i18n/messages";
import * as rich from "./i18n/messages.rich";
import { Rich, useT } from "./i18n/react";

const Basket = memo(({ count }: { count: number }): ReactNode => {
  const t = useT();
  return <p id="basket">{t(m["shop.basket"], { count, total: count * 0.45 })}</p>;
});

export default function Shop(): ReactNode {
  const t = useT();
  const [count, setCount] = useState(0);
  return (
    <>
      <Basket count={count} />
      <button type="button" onClick={() => setCount(count + 1)}>
        {t(m["shop.add"])}
      </button>
      <p id="terms">
        <Rich
          of={rich["shop.terms"]}
          tags={{ link: (children) => <a href="#about">{children}</a>, b: <strong /> }}
        />
      </p>
    </>
  );
}
