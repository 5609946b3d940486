// The package's main file is CommonJS, and Node would spend a fifth of a second scanning it for exports.
declare module 'liquidjs/dist/liquid.node.mjs' {
  export * from 'liquidjs';
}
