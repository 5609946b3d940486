/* eslint-disable lit-a11y/no-aria-slot -- Chrome drops the role of an item unless its slot is marked as presentation. */
import { html, type TemplateResult } from 'lit';

// The host is the tree itself.
export function template(): TemplateResult {
  return html`<slot name="item" role="none"></slot>`;
}
