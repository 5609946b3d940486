import type { Catalogue } from '../../src/i18n/catalogues.js';

// Model-translated.
export default {
  ar: {
    Month: 'الشهر',
    Year: 'السنة',
    'Previous month': 'الشهر السابق',
    'Next month': 'الشهر التالي',
    'Now choose the other end of the range.': 'اختر الآن الطرف الآخر للفترة.',
  },
  de: {
    Month: 'Monat',
    Year: 'Jahr',
    'Previous month': 'Vorheriger Monat',
    'Next month': 'Nächster Monat',
    'Now choose the other end of the range.': 'Wählen Sie jetzt das andere Ende des Zeitraums.',
  },
  es: {
    Month: 'Mes',
    Year: 'Año',
    'Previous month': 'Mes anterior',
    'Next month': 'Mes siguiente',
    'Now choose the other end of the range.': 'Ahora elige el otro extremo del intervalo.',
  },
  fr: {
    Month: 'Mois',
    Year: 'Année',
    'Previous month': 'Mois précédent',
    'Next month': 'Mois suivant',
    'Now choose the other end of the range.': 'Choisissez maintenant l’autre extrémité de la période.',
  },
  ja: {
    Month: '月',
    Year: '年',
    'Previous month': '前の月',
    'Next month': '次の月',
    'Now choose the other end of the range.': '期間のもう一方の日付を選択してください。',
  },
  pl: {
    Month: 'Miesiąc',
    Year: 'Rok',
    'Previous month': 'Poprzedni miesiąc',
    'Next month': 'Następny miesiąc',
    'Now choose the other end of the range.': 'Teraz wybierz drugi koniec zakresu.',
  },
  pt: {
    Month: 'Mês',
    Year: 'Ano',
    'Previous month': 'Mês anterior',
    'Next month': 'Próximo mês',
    'Now choose the other end of the range.': 'Agora escolha a outra extremidade do período.',
  },
  zh: {
    Month: '月份',
    Year: '年份',
    'Previous month': '上个月',
    'Next month': '下个月',
    'Now choose the other end of the range.': '请选择范围的另一端。',
  },
} satisfies Record<string, Catalogue>;
