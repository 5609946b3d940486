export { flush } from './cache.js';
export { RequestError, type Failure } from './failure.js';
export { live, type LiveOptions } from './live.js';
export { model, type Model, type ModelOptions } from './model.js';
export type { Status } from './place.js';
export { request, type RequestOptions } from './request.js';
export { resource, type Resource, type ResourceOptions } from './resource.js';
export type { Schema } from './schema.js';
export { configure, type BatchReply, type BatchSettings, type Settings } from './settings.js';
