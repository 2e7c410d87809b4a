import { useSyncExternalStore } from 'react';
import type { Language, Text } from '#calc';
import { signal } from '../ui/signal.js';
import { stored } from '../ui/stored.js';

const saved = stored<Language>(() => localStorage, 'shinsa:language');
export const language = signal<Language>(saved.read() === 'en' ? 'en' : 'ja');

document.documentElement.lang = language.get();
language.subscribe(() => {
  document.documentElement.lang = language.get();
  saved.write(language.get());
});

export interface Translate {
  (text: Text): string;
  (ja: string, en: string): string;
  readonly language: Language;
}

function translator(chosen: Language): Translate {
  const translate = (ja: Text | string, en = ''): string => (typeof ja === 'string' ? { ja, en } : ja)[chosen];
  return Object.assign(translate, { language: chosen });
}

const TRANSLATORS = { ja: translator('ja'), en: translator('en') };

/** Both wordings stand where they are used, so neither can be forgotten: `t('案件', 'Projects')`. */
export const useT = (): Translate => TRANSLATORS[useSyncExternalStore(language.subscribe, language.get)];
