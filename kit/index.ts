export { createHandler, type ServeOptions } from './serve/handler.js';
export { middleware } from './serve/middleware.js';
export { render, type RenderOptions } from './serve/render.js';
export type { Config } from './site/config.js';
export type { Interceptor, Loader, LoaderContext, WidgetContext } from './widgets/context.js';
export type { Mock } from './widgets/mocks.js';
