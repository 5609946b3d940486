import type { Catalogue } from '../../src/i18n/catalogues.js';

// Model-translated.
export default {
  ar: { Remove: 'إزالة' },
  de: { Remove: 'Entfernen' },
  es: { Remove: 'Quitar' },
  fr: { Remove: 'Retirer' },
  ja: { Remove: '削除' },
  pl: { Remove: 'Usuń' },
  pt: { Remove: 'Remover' },
  zh: { Remove: '移除' },
} satisfies Record<string, Catalogue>;
