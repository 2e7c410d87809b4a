import { Tabs } from '@mantine/core';
import type { ReactNode } from 'react';
import { useAddress } from './address.js';

export interface Tab {
  readonly name: string;
  readonly label: string;
  readonly count?: number;
  readonly content: ReactNode;
}

interface Props {
  readonly tabs: readonly (Tab | false)[];
  readonly name?: string;
  /** Open while the address names none. By default, the first. */
  readonly initial?: string;
}

/** Tabs kept in the address. Only the open one is rendered. */
export function AddressTabs({ tabs, name = 'tab', initial }: Props): ReactNode {
  const address = useAddress();
  const shown = tabs.filter((tab) => tab !== false);
  const open = shown.find((tab) => tab.name === (address.get(name) ?? initial)) ?? shown[0];
  return (
    <Tabs
      value={open?.name}
      keepMounted={false}
      onChange={(chosen) => {
        address.set({ [name]: chosen }, 'step');
      }}
    >
      <Tabs.List mb="sm" className="tab-row">
        {shown.map((tab) => (
          <Tabs.Tab key={tab.name} value={tab.name} px="sm" fw={tab === open ? 700 : undefined}>
            {tab.label}
            {tab.count !== undefined && ` (${tab.count})`}
          </Tabs.Tab>
        ))}
      </Tabs.List>
      {shown.map((tab) => (
        <Tabs.Panel key={tab.name} value={tab.name}>
          {tab === open && tab.content}
        </Tabs.Panel>
      ))}
    </Tabs>
  );
}
