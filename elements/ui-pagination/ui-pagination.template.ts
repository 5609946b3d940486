import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { intl } from '../../src/i18n/formats.js';
import { t } from '../../src/i18n/translate.js';
import { glyph } from '../../src/icons/glyph.template.js';
import { chevronLeft, chevronRight } from '../../src/icons/glyphs.js';
import { places } from './places.js';
import type { UiPagination } from './ui-pagination.js';

export function template(host: UiPagination): TemplateResult {
  const pages = Math.max(1, host.pageCount);
  const page = Math.min(host.page, pages);
  return html`<nav aria-label=${host.label || t('Pagination')} data-digits=${Math.min(6, String(pages).length)}>
    ${control(host, 'previous', page - 1, t('Previous page'), glyph(chevronLeft))}
    ${repeat(
      places(page, pages),
      (place) => place,
      (place) =>
        place > 0
          ? control(
              host,
              place === page ? 'page current' : 'page',
              place,
              t('Page {page}', { page: place }),
              intl(Intl.NumberFormat).format(place),
            )
          : html`<span part="ellipsis" aria-hidden="true">…</span>`,
    )}
    <span part="summary" role="status">${t('Page {page} of {pages}', { page, pages })}</span>
    ${control(host, 'next', page + 1, t('Next page'), glyph(chevronRight))}
  </nav>`;
}

// An arrow with nowhere to go stays focusable, since it may have the focus. The router marks links too, hence `live`.
function control(host: UiPagination, part: string, page: number, label: string, content: unknown): TemplateResult {
  const isOff = page < 1 || page > Math.max(1, host.pageCount);
  const current = part === 'page current' ? 'page' : nothing;
  const onClick = (event: MouseEvent): void => host.onClick(event, page);
  return host.param
    ? html`<a
        part=${part}
        href=${isOff ? nothing : host.kept.href(page)}
        role=${isOff ? 'link' : nothing}
        tabindex="0"
        aria-label=${label}
        aria-current=${live(current === 'page' ? current : 'false')}
        aria-disabled=${isOff ? 'true' : nothing}
        @click=${onClick}
        >${content}</a
      >`
    : html`<button
        part=${part}
        aria-label=${label}
        aria-current=${current}
        aria-disabled=${isOff ? 'true' : nothing}
        @click=${onClick}
      >
        ${content}
      </button>`;
}
