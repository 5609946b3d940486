import type { Catalogue } from '../i18n/catalogues.js';

// Model-translated.
export default {
  ar: { Clear: 'مسح', 'No options': 'لا توجد خيارات' },
  de: { Clear: 'Leeren', 'No options': 'Keine Optionen' },
  es: { Clear: 'Borrar', 'No options': 'No hay opciones' },
  fr: { Clear: 'Effacer', 'No options': 'Aucune option' },
  ja: { Clear: 'クリア', 'No options': '選択肢がありません' },
  pl: { Clear: 'Wyczyść', 'No options': 'Brak opcji' },
  pt: { Clear: 'Limpar', 'No options': 'Sem opções' },
  zh: { Clear: '清除', 'No options': '没有选项' },
} satisfies Record<string, Catalogue>;
