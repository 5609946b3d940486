import type { Catalogue } from '../../src/i18n/catalogues.js';

// Model-translated.
export default {
  ar: { Clear: 'مسح', 'Show password': 'إظهار كلمة المرور' },
  de: { Clear: 'Leeren', 'Show password': 'Passwort anzeigen' },
  es: { Clear: 'Borrar', 'Show password': 'Mostrar contraseña' },
  fr: { Clear: 'Effacer', 'Show password': 'Afficher le mot de passe' },
  ja: { Clear: 'クリア', 'Show password': 'パスワードを表示' },
  pl: { Clear: 'Wyczyść', 'Show password': 'Pokaż hasło' },
  pt: { Clear: 'Limpar', 'Show password': 'Mostrar senha' },
  zh: { Clear: '清除', 'Show password': '显示密码' },
} satisfies Record<string, Catalogue>;
