export { isData, keysOf, valueAt, type Data, type Key } from './data.js';
export { isZip } from './decode.js';
export { DESIGN_TABLE, isContainer, type Column, type Table } from './tables/layout.js';
export { wordFor } from './values/choices.js';
export { readNumber } from './values/numbers.js';
export { splitUnit } from './values/units.js';
export type { Imported, Reading } from './draft.js';
export { repeatedJsonKeys } from './json.js';
export {
  attachedFrom,
  attachedModel,
  fetchModels,
  isModelName,
  modelChanges,
  modelsAmong,
  type ModelChanges,
  type ModelFile,
} from './st-bridge/attached.js';
export { importDesign, MAX_DESIGN_BYTES, pasteTable, readData, readDesign, type NamedFile } from './read-design.js';
export { MAX_MODEL_BYTES, parseModel, type ParsedModel } from './st-bridge/parse-model.js';
export { readModel, type PartialDesign, type ReadModel } from './st-bridge/read-model.js';
export type { Bay, RegularBuilding, RegularSection, RegularStorey } from './st-bridge/regular/building.js';
export { regularModel } from './st-bridge/regular/regular-model.js';
export { delimiterOf } from './tables/csv.js';
export { TOO_MANY_ROWS, writeWorkbook } from './workbook/write.js';
