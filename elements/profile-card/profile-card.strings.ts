import type { Catalogue } from '../../src/i18n/catalogues.js';

// Model-translated.
export default {
  ar: {
    'Loading profile': 'جارٍ تحميل الملف الشخصي',
    'No profile yet': 'لا يوجد ملف شخصي بعد',
    'This profile could not be loaded.': 'تعذّر تحميل هذا الملف الشخصي.',
  },
  de: {
    'Loading profile': 'Profil wird geladen',
    'No profile yet': 'Noch kein Profil',
    'This profile could not be loaded.': 'Dieses Profil konnte nicht geladen werden.',
  },
  es: {
    'Loading profile': 'Cargando el perfil',
    'No profile yet': 'Aún no hay perfil',
    'This profile could not be loaded.': 'No se ha podido cargar este perfil.',
  },
  fr: {
    'Loading profile': 'Chargement du profil',
    'No profile yet': 'Pas encore de profil',
    'This profile could not be loaded.': 'Impossible de charger ce profil.',
  },
  ja: {
    'Loading profile': 'プロフィールを読み込み中',
    'No profile yet': 'プロフィールはまだありません',
    'This profile could not be loaded.': 'プロフィールを読み込めませんでした。',
  },
  pl: {
    'Loading profile': 'Wczytywanie profilu',
    'No profile yet': 'Nie ma jeszcze profilu',
    'This profile could not be loaded.': 'Nie udało się wczytać tego profilu.',
  },
  pt: {
    'Loading profile': 'Carregando o perfil',
    'No profile yet': 'Ainda não há perfil',
    'This profile could not be loaded.': 'Não foi possível carregar este perfil.',
  },
  zh: {
    'Loading profile': '正在加载个人资料',
    'No profile yet': '暂无个人资料',
    'This profile could not be loaded.': '无法加载此个人资料。',
  },
} satisfies Record<string, Catalogue>;
