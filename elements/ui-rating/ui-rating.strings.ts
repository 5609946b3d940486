import type { Catalogue } from '../../src/i18n/catalogues.js';

// Model-translated.
export default {
  ar: {
    '{value} out of {max}': '{value} من {max}',
    'Not rated': 'لم يُقيَّم',
  },
  de: {
    '{value} out of {max}': '{value} von {max}',
    'Not rated': 'Nicht bewertet',
  },
  es: {
    '{value} out of {max}': '{value} de {max}',
    'Not rated': 'Sin valorar',
  },
  fr: {
    '{value} out of {max}': '{value} sur {max}',
    'Not rated': 'Pas de note',
  },
  ja: {
    '{value} out of {max}': '{max}点中{value}点',
    'Not rated': '未評価',
  },
  pl: {
    '{value} out of {max}': '{value} z {max}',
    'Not rated': 'Brak oceny',
  },
  pt: {
    '{value} out of {max}': '{value} de {max}',
    'Not rated': 'Sem avaliação',
  },
  zh: {
    '{value} out of {max}': '{value}分，满分{max}分',
    'Not rated': '未评分',
  },
} satisfies Record<string, Catalogue>;
