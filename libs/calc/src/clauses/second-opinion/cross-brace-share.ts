import { ADVICE, clause, storeysAndDirections } from '../../engine/index.js';
import { canCompare, isDeclared, OUR_MARGIN, ourField, wasAnalysed, addCaveats } from './compare.js';

export const crossBraceShare = clause({
  id: 'cross-brace-share',
  ...ADVICE,
  title: { ja: '筋かいの分担率と解析値の照合', en: 'Declared brace share against our analysis' },
  each: storeysAndDirections,
  applies: [wasAnalysed, isDeclared(({ field }) => field.declared?.braceShare !== undefined)],
  values: ['beta', 'betaAnalysed'],
  work(sheet, scope) {
    const ours = ourField(scope.storey, scope.direction, 'braceShare');
    if (!canCompare(sheet, scope, [ours])) return;
    const declared = sheet.read('beta', scope.field.at('braceShare'));
    sheet.read('betaAnalysed', ours);
    // 0.15 is about a tenth of the factor 1 + 0.7 β. A share of 0 also waives the check of the braces' joints.
    sheet.enter('margin', declared === 0 ? 0.05 : 0.15, OUR_MARGIN);
    sheet.alertUnless('betaAnalysed <= beta + margin', (shown) => ({
      ja: `申告された筋かいの分担率 β は ${shown('beta')} ですが、解析値は ${shown('betaAnalysed')} で、${shown('margin')} より大きく上回ります。`,
      en: `The declared brace share β is ${shown('beta')}, but ours is ${shown('betaAnalysed')}, more than ${shown('margin')} above it.`,
    }));
    addCaveats(sheet, scope);
  },
});
