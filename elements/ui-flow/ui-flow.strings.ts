import type { Catalogue } from '../../src/i18n/catalogues.js';

// Model-translated.
export default {
  ar: {
    Loading: 'جارٍ التحميل',
    'Try again': 'إعادة المحاولة',
    'This could not be loaded.': 'تعذّر تحميل هذا المحتوى.',
    'That did not work. Nothing you entered is lost.': 'لم تنجح العملية. لم يُفقد شيء مما أدخلته.',
  },
  de: {
    Loading: 'Wird geladen',
    'Try again': 'Erneut versuchen',
    'This could not be loaded.': 'Dieser Inhalt konnte nicht geladen werden.',
    'That did not work. Nothing you entered is lost.': 'Das hat nicht geklappt. Ihre Eingaben sind noch da.',
  },
  es: {
    Loading: 'Cargando',
    'Try again': 'Reintentar',
    'This could not be loaded.': 'No se ha podido cargar.',
    'That did not work. Nothing you entered is lost.': 'No ha funcionado. No se ha perdido nada de lo que has escrito.',
  },
  fr: {
    Loading: 'Chargement',
    'Try again': 'Réessayer',
    'This could not be loaded.': 'Impossible de charger ce contenu.',
    'That did not work. Nothing you entered is lost.': 'Cela n’a pas fonctionné. Votre saisie est conservée.',
  },
  ja: {
    Loading: '読み込み中',
    'Try again': '再試行',
    'This could not be loaded.': '読み込めませんでした。',
    'That did not work. Nothing you entered is lost.': '処理に失敗しました。入力内容は残っています。',
  },
  pl: {
    Loading: 'Wczytywanie',
    'Try again': 'Spróbuj ponownie',
    'This could not be loaded.': 'Nie udało się wczytać tej treści.',
    'That did not work. Nothing you entered is lost.': 'Nie udało się. Wpisane dane zostały zachowane.',
  },
  pt: {
    Loading: 'Carregando',
    'Try again': 'Tentar novamente',
    'This could not be loaded.': 'Não foi possível carregar.',
    'That did not work. Nothing you entered is lost.': 'Não funcionou. Nada do que você digitou foi perdido.',
  },
  zh: {
    Loading: '加载中',
    'Try again': '重试',
    'This could not be loaded.': '无法加载此内容。',
    'That did not work. Nothing you entered is lost.': '操作未成功。您填写的内容不会丢失。',
  },
} satisfies Record<string, Catalogue>;
