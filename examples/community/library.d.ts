// Inside this repository the package's name leads to its sources. An app that installs it needs none of this.
declare module '@org/widgets/data' {
  const entry: typeof import('../../src/data/index.js');
  export = entry;
}
declare module '@org/widgets/i18n' {
  const entry: typeof import('../../src/i18n/index.js');
  export = entry;
}
declare module '@org/widgets/router' {
  const entry: typeof import('../../src/router/index.js');
  export = entry;
}
declare module '@org/widgets/store' {
  const entry: typeof import('../../src/store/index.js');
  export = entry;
}
