import type { Reader } from './plan.js';

export const domReader: Reader<Node> = {
  tag: (node) => (node as Partial<Element>).localName,
  text: (node) => (node.nodeType === Node.TEXT_NODE ? node.nodeValue! : undefined),
  attributes: (node) => [...(node as Element).attributes],
  children: (node) => [...(node instanceof HTMLTemplateElement ? node.content : node).childNodes],
};
