import { defaultTreeAdapter as adapter, type DefaultTreeAdapterTypes as Tree } from 'parse5';
import type { Scope } from '../template/expression.js';
import type { Reader, Step } from '../template/plan.js';
import { CLOSE, OPEN, rowsOf, within } from '../template/rows.js';

export type Node = Tree.Node;
export type Element = Tree.Element;

export const treeReader: Reader<Node> = {
  tag: (node) => (node as Partial<Element>).tagName,
  text: (node) => (adapter.isTextNode(node) ? node.value : undefined),
  attributes: (node) =>
    (node as Element).attrs.map(({ prefix, name, value }) => ({ name: prefix ? `${prefix}:${name}` : name, value })),
  children: (node) => ((node as Partial<Tree.Template>).content ?? (node as Partial<Element>)).childNodes ?? [],
};

/** The elements under a node, in order, leaving out the content of templates. */
export function elementsIn(node: Node): Element[] {
  const children = (node as Partial<Element>).childNodes ?? [];
  return children.filter((child) => adapter.isElementNode(child)).flatMap((child) => [child, ...elementsIn(child)]);
}

export function setChildren(parent: Element, children: Tree.ChildNode[]): void {
  // A text's parent decides how it is escaped.
  for (const child of children) child.parentNode = parent;
  parent.childNodes = children;
}

export function textNode(text: string): Tree.TextNode {
  return adapter.createTextNode(text);
}

/** An element's own text, with its white space collapsed. */
export function textOf(element: Element): string {
  return element.childNodes
    .map((node) => treeReader.text(node) ?? '')
    .join('')
    .replace(/[\t\n\f\r ]+/g, ' ')
    .trim();
}

/** The nodes that the binder would show now, between the comments by which it finds them again. */
export function stamp(steps: Step<Node>[], scope: Scope): Tree.ChildNode[] {
  return enclosed(steps.flatMap((step) => stampStep(step, scope)));
}

function enclosed(nodes: Tree.ChildNode[]): Tree.ChildNode[] {
  return [adapter.createCommentNode(OPEN), ...nodes, adapter.createCommentNode(CLOSE)];
}

function stampStep(step: Step<Node>, scope: Scope): Tree.ChildNode[] {
  if (step.kind === 'text') return [textNode(step.text(scope))];
  if (step.kind === 'block')
    return enclosed(rowsOf(step, scope).flatMap((row) => stamp(step.steps, within(scope, row))));
  const element = { ...(step.source as Element) };
  element.attrs = treeReader.attributes(element).flatMap(({ name, value: written }) => {
    const value = step.bound.has(name) ? step.bound.get(name)!(scope) : written;
    return value === null ? [] : { name, value };
  });
  if (step.steps)
    setChildren(
      element,
      step.steps.flatMap((inner) => stampStep(inner, scope)),
    );
  if (element.tagName === 'select' && step.bound.has('value')) choose(element);
  return [element];
}

/** HTML has no `value` on a select, so its option is marked. */
function choose(select: Element): void {
  const valueOf = ({ attrs }: Element): string | undefined => attrs.find(({ name }) => name === 'value')?.value;
  for (const option of elementsIn(select).filter(({ tagName }) => tagName === 'option')) {
    option.attrs = option.attrs.filter(({ name }) => name !== 'selected');
    if ((valueOf(option) ?? textOf(option)) === (valueOf(select) ?? ''))
      option.attrs.push({ name: 'selected', value: '' });
  }
}
