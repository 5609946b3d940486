import type { Catalogue } from '../i18n/catalogues.js';

// Model-translated.
export default {
  ar: {
    'Try again': 'إعادة المحاولة',
  },
  de: {
    'Try again': 'Erneut versuchen',
  },
  es: {
    'Try again': 'Reintentar',
  },
  fr: {
    'Try again': 'Réessayer',
  },
  ja: {
    'Try again': '再試行',
  },
  pl: {
    'Try again': 'Spróbuj ponownie',
  },
  pt: {
    'Try again': 'Tentar novamente',
  },
  zh: {
    'Try again': '重试',
  },
} satisfies Record<string, Catalogue>;
