import { html, nothing, type TemplateResult } from 'lit';
import { formCard } from '../../src/card/form-card.template.js';
import { t } from '../../src/i18n/translate.js';
import type { LoginForm } from './login-form.js';

// Password managers look for "username", also where it is an email.
export function template(host: LoginForm): TemplateResult {
  return formCard(host, {
    heading: t('Sign in'),
    submit: t('Sign in'),
    news: host.isSignedIn ? t('You are signed in.') : undefined,
    fields: html`
      <ui-input
        part="email"
        name="email"
        type="email"
        autocomplete="username"
        required
        label=${t('Email')}
        value=${host.email || nothing}
        data-value-missing=${t('Enter your email.')}
        data-type-mismatch=${t('Enter an email such as name@example.com.')}
      ></ui-input>
      <ui-input
        part="password"
        name="password"
        type="password"
        autocomplete="current-password"
        required
        revealable
        label=${t('Password')}
        data-value-missing=${t('Enter your password.')}
      ></ui-input>
    `,
  });
}
