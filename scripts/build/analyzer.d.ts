// The analyser's own declarations leave out what it offers to programs.
declare module '@custom-elements-manifest/analyzer' {
  import type { Package } from 'custom-elements-manifest';
  import type TypeScript from 'typescript';

  export const ts: typeof TypeScript;
  export function create(input: { modules: TypeScript.SourceFile[]; plugins: unknown[]; context: object }): Package;
}

declare module '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js' {
  export function litPlugin(): unknown[];
}
