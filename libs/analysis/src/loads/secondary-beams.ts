import { distance, dot, offLine, towards } from '../geometry/vector.js';
import { item } from '../lists.js';
import type { Pieces } from '../structure/pieces.js';
import { endsOf, isLevel, isUpright, NEAR, type Joint, type Run } from '../structure/skeleton.js';

// The model does not say which secondary beam rests on which, so it is worked out from the frame outwards.

/** A simple span with its overhangs, or a cantilever. */
export interface Span {
  readonly run: Run;
  readonly joints: readonly Joint[];
  readonly supports: readonly [Joint, Joint] | readonly [Joint];
}

interface Line {
  readonly run: Run;
  readonly joints: readonly Joint[];
}

/** Beams that go straight on are one, unless the frame or an unbroken beam passes under their common end. */
function straightLines(beams: readonly Run[], isFrame: (joint: Joint) => boolean): Line[] {
  const open = new Set(beams);
  const extend = (joints: Joint[]): Joint[] => {
    for (;;) {
      const [from, tip] = endsOf({ joints });
      if (isFrame(tip) || !tip.runs.every((run) => endsOf(run).includes(tip))) return joints;
      const onward = (run: Run): readonly Joint[] => (run.joints[0] === tip ? run.joints : run.joints.toReversed());
      const next = tip.runs.find((run) => {
        const far = item(onward(run), -1);
        return open.has(run) && offLine(tip, from, far) <= NEAR && distance(from, far) > distance(from, tip);
      });
      if (!next) return joints;
      open.delete(next);
      joints.push(...onward(next).slice(1));
    }
  };
  const lines: Line[] = [];
  for (const run of open) {
    open.delete(run);
    lines.push({ run, joints: extend(extend([...run.joints]).reverse()) });
  }
  return lines;
}

function spansOf({ run, joints }: Line, supports: readonly Joint[]): Span[] {
  if (supports.length === 1) return [{ run, joints, supports: [item(supports, 0)] }];
  return supports.slice(1).map((end, index) => {
    const start = item(supports, index);
    const from = index === 0 ? 0 : joints.indexOf(start);
    const to = end === supports.at(-1) ? joints.length : joints.indexOf(end) + 1;
    return { run, joints: joints.slice(from, to), supports: [start, end] };
  });
}

/** Each span rests only on the frame, on the ground or on spans before it. A beam that rests on nothing is absent. */
export function secondarySpans(beams: readonly Run[], pieces: Pieces, isSupported: (joint: Joint) => boolean): Span[] {
  const isFrame = (joint: Joint): boolean => pieces.at(joint).length > 0 || isSupported(joint);
  const reached = new Set<Joint>();
  const isHeld = (joint: Joint): boolean => isFrame(joint) || reached.has(joint);
  const held = ({ joints }: Line): Joint[] => joints.filter(isHeld);
  const canBeFixed = (line: Line, root: Joint): boolean =>
    root.runs.some(
      (run) =>
        isUpright(run) ||
        (isLevel(run) &&
          !run.joints.every((joint) => line.joints.includes(joint)) &&
          Math.abs(dot(towards(...endsOf(run)), towards(...endsOf(line)))) > 0.9),
    );
  // Each way of standing is tried only when no beam is left for a better one.
  const ways: ((line: Line) => Joint[] | false)[] = [
    (line) =>
      endsOf(line).every(isHeld) && line.joints.filter((joint) => isFrame(joint) || endsOf(line).includes(joint)),
    (line) => held(line).length > 1 && held(line),
    (line) => held(line).some((root) => canBeFixed(line, root)) && held(line),
    (line) => held(line).length > 0 && held(line),
  ];
  const waiting = new Set(straightLines(beams, isFrame));
  const spans: Span[] = [];
  for (let way = 0; way < ways.length; way++) {
    const standing = [...waiting].flatMap((line) => {
      const supports = item(ways, way)(line);
      return supports ? [{ line, supports }] : [];
    });
    for (const { line, supports } of standing) {
      waiting.delete(line);
      spans.push(...spansOf(line, supports));
      for (const joint of line.joints) reached.add(joint);
    }
    if (standing.length > 0) way = -1;
  }
  return spans;
}
