import { CLOSE, OPEN } from './rows.js';

function isMark(node: Node | null, mark: string): node is Comment {
  return node instanceof Comment && node.data === mark;
}

/**
 * The opening comment of the view among a node's children. A parser rearranges a server's markup where it is not valid
 * HTML, such as a `<div>` in a `<p>`. If that has moved an inner comment out here, the view is emptied, to be drawn afresh.
 */
export function presentView(parent: Node): Comment | undefined {
  const nodes = [...parent.childNodes];
  const opens = nodes.filter((node) => isMark(node, OPEN));
  const closes = nodes.filter((node) => isMark(node, CLOSE));
  if (opens[0] && closes.length > opens.length)
    for (const node of between(opens[0], closes.at(-1)!).slice(1, -1)) node.remove();
  return opens[0];
}

/** The nodes from one sibling to another, both included. */
export function between(first: ChildNode, last: ChildNode): ChildNode[] {
  const nodes = [first];
  while (nodes.at(-1) !== last && nodes.at(-1)!.nextSibling) nodes.push(nodes.at(-1)!.nextSibling!);
  return nodes;
}

/** A place among a parent's children. It takes the nodes that a server rendered there, and adds those that are not. */
export class Cursor {
  constructor(
    private readonly parent: Node,
    private next: ChildNode | null,
    private readonly end: ChildNode | null = null,
  ) {}

  /** Takes the next node, if it is of this kind. */
  take<T extends ChildNode>(nodeName: string): T | undefined {
    const node = this.next;
    if (node === this.end || node?.nodeName !== nodeName) return undefined;
    this.next = node.nextSibling;
    return node as T;
  }

  add<T extends Node>(node: T): T {
    return this.parent.insertBefore(node, this.next);
  }

  /** Takes or adds a pair of enclosing comments. */
  enclose(): [open: Comment, close: Comment] {
    const open = this.next;
    let depth = 0;
    for (let node = open; isMark(open, OPEN) && node && node !== this.end; node = node.nextSibling) {
      if (isMark(node, OPEN)) depth++;
      else if (isMark(node, CLOSE) && !--depth) {
        this.next = node.nextSibling;
        return [open, node];
      }
    }
    return [this.add(new Comment(OPEN)), this.add(new Comment(CLOSE))];
  }

  /** Removes what nothing took. */
  finish(): void {
    while (this.next && this.next !== this.end) this.take(this.next.nodeName)!.remove();
  }
}

export function inside([open, close]: [Comment, Comment]): Cursor {
  return new Cursor(open.parentNode!, open.nextSibling, close);
}
