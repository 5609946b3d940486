// For elements that extend LitElement itself. The library's own base class hydrates without it.
import { LitElement } from 'lit';
import '@lit-labs/ssr-client/lit-element-hydrate-support.js';

const global = globalThis as { litElementHydrateSupport?(lit: object): void };
// Lit calls this itself only if it loads later, and a bundler may have ordered the two either way.
if (!Object.hasOwn(LitElement, 'observedAttributes')) global.litElementHydrateSupport!({ LitElement });
// Another widget's copy of Lit must not be given this one's renderer.
delete global.litElementHydrateSupport;
