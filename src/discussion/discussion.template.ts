import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { t } from '../i18n/translate.js';
import { glyph } from '../icons/glyph.template.js';
import { alert } from '../icons/glyphs.js';
import type { DiscussionElement, News } from './discussion-element.js';

/** The live region. It is there before it has anything to say, or screen readers would miss the first news. */
export function newsRegion({ news }: DiscussionElement): TemplateResult {
  return html`<div class="unseen" role="status">
    ${news ? keyed(news, html`<p>${words(news.kind)}</p>`) : nothing}
  </div>`;
}

function words(kind: News): string {
  return {
    post: t('Comment posted'),
    edit: t('Comment saved'),
    delete: t('Comment deleted'),
    discard: t('Comment discarded'),
    unsent: t('Your comment was not sent.'),
  }[kind];
}

/** What went wrong, with the server's reason if it gave one. */
export function problem(message: string, reason?: string): TemplateResult {
  return html`<p part="problem">
    ${glyph(alert)}<span>${message} ${reason ? html`<bdi>${reason}</bdi>` : nothing}</span>
  </p>`;
}
