import { parse } from '@babel/parser';
import type { Node } from '@babel/types';
import { InputError, messageOf } from '../input/error.js';
import type { Messages } from './extract-messages.js';

function treeOf(file: string, text: string): Node {
  try {
    return parse(text, {
      sourceType: 'module',
      // Whether the code is sound is for the compiler to say. It only has to be readable here.
      errorRecovery: true,
      attachComment: false,
      plugins: ['decorators-legacy', 'decoratorAutoAccessors', /\.[cm]?ts$/.test(file) ? 'typescript' : 'jsx'],
    }).program;
  } catch (error) {
    const { loc } = error as { loc?: { line: number; column: number } };
    const place = { file, line: loc?.line, column: loc && loc.column + 1 };
    throw new InputError(place, messageOf(error).replace(/\.? \(\d+:\d+\)$/, '.'));
  }
}

function nodesIn(root: Node): Node[] {
  const nodes = [root];
  for (const node of nodes) {
    for (const value of Object.values(node).flat() as (Partial<Node> | null)[]) {
      if (typeof value?.type === 'string') nodes.push(value as Node);
    }
  }
  return nodes.sort((a, b) => a.start! - b.start!);
}

function nameOf(node: Node): string | undefined {
  return node.type === 'Identifier' ? node.name : node.type === 'StringLiteral' ? node.value : undefined;
}

function withoutTypes(node: Node): Node {
  return node.type === 'TSAsExpression' || node.type === 'TSSatisfiesExpression' ? withoutTypes(node.expression) : node;
}

/** The text that an expression always gives, if it does. */
function textOf(given: Node | undefined): string | undefined {
  const node = given && withoutTypes(given);
  if (node?.type === 'StringLiteral') return node.value;
  if (node?.type === 'TemplateLiteral' && !node.expressions.length) return node.quasis[0]!.value.cooked ?? undefined;
  if (node?.type !== 'BinaryExpression' || node.operator !== '+') return undefined;
  const parts = [textOf(node.left), textOf(node.right)];
  return parts.includes(undefined) ? undefined : parts.join('');
}

function fieldOf(given: Node | undefined, name: string): Node | undefined {
  const node = given && withoutTypes(given);
  for (const field of node?.type === 'ObjectExpression' ? node.properties : []) {
    if (field.type === 'ObjectProperty' && !field.computed && nameOf(field.key) === name) return field.value;
  }
  return undefined;
}

function choicesOf(node: Node): Node[] {
  if (node.type === 'ConditionalExpression') return [node.consequent, node.alternate].flatMap(choicesOf);
  return node.type === 'LogicalExpression' ? [node.left, node.right].flatMap(choicesOf) : [node];
}

/** How a file spells a call of `t`. Minified code has functions of its own by that name, and those do not count. */
function spellingsOfT(nodes: Node[]): Set<string> {
  const spellings = new Set<string>();
  let hasItsOwn = false;
  for (const node of nodes) {
    if (node.type === 'ImportSpecifier' && nameOf(node.imported) === 't') spellings.add(node.local.name);
    if (node.type === 'ImportDeclaration' && node.source.value === '@org/widgets/i18n') {
      for (const { type, local } of node.specifiers)
        if (type === 'ImportNamespaceSpecifier') spellings.add(`${local.name}.t`);
    }
    const declared = [...('params' in node ? node.params : []), ...('id' in node && node.id ? [node.id] : [])];
    hasItsOwn ||= declared.some((one) => nameOf(one) === 't');
  }
  return hasItsOwn ? spellings : spellings.add('t');
}

/** Finds the messages that a script passes to `t()`. */
export function extractFromScript(file: string, text: string, messages: Messages): void {
  const nodes = nodesIn(treeOf(file, text));
  const spellings = spellingsOfT(nodes);
  for (const node of nodes) {
    if (node.type !== 'CallExpression' || !spellings.has(text.slice(node.callee.start!, node.callee.end!))) continue;
    const [first, , options] = node.arguments;
    const contextNode = fieldOf(options, 'context');
    const context = textOf(contextNode);
    for (const choice of first ? choicesOf(first) : []) {
      const place = { file, line: choice.loc!.start.line };
      const plural = textOf(fieldOf(choice, 'other'));
      const message = plural === undefined ? textOf(choice) : (textOf(fieldOf(choice, 'one')) ?? plural);
      if (message === undefined) {
        // A variable may hold a message that was added by hand. Text that is put together can never match one.
        if (choice.type === 'TemplateLiteral') messages.passOver(place, 'text');
      } else if (contextNode && context === undefined) messages.passOver(place, 'context');
      else messages.add({ text: message, plural, context, place });
    }
  }
}
