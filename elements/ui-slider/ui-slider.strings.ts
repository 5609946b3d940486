import type { Catalogue } from '../../src/i18n/catalogues.js';

// Model-translated.
export default {
  ar: {
    '{label}, minimum': '{label}، الحد الأدنى',
    '{label}, maximum': '{label}، الحد الأقصى',
  },
  de: {
    '{label}, minimum': '{label}, Minimum',
    '{label}, maximum': '{label}, Maximum',
  },
  es: {
    '{label}, minimum': '{label}, mínimo',
    '{label}, maximum': '{label}, máximo',
  },
  fr: {
    '{label}, minimum': '{label}, minimum',
    '{label}, maximum': '{label}, maximum',
  },
  ja: {
    '{label}, minimum': '{label}、最小値',
    '{label}, maximum': '{label}、最大値',
  },
  pl: {
    '{label}, minimum': '{label}, minimum',
    '{label}, maximum': '{label}, maksimum',
  },
  pt: {
    '{label}, minimum': '{label}, mínimo',
    '{label}, maximum': '{label}, máximo',
  },
  zh: {
    '{label}, minimum': '{label}，最小值',
    '{label}, maximum': '{label}，最大值',
  },
} satisfies Record<string, Catalogue>;
