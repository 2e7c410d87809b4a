import type { Text } from './text.js';

/** Recorded with every run. Raise it with any change that can alter a result. */
export const ENGINE_VERSION = '0.2.0';

export const DISCLAIMER: Text = {
  ja:
    '層間変位、部材応力、保有水平耐力などは、「解析値」と示したものを除き、設計者の申告値です。解析値は Shinsa がモデルから求めたもので、' +
    '市販のプログラムとは比較していません。Shinsa は大臣認定プログラムではなく、建築確認のうち構造に関する部分だけを扱います。適否は資格者が判断します。',
  en:
    'Drifts, member forces and ultimate strengths are as the designer declared them, unless marked as analysed. ' +
    "Those come from Shinsa's own analysis of the model, which has not been compared with a commercial program. " +
    'Shinsa is not a program certified by the Minister (大臣認定) and covers only the structural part of building ' +
    'confirmation. A qualified person decides.',
};

/**
 * The engines whose results an approval may rest on. When the version rises, the old one stays here only if the new
 * one neither mends a wrong pass nor adds law.
 */
const SOUND_ENGINES: readonly string[] = [ENGINE_VERSION];

export const isSoundEngine = (version: string): boolean => SOUND_ENGINES.includes(version);
