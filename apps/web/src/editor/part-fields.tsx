import { Button, NativeSelect, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { valueAt, type Column, type Data, type Table } from '#intake';
import { useT } from '../language/language.js';
import { itemName, labelOf } from '../results/field-names.js';
import { Section } from '../ui/page.js';
import { FieldSet, type Editing } from './field-set.js';
import { PART_FIELDS, PARTS, STOREY_COLUMNS, STOREYS } from './fields.js';
import { moved, partsOf, storeysOf, withFrame, withValue } from './sheet.js';

/** The outermost fields that these items hold and the editor does not show. */
function unshown(table: Table, items: readonly unknown[], shown: readonly Column[]): Column[] {
  const held = table.columns.filter(
    ({ path, keys }) =>
      path !== STOREYS.key &&
      !shown.some((column) => `${column.path}.`.startsWith(`${path}.`)) &&
      items.some((item) => valueAt(item, keys) !== undefined),
  );
  return held.filter(({ path }) => !held.some((outer) => path.startsWith(`${outer.path}.`)));
}

export function PartFields({
  part,
  onOpen,
  ...editing
}: Editing & { part: number; onOpen: (part: number) => void }): ReactNode {
  const t = useT();
  const { design, edit } = editing;
  const parts = partsOf(design);
  const kept = [
    ...unshown(PARTS, [parts[part]], PART_FIELDS),
    ...unshown(STOREYS, storeysOf(design, part), STOREY_COLUMNS),
  ];
  const keptNames = [...new Set(kept.map((column) => labelOf(column, t)))].join(t('、', ', '));
  const tool = (label: string, changed: readonly Data[], open: number): ReactNode => (
    <Button
      variant="default"
      size="compact-xs"
      onClick={() => {
        edit((data) => withFrame(withValue(data, ['parts'], changed)));
        onOpen(Math.max(0, Math.min(open, changed.length - 1)));
      }}
    >
      {label}
    </Button>
  );
  return (
    <Section
      title={t('建築物の部分', 'Part')}
      actions={
        <>
          {parts.length > 1 && (
            <>
              <NativeSelect
                size="xs"
                maw={200}
                aria-label={t('編集する部分', 'Part to edit')}
                value={part}
                data={parts.map((one, index) => ({ value: String(index), label: itemName(one, PARTS, index, t) }))}
                onChange={(event) => {
                  onOpen(Number(event.currentTarget.value));
                }}
              />
              {tool(t('前へ移動', 'Move earlier'), moved(parts, part, part, -1), part - 1)}
              {tool(t('後へ移動', 'Move later'), moved(parts, part, part, 1), part + 1)}
              {tool(t('部分を削除', 'Remove part'), parts.toSpliced(part, 1), part)}
            </>
          )}
          {tool(t('部分を追加', 'Add a part'), [...parts, {}], parts.length)}
        </>
      }
    >
      <FieldSet {...editing} at={['parts', part]} columns={PART_FIELDS} />
      {keptNames && (
        <Text size="xs" c="dimmed" mt="xs">
          {t(
            `この画面にない項目（${keptNames}）は、そのまま引き継ぎます。変更は Excel で行ってください。`,
            `What is not shown here (${keptNames}) is kept as it is. Change it in the workbook.`,
          )}
        </Text>
      )}
    </Section>
  );
}
