import type { Catalogue } from '../../src/i18n/catalogues.js';

// Model-translated.
export default {
  ar: { Progress: 'التقدّم' },
  de: { Progress: 'Fortschritt' },
  es: { Progress: 'Progreso' },
  fr: { Progress: 'Progression' },
  ja: { Progress: '進行状況' },
  pl: { Progress: 'Postęp' },
  pt: { Progress: 'Progresso' },
  zh: { Progress: '进度' },
} satisfies Record<string, Catalogue>;
