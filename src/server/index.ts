export { renderHtml, renderRoutes, type HtmlOptions, type RenderedHtml } from './render-html.js';
export { renderWithStore, type Rendered, type RenderOptions } from './render-with-store.js';
