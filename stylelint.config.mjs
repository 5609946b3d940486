export default {
  extends: 'stylelint-config-standard-scss',
  ignoreFiles: ['**/dist/**', 'storybook-static/**', '.cache/**'],
  rules: {
    'at-rule-empty-line-before': [
      'always',
      { except: ['first-nested'], ignore: ['after-comment', 'blockless-after-blockless'], ignoreAtRules: ['else'] },
    ],
    // A leading underscore marks a property as private to one element.
    'custom-property-pattern': '^_?[a-z][a-z0-9]*(-[a-z0-9]+)*$',
    // Right-to-left comes for free with logical properties.
    'property-disallowed-list': ['/^(margin|padding|border)-(left|right)/', 'left', 'right', 'float'],
  },
};
