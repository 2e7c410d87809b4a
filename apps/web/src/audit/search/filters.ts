import type { Text } from '#calc';
import type { operations } from '../../generated/api.js';

export type Search = NonNullable<operations['exportDecisions']['parameters']['query']>;
export type FilterName = keyof Search;

/** Every filter of the API. */
export const FILTER_NAMES: Record<FilterName, Text> = {
  q: { ja: 'キーワード', en: 'Words' },
  outcome: { ja: '決定', en: 'Outcome' },
  standing: { ja: '効力', en: 'Standing' },
  body: { ja: '審査機関', en: 'Body' },
  from: { ja: '決定日（から）', en: 'Decided from' },
  to: { ja: '決定日（まで）', en: 'Decided until' },
  kind: { ja: '審査の種類', en: 'Kind of review' },
  firm: { ja: '設計事務所', en: 'Firm' },
  designer: { ja: '設計者', en: 'Designer' },
  reviewer: { ja: '審査担当者', en: 'Reviewer' },
  route: { ja: '計算ルート', en: 'Route' },
  engineVersion: { ja: 'エンジンの版', en: 'Engine version' },
  alerts: { ja: '警告', en: 'Alerts' },
  clause: { ja: '条項', en: 'Clause' },
  status: { ja: '判定', en: 'Status' },
  ratioAbove: { ja: '検定比（超）', en: 'Ratio above' },
  ratioBelow: { ja: '検定比（未満）', en: 'Ratio below' },
  value: { ja: '値の名前', en: 'Name of a value' },
  valueAbove: { ja: '値（超）', en: 'Value above' },
  valueBelow: { ja: '値（未満）', en: 'Value below' },
};

export const FILTERS = Object.keys(FILTER_NAMES) as FilterName[];

export const isBound = (name: FilterName): boolean => /(Above|Below)$/.test(name);

/** A search as an address holds it, or a replay's record. */
export type TypedSearch = Partial<Record<FilterName, string>>;

/** What is faulty stays, for the API to refuse: dropping it would widen the search without a word. */
export function readSearch(get: (name: FilterName) => unknown): TypedSearch {
  return Object.fromEntries(
    FILTERS.flatMap((name) => {
      const given = get(name);
      const text = typeof given === 'string' || typeof given === 'number' ? String(given).trim() : '';
      // Digits are often typed at full width.
      return text === '' ? [] : [[name, isBound(name) ? text.normalize('NFKC') : text]];
    }),
  );
}

/** The API reads a bound from text, and checks each choice. */
export const forApi = (typed: TypedSearch): Search => typed as Search;
