import { Stack, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { DESIGN_TABLE, type Table } from '#intake';
import { showCount } from '../language/figures.js';
import { useT } from '../language/language.js';
import { Loaded } from '../ui/loaded.js';
import { Facts, Section } from '../ui/page.js';
import { DesignTable, itemsIn } from './design-table.js';
import { nameOf, showField, statedIn, tableName } from './field-names.js';
import { useDesign } from './queries.js';
import classes from './results.module.css';

const PARTS = DESIGN_TABLE.children.filter(({ key }) => key === 'parts');

/** Every field that the design or a part states, and then its lists. */
function Stated({ layout, item }: { layout: Table; item: unknown }): ReactNode {
  const t = useT();
  const columns = statedIn(layout, [item]).filter(({ path }) => path !== 'format');
  const lists = layout.children.filter((child) => !PARTS.includes(child) && itemsIn(item, child).length > 0);
  return (
    <Stack gap="md">
      <div className={classes.columns}>
        {columns.map((column) => (
          <Facts key={column.path} items={[[nameOf(column, t), showField(item, column, t)]]} />
        ))}
      </div>
      {lists.map((child) => {
        const [items, title] = [itemsIn(item, child), tableName(child, t)];
        return (
          <div key={child.keys.join()}>
            <Title order={3} mb={4}>
              {title} ({showCount(items.length)})
            </Title>
            <DesignTable layout={child} items={items} title={title} />
          </div>
        );
      })}
    </Stack>
  );
}

/** A revision's design as it was recorded, under the headings of the workbook. */
export function DesignInputs({ revisionId }: { revisionId: string }): ReactNode {
  const t = useT();
  return (
    <Loaded query={useDesign(revisionId)}>
      {(design) => (
        <Stack key={revisionId} gap="sm">
          <Text size="sm" c="dimmed">
            {t(
              '設計者が申告した値です。既定値を用いた項目は、各結果の「使用した入力」に表示します。',
              'These are as the designer declared them. Defaults are shown in each result, under "Inputs used".',
            )}
          </Text>
          <Section title={t('建物・敷地', 'Building and site')}>
            <Stated layout={DESIGN_TABLE} item={design} />
          </Section>
          {PARTS.flatMap((layout) =>
            design.parts.map((part) => (
              <Section key={part.name} title={t(`部分：${part.name}`, `Part: ${part.name}`)}>
                <Stated layout={layout} item={part} />
              </Section>
            )),
          )}
        </Stack>
      )}
    </Loaded>
  );
}
