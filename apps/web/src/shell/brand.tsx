import { Anchor, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { DISCLAIMER } from '#calc';
import { useT } from '../language/language.js';
import mark from './mark.svg';

export function Brand(): ReactNode {
  return (
    <Anchor component={Link} to="/" c="black" fw={700} size="lg" underline="never" display="flex" className="nowrap">
      <img src={mark} alt="" width={24} height={24} style={{ marginInlineEnd: 8 }} />
      Shinsa
    </Anchor>
  );
}

export function Disclaimer(): ReactNode {
  const t = useT();
  return (
    <Text component="footer" size="xs" c="dimmed" py="md">
      {t(DISCLAIMER)} {t('日時は日本時間です。', 'Times are those of Japan.')}
    </Text>
  );
}
