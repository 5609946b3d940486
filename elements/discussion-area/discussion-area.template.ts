import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { keyOf, type Stored } from '../../src/discussion/comment.js';
import { newsRegion, problem } from '../../src/discussion/discussion.template.js';
import { t } from '../../src/i18n/translate.js';
import { glyph } from '../../src/icons/glyph.template.js';
import { alert, comment as bubble } from '../../src/icons/glyphs.js';
import { Actions } from './actions.js';
import { commentView } from './comment.template.js';
import type { Conversation } from './conversations.js';
import type { DiscussionArea } from './discussion-area.js';

export function template(host: DiscussionArea): TemplateResult {
  const { phase, shown } = host.listing;
  return html`<div part="card" role="group" aria-label=${t('Comments')} data-spot="card">
    ${shown.length ? list(host) : nothing} ${{ ready: older, loading, empty, error }[phase](host)} ${newsRegion(host)}
  </div>`;
}

function list(host: DiscussionArea): TemplateResult {
  // Another thread may use the same ids, and must not inherit a field with its caret.
  const key = ({ comment }: Conversation): string => JSON.stringify([host.current.id, keyOf(comment)]);
  return html`<ul>
    ${repeat(host.listing.shown, key, (one) => conversation(host, one))}
  </ul>`;
}

function conversation(host: DiscussionArea, { comment, replies }: Conversation): TemplateResult {
  const reply = (one: Stored): TemplateResult => html`<li>${commentView(new Actions(host, one, comment))}</li>`;
  return html`<li>
    ${commentView(new Actions(host, comment, comment))}
    ${
      replies.length
        ? html`<ul part="replies" aria-label=${t('Replies')}>
            ${repeat(replies, keyOf, reply)}
          </ul>`
        : nothing
    }
  </li>`;
}

function older(host: DiscussionArea): TemplateResult | typeof nothing {
  if (!host.listing.hasOlder) return nothing;
  const { status } = host.listing.pages;
  return html`<div class="older">
    ${status === 'error' ? html`<div role="alert">${problem(t('The comments could not be loaded.'))}</div>` : nothing}
    <ui-button part="older" size="small" data-spot="older" ?loading=${status === 'loading'} @click=${host.onOlder}
      >${t('Show older comments')}</ui-button
    >
  </div>`;
}

function loading(): TemplateResult {
  return html`<div class="loading" aria-busy="true">
      <ui-skeleton shape="circle"></ui-skeleton><ui-skeleton lines="3"></ui-skeleton>
      <ui-skeleton shape="circle"></ui-skeleton><ui-skeleton lines="2"></ui-skeleton>
    </div>
    <span class="unseen" role="status">${t('Loading comments')}</span>`;
}

function empty(): TemplateResult {
  return html`<slot name="empty" class="notice">
    <span class="symbol">${glyph(bubble)}</span>
    <p part="message">${t('No comments yet')}</p>
  </slot>`;
}

function error(host: DiscussionArea): TemplateResult {
  return html`<div class="notice error">
    <span class="symbol">${glyph(alert)}</span>
    <p part="message" role="alert">${t('The comments could not be loaded.')}</p>
    <ui-button part="retry" size="small" @click=${host.onRetry}>${t('Try again')}</ui-button>
  </div>`;
}
