import type { Catalogue } from '../i18n/catalogues.js';

// Model-translated.
export default {
  ar: {
    'Choose {date} or later.': 'اختر {date} أو تاريخًا بعده.',
    'Choose {date} or earlier.': 'اختر {date} أو تاريخًا قبله.',
    '{date} is not available.': 'التاريخ {date} غير متاح.',
  },
  de: {
    'Choose {date} or later.': 'Wählen Sie den {date} oder später.',
    'Choose {date} or earlier.': 'Wählen Sie den {date} oder früher.',
    '{date} is not available.': 'Der {date} ist nicht verfügbar.',
  },
  es: {
    'Choose {date} or later.': 'Elige el {date} o una fecha posterior.',
    'Choose {date} or earlier.': 'Elige el {date} o una fecha anterior.',
    '{date} is not available.': 'El {date} no está disponible.',
  },
  fr: {
    'Choose {date} or later.': 'Choisissez le {date} ou une date ultérieure.',
    'Choose {date} or earlier.': 'Choisissez le {date} ou une date antérieure.',
    '{date} is not available.': 'Le {date} n’est pas disponible.',
  },
  ja: {
    'Choose {date} or later.': '{date}以降の日付を選択してください。',
    'Choose {date} or earlier.': '{date}以前の日付を選択してください。',
    '{date} is not available.': '{date}は選択できません。',
  },
  pl: {
    'Choose {date} or later.': 'Wybierz datę {date} lub późniejszą.',
    'Choose {date} or earlier.': 'Wybierz datę {date} lub wcześniejszą.',
    '{date} is not available.': 'Data {date} jest niedostępna.',
  },
  pt: {
    'Choose {date} or later.': 'Escolha {date} ou uma data posterior.',
    'Choose {date} or earlier.': 'Escolha {date} ou uma data anterior.',
    '{date} is not available.': '{date} não está disponível.',
  },
  zh: {
    'Choose {date} or later.': '请选择{date}或之后的日期。',
    'Choose {date} or earlier.': '请选择{date}或之前的日期。',
    '{date} is not available.': '{date}不可选。',
  },
} satisfies Record<string, Catalogue>;
