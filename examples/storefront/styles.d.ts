// The kit compiles `<tag>.scss` to this module.
declare module '*.styles.js' {
  export const styles: import('lit').CSSResult;
}
