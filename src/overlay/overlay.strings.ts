import type { Catalogue } from '../i18n/catalogues.js';

// Model-translated.
export default {
  ar: { Close: 'إغلاق' },
  de: { Close: 'Schließen' },
  es: { Close: 'Cerrar' },
  fr: { Close: 'Fermer' },
  ja: { Close: '閉じる' },
  pl: { Close: 'Zamknij' },
  pt: { Close: 'Fechar' },
  zh: { Close: '关闭' },
} satisfies Record<string, Catalogue>;
