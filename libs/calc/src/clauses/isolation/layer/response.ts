import {
  clause,
  directions,
  SECONDARY,
  when,
  type DirectionScope,
  type PartScope,
  type Sheet,
} from '../../../engine/index.js';
import { checkGivenGs, readGs } from '../../limit-strength/simplified-gs.js';
import { claimed } from '../../loads/claims.js';
import { zoneFactor } from '../../seismic/n1793-1.js';
import { byCalculation, cite, layerOf, NOTICE_2009, provisosOf } from '../notice.js';
import { drawLayer } from './curve.js';
import { workOutDesignLimit } from './design-limit.js';
import { readLayer } from './devices.js';
import { layerForceFormula } from './force-formula.js';
import { workOutDamping, workOutForce, workOutTs } from './linearise.js';

function workOutFh(sheet: Sheet, part: PartScope): void {
  const study = provisosOf(part).at('studiedFh');
  const studied = claimed(sheet, study, { ja: '別の計算手法による低減率 Fh', en: 'An Fh from another method' });
  sheet.let(studied ? 'FhFormula' : 'Fh', 'max(1.5 / (1 + 10 * (hd + hv)), 0.4)');
  if (!studied) return;
  sheet.read('FhStudy', study.at('fh'));
  sheet.let('Fh', 'max(FhStudy, 0.4)');
}

function workOutDeltaR(sheet: Sheet, part: PartScope): number {
  const study = provisosOf(part).at('studiedDisplacement');
  const what = { ja: '特性の変動を考慮した代表変位', en: "A displacement from a study of the devices' variation" };
  if (claimed(sheet, study, what)) {
    sheet.read('deltaStudy', study.at('displacementM'));
    // The worst that variation gives cannot be less than what the nominal devices give.
    return sheet.let('deltaR', '1.1 * max(deltaStudy, delta)', 'm');
  }
  sheet.read('alpha', layerOf(part).at('alpha'));
  return sheet.let('deltaR', '1.1 * max(alpha, 1.2) * delta', 'm');
}

/** Everything is taken at the design limit. The notice asks for no iteration. */
export const response = clause({
  id: 'n2009-6.2.5',
  cite: cite('第6第2項第4号・第5号'),
  title: { ja: '免震層の地震応答変位', en: 'Response displacement of the layer' },
  source: NOTICE_2009,
  kind: 'check',
  each: directions,
  applies: [byCalculation],
  values: ['deltaS', 'M', 'K', 'Ts', 'hd', 'hv', 'Fh', 'Gs', 'Q', 'delta', 'deltaR'],
  work(sheet, { part }) {
    const deltaS = workOutDesignLimit(sheet, part);
    const layer = readLayer(sheet, part);
    workOutForce(sheet, layer, deltaS);
    const period = workOutTs(sheet, part);
    workOutDamping(sheet, layer, deltaS);
    workOutFh(sheet, part);
    sheet.use(zoneFactor, part.site, 'Z');
    readGs(sheet, part.design, layerOf(part).at('gs'), 'Ts');
    sheet.let('Q', layerForceFormula(period), 'kN');
    const delta = sheet.let('delta', 'Q / K', 'm');
    const deltaR = workOutDeltaR(sheet, part);
    sheet.require('deltaR <= deltaS');
    drawLayer(sheet, layer, { deltaS, delta, deltaR });
  },
});

export const givenGs = clause({
  id: 'n1457-gs.isolation',
  cite: `${cite('第6第2項第5号ロ(4)')}、平12建告第1457号`,
  title: { ja: '申告された地盤増幅率 Gs（免震）', en: 'Declared soil amplification Gs, isolation' },
  source: SECONDARY,
  kind: 'check',
  acceptsEvidence: true,
  each: directions,
  applies: [
    byCalculation,
    when<DirectionScope>(
      ({ part }) => layerOf(part).value?.gs !== undefined,
      'Gs は申告されておらず、略算法によります。',
      'No Gs is declared, so the simplified one is used.',
    ),
  ],
  values: ['Gs', 'GsSimplified'],
  work(sheet, scope) {
    sheet.use(response, scope, 'Ts');
    checkGivenGs(sheet, scope.design, layerOf(scope.part).at('gs'), 'Ts');
  },
});
