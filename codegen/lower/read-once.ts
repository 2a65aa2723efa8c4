/** Gives a `let` to each argument that a body reads more than once, in the innermost body that holds all the reads. */
import type { Body, Closure, Node, Read, Value } from "./body.js";

/** A body on the way from the whole to a read. `loop` is set if it is a form of the loop at that depth. */
interface Block {
  readonly nodes: Node[];
  readonly loop?: number;
}

interface Uses {
  count: number;
  /** The bodies that hold every use so far, the outermost first. */
  readonly around: Block[];
}

/** The nodes are changed in place, so they must be fresh from lowering. A partial has `loops` around it. */
export function addLets(whole: Body, loops = 0): void {
  const open: Block[] = [];
  /** The uses of each read, by the body whose arguments or item it starts from. */
  const byOwner = new Map<Block, Map<Read, Uses>>();
  let depth = loops;

  function note(read: Read): void {
    const owner = open.find(({ loop = 0 }) => loop === read.loop) as Block;
    const reads = byOwner.get(owner) ?? new Map<Read, Uses>();
    byOwner.set(owner, reads);
    // A read inside a further loop would run for each item, so it counts as two and stays outside.
    const inner = open.findIndex(({ loop = 0 }) => loop > read.loop);
    const here = inner < 0 ? open : open.slice(0, inner);
    const uses = reads.get(read) ?? { count: 0, around: [...here] };
    reads.set(read, uses);
    uses.count += inner < 0 ? 1 : 2;
    const parting = uses.around.findIndex((block, index) => block !== here[index]);
    if (parting >= 0) uses.around.length = parting;
  }

  function visitValue(value: Value): void {
    if (value.kind === "read") note(value);
    else if (value.kind === "nested") visitBody(value.body);
    else if (value.kind === "closure") visitClosure(value);
    else if (value.kind === "object") for (const [, member] of value.members) visitValue(member);
    else if (value.kind === "operation") value.operands.forEach(visitValue);
    else if (value.kind === "call") [value.callee, ...value.args].forEach(visitValue);
  }

  /** A closure's body is the form of each loop whose variables it is given. */
  function visitClosure({ loops: count, body }: Closure): void {
    if (typeof body === "string") return;
    for (let left = count; left > 0; left--) open.push({ nodes: body as Node[], loop: ++depth });
    visitBody(body);
    open.length -= count;
    depth -= count;
  }

  function visitNode(node: Node): void {
    if (typeof node === "string" || node.kind === "let") return;
    if (node.kind === "print") visitValue(node.value);
    else if (node.kind === "include") node.values.forEach(visitValue);
    else if (node.kind === "tag") visitBody(node.children);
    else if (node.kind === "match") {
      visitValue(node.subject);
      for (const { body } of node.cases) visitBody(body);
      visitBody(node.otherwise);
    } else {
      visitValue(node.items);
      depth++;
      for (const form of node.forms) visitBody(form, depth);
      depth--;
    }
  }

  function visitBody(body: Body, loop?: number): void {
    if (typeof body === "string") return;
    open.push({ nodes: body as Node[], ...(loop && { loop }) });
    body.forEach(visitNode);
    open.pop();
  }

  visitBody(whole);
  for (const reads of byOwner.values())
    for (const [read, { count, around }] of [...reads].reverse())
      if (count > 1) around.at(-1)?.nodes.unshift({ kind: "let", read });
}
