/** What a watcher keeps from one run for the next, so that an edit costs only the work that depends on it. */
import type { Finding, Report } from "./finding.js";

/**
 * Calls `make`, unless the last call with this name had the very same inputs. It then gives that result, and reports
 * those findings again.
 */
export type Recall = <Made>(name: string, inputs: () => readonly unknown[], make: () => Made) => Made;

/** For a single run, which would only hold on to more memory. */
export const forgetful: Recall = (_name, _inputs, make) => make();

interface Kept {
  readonly inputs: readonly unknown[];
  readonly made: unknown;
  readonly findings: readonly Finding[];
}

export class Memory {
  private readonly kept = new Map<string, Kept>();
  private settings = "";

  /** `settings` is all that the results depend on besides their inputs. `findings` is what `report` adds to. */
  recallFor(settings: unknown, findings: readonly Finding[], report: Report): Recall {
    const { kept } = this;
    if (JSON.stringify(settings) !== this.settings) kept.clear();
    this.settings = JSON.stringify(settings);
    return <Made>(name: string, inputsOf: () => readonly unknown[], make: () => Made): Made => {
      const inputs = inputsOf();
      const known = kept.get(name);
      if (
        known?.inputs.length === inputs.length &&
        inputs.every((one, index) => one === known.inputs[index])
      ) {
        known.findings.forEach(report);
        return known.made as Made;
      }
      // If `make` throws, what it has half changed must not be recalled.
      kept.delete(name);
      const before = findings.length;
      const made = make();
      kept.set(name, { inputs, made, findings: findings.slice(before) });
      return made;
    };
  }
}
