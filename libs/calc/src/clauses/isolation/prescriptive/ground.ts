import type { Field } from '../../../design/field.js';
import type { Isolation } from '../../../design/isolation.js';
import { clause, holds, parts, when, type PartScope, type Sheet } from '../../../engine/index.js';
import { bySize } from '../../classification/size-class.js';
import { claimed } from '../../loads/claims.js';
import { either } from '../../prescriptive/ground.js';
import { byEitherMethod, byPrescription, cite, layerOf, NOTICE_2009, provisosOf } from '../notice.js';
import { checkSlab } from './slab.js';

// 第2 and 第3: which method is open, on what ground, and on what foundation.
// The part's own `foundation` serves where that of the layer is silent.

const COMMON = { source: NOTICE_2009, kind: 'check', acceptsEvidence: true, each: parts } as const;

const foundationOf = (part: PartScope): Field<NonNullable<Isolation['foundation']>> => layerOf(part).at('foundation');

export const methodIsOpen = clause({
  ...COMMON,
  id: 'n2009-2',
  cite: cite('第2第1項'),
  title: { ja: '免震建築物の構造方法', en: 'Which isolation method is open' },
  applies: [byEitherMethod],
  work(sheet, part) {
    const prescribed = sheet.need(part.field.at('route').at('x')) === 'isolation-prescriptive';
    const { number, ground } = bySize(sheet, part, (size) => prescribed && size.number === 4);
    sheet.require('h <= 60');
    if (prescribed && number < 4) {
      sheet.fail({
        ja: `${ground.ja}のため、仕様規定だけによることはできません。`,
        en: `The prescriptive method is closed to this building (${ground.en}).`,
      });
    }
  },
});

export const bearingCapacity = clause({
  ...COMMON,
  id: 'n2009-2.2',
  partOf: 'n2009-2',
  cite: cite('第2第2項'),
  title: { ja: '地盤の長期許容応力度', en: 'Allowable stress of the ground' },
  applies: [byPrescription],
  work(sheet, part) {
    sheet.read(
      'qa',
      either(foundationOf(part).at('allowableKNPerM2'), part.field.at('foundation').at('allowableKNPerM2')),
    );
    sheet.require('qa >= 50');
  },
});

export const foundationType = clause({
  ...COMMON,
  id: 'n2009-3',
  cite: cite('第3第1号・第3号・第4号ハ'),
  title: { ja: '免震建築物の基礎の形式', en: 'Type of foundation' },
  kind: 'manual',
  applies: [byPrescription],
  work(sheet, part) {
    const type = sheet.need(either<string>(foundationOf(part).at('type'), part.field.at('foundation').at('type')));
    if (type !== undefined && type !== 'piles' && type !== 'raft') {
      sheet.fail({
        ja: '基礎は、くい基礎かべた基礎でなければなりません。',
        en: 'The foundation must be piles or a raft.',
      });
    }
    if (type !== 'piles') {
      sheet.judge({
        ja: 'べた基礎が一体の鉄筋コンクリート造で、立上り部分の主筋が異形鉄筋であり、補強筋と緊結されていることを確認してください。',
        en: "Confirm that a raft is of monolithic reinforced concrete, and that its upstands' main bars are deformed bars tied to the others.",
      });
    }
    if (type !== 'raft') {
      sheet.judge({
        ja: '基礎ぐいが上部を安全に支える配置で、平12建告第1347号第1第2項第3号の構造であることを確認してください。',
        en: 'Confirm that piles are laid out to carry the building safely, and are built to notice 1347, part 1(2)(iii).',
      });
    }
  },
});

/** 第5 keeps this for the calculation too. The soil class of 告示第1793号 is that beneath the foundation. */
export const foundationSoil = clause({
  ...COMMON,
  id: 'n2009-3.2',
  partOf: 'n2009-3',
  cite: cite('第3第2号、第5'),
  title: { ja: '基礎の底部の地盤', en: 'Ground beneath the foundation' },
  applies: [byEitherMethod],
  work(sheet, part) {
    const soilClass = sheet.read('soilClass', part.design.at('site').at('soilClass'));
    sheet.require('soilClass < 3');
    const risk = either(foundationOf(part).at('liquefaction'), part.field.at('foundation').at('liquefaction'));
    if (soilClass === 2 ? sheet.need(risk) : sheet.given(risk)) {
      sheet.fail({
        ja: '基礎の底部の地盤に液状化のおそれがあります。',
        en: 'The ground beneath the foundation may liquefy.',
      });
    }
  },
});

function checkEmbedment(sheet: Sheet, part: PartScope): void {
  const [foundation, provisos] = [foundationOf(part), provisosOf(part)];
  const firm = { ja: '雨水等の影響を受けない密実で良好な地盤', en: 'Firm ground that rain does not affect' };
  if (claimed(sheet, provisos.at('firmGround'), firm)) return;
  const depth = sheet.read('Df', foundation.at('embedmentMm'));
  sheet.require('Df >= 150');
  const frost = sheet.read('frost', foundation.at('frostDepthMm'));
  const measures = { ja: '凍上を防止する措置', en: 'Another measure against frost heave' };
  if (holds(depth, '>', frost) || !claimed(sheet, provisos.at('frostMeasures'), measures)) sheet.require('Df > frost');
}

export const raft = clause({
  ...COMMON,
  id: 'n2009-3.4',
  partOf: 'n2009-3',
  cite: cite('第3第4号'),
  title: { ja: 'べた基礎', en: 'Raft foundation' },
  applies: [
    byPrescription,
    when<PartScope>(
      (part) => (foundationOf(part).value?.type ?? part.field.value?.foundation?.type ?? 'raft') === 'raft',
      'べた基礎ではありません。',
      'The foundation is not a raft.',
    ),
  ],
  work(sheet, part) {
    checkSlab(sheet, foundationOf(part).at('slab'), 250);
    checkEmbedment(sheet, part);
    const limits = [
      ['mainBar', 'barMm', '>= 12'],
      ['topBars', 'topBars', '>= 1'],
      ['bottomBars', 'bottomBars', '>= 2'],
      ['stirrup', 'stirrupMm', '>= 9'],
      ['stirrupSpacing', 'stirrupSpacingMm', '<= 300'],
    ] as const;
    for (const [symbol, key, limit] of limits) {
      sheet.read(symbol, foundationOf(part).at('upstand').at(key));
      sheet.require(`${symbol} ${limit}`);
    }
  },
});
