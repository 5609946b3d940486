// For elements that extend LitElement itself. The library's own base class hydrates without it.
import { LitElement } from 'lit';

await import('@lit-labs/ssr-client/lit-element-hydrate-support.js');
// Lit would call this as it loads, but it has loaded already.
(globalThis as unknown as { litElementHydrateSupport(lit: object): void }).litElementHydrateSupport({ LitElement });
