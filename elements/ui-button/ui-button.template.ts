import { html, nothing, type TemplateResult } from 'lit';
import { forwarded } from '../../src/element/aria.js';
import { safeLink } from '../../src/url/safe-url.js';
import type { UiButton } from './ui-button.js';

export function template(host: UiButton): TemplateResult {
  return host.href == null ? button(host) : link(host);
}

function button(host: UiButton): TemplateResult {
  // White space would be a node in every instance.
  // prettier-ignore
  return html`<button
    part="button"
    class=${host.isIcon ? 'icon' : nothing}
    ?autofocus=${host.hasAttribute('autofocus') || nothing}
    ?disabled=${host.isDisabled || nothing}
    aria-disabled=${host.loading ? 'true' : nothing}
    aria-busy=${host.loading ? 'true' : nothing}
    aria-label=${forwarded(host, 'aria-label')}
    aria-description=${forwarded(host, 'aria-description')}
    aria-expanded=${forwarded(host, 'aria-expanded')}
    aria-haspopup=${forwarded(host, 'aria-haspopup')}
    aria-pressed=${forwarded(host, 'aria-pressed')}
    aria-current=${forwarded(host, 'aria-current')}
  ><slot @slotchange=${host.onContent}></slot></button>`;
}

function link(host: UiButton): TemplateResult {
  return html`<a
    part="button"
    class=${host.isIcon ? 'icon' : nothing}
    role=${host.isDisabled ? 'link' : nothing}
    href=${(!host.isDisabled && safeLink(host.href)) || nothing}
    target=${host.target ?? nothing}
    rel=${host.rel ?? nothing}
    download=${host.download ?? nothing}
    aria-disabled=${host.isInert ? 'true' : nothing}
    aria-busy=${host.loading ? 'true' : nothing}
    aria-label=${forwarded(host, 'aria-label')}
    aria-description=${forwarded(host, 'aria-description')}
    aria-current=${forwarded(host, 'aria-current')}
    ><slot @slotchange=${host.onContent}></slot
  ></a>`;
}
