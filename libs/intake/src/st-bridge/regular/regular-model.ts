import type { RegularBuilding } from './building.js';
import { Layout, MEMBERS } from './layout.js';
import { element, list } from './markup.js';

/** The ST-Bridge 2.0 text of a regular building, for tests, benchmarks and examples. Its grid lines are X1, Y1 and so on. */
export function regularModel(building: RegularBuilding): string {
  const layout = new Layout(building);
  const axes = (group: string, angle: number, lines: readonly number[], firstId: number): string =>
    element(
      'StbParallelAxes',
      { group_name: group, X: 0, Y: 0, angle },
      lines.map((distance, index) =>
        element('StbParallelAxis', { id: firstId + index, name: `${group}${index + 1}`, distance }),
      ),
    );
  const levels = layout.zs.map((height, level) => {
    const floor = layout.floorOf(level);
    const ids = (layout.onLevel.get(level) ?? []).map((id) => element('StbNodeId', { id }));
    const attributes = { id: level + 1, name: `${floor}FL`, height, kind: floor === 'R' ? 'ROOF' : 'GENERAL' };
    return element('StbStory', attributes, list('StbNodeIdList', ids));
  });
  const { name = 'regular', concrete = 'Fc24' } = building;
  const root = element('ST_BRIDGE', { version: '2.0.2', xmlns: 'https://www.building-smart.or.jp/dl' }, [
    element('StbCommon', { project_name: name, app_name: 'Shinsa', strength_concrete: concrete }),
    element('StbModel', {}, [
      ...list('StbNodes', layout.nodes),
      ...list('StbAxes', [axes('X', 270, layout.xs, 1), axes('Y', 0, layout.ys, layout.xs.length + 1)]),
      ...list('StbStories', levels),
      ...list(
        'StbMembers',
        MEMBERS.flatMap((kind) => list(`Stb${kind}s`, layout.members.get(kind) ?? [])),
      ),
      ...list('StbSections', layout.sections.written()),
    ]),
  ]);
  return `<?xml version="1.0" encoding="UTF-8"?>\n${root}\n`;
}
