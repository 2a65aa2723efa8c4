import { applyPatch } from "diff";
import fc from "fast-check";
import { expect, test } from "vitest";
import { diffOf } from "../../../codegen/cli/diff.js";
import { spliced } from "../../../codegen/common/splice.js";
import { seeded } from "../../support/runs.js";

const texts = (maxLength) => fc.string({ unit: fc.constantFrom("a", "b", "\n"), maxLength, size: "max" });

test("the diff of --dry-run turns the old text into the new", () => {
  const splices = fc.array(fc.tuple(fc.nat(15), fc.nat(6), texts(3)), { maxLength: 5 });
  fc.assert(
    fc.property(texts(60), splices, (before, given) => {
      let end = 0;
      const own = given.map(([gap, length, text]) => {
        const start = Math.min(end + gap, before.length);
        end = Math.min(start + length, before.length);
        return { start, end, text };
      });
      const patch = diffOf({ path: "a", newPath: "a", before, splices: own }).join("\n");
      expect(applyPatch(before, `${patch}\n`)).toBe(spliced(before, own));
    }),
    seeded(2000),
  );
});
