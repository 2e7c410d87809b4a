import type { Pairing, SteelFigure } from '../steel.js';
import { circle, fillet, hole, joined, mirrored, rectangle, roundedRectangle, type Piece } from './pieces.js';

/** A cut, with the areas that carry shear along its depth and along its width. */
export interface Cut {
  readonly piece: Piece;
  readonly shear: readonly [alongDepth: number, alongWidth: number];
}

type Of<Kind> = SteelFigure & { readonly kind: Kind };

/** κ, by which a solid's area is divided to give its shear area. */
const KAPPA = { rectangle: 1.2, circle: 10 / 9 };

export function solid(piece: Piece, shape: keyof typeof KAPPA): Cut {
  return { piece, shear: [piece.area / KAPPA[shape], piece.area / KAPPA[shape]] };
}

const tube = (piece: Piece): Cut => ({ piece, shear: [piece.area / 2, piece.area / 2] });

/** The space inside a box or a pipe. */
export function coreOf(figure: SteelFigure): Cut | undefined {
  if (figure.kind === 'pipe') return solid(circle(figure.diameter - 2 * figure.thickness), 'circle');
  if (figure.kind !== 'box') return undefined;
  const { depth, width, web, flange, radius } = figure;
  const inside = Math.max(radius - Math.max(web, flange), 0);
  return solid(roundedRectangle(width - 2 * web, depth - 2 * flange, inside), 'rectangle');
}

/**
 * A web whose back is the line u = 0, with a flange to one side at its top, or at its top and its foot. The foot is the
 * line v = 0. A channel's flanges are taken as of even thickness.
 */
function flanged(figure: Of<'H' | 'T' | 'channel' | 'angle'>, width: number, web: number): Cut {
  const { kind, depth, flange, radius } = figure;
  const tip = 'tipRadius' in figure ? figure.tipRadius : 0;
  const senses = kind === 'H' || kind === 'channel' ? [1, -1] : [1];
  const flanges = senses.flatMap((sense) => {
    const inner = depth / 2 + sense * (depth / 2 - flange);
    return [
      rectangle(width - web, flange, (width + web) / 2, inner + (sense * flange) / 2),
      fillet(radius, [web, inner], [1, -sense]),
      hole(fillet(tip, [width, inner], [-1, sense])),
    ];
  });
  const toe = kind === 'angle' ? [hole(fillet(tip, [web, 0], [-1, 1]))] : [];
  return {
    piece: joined(rectangle(web, depth, web / 2, depth / 2), ...flanges, ...toe),
    shear: [(depth - senses.length * flange) * web, (senses.length * width * flange) / KAPPA.rectangle],
  };
}

/** With square corners. */
function lipped({ depth, width, web: t, lip }: Of<'lippedChannel'>): Cut {
  const edges = [1, -1].flatMap((sense) => [
    rectangle(width - t, t, (width + t) / 2, (sense * (depth - t)) / 2),
    rectangle(t, lip - t, width - t / 2, (sense * (depth - lip - t)) / 2),
  ]);
  return {
    piece: joined(rectangle(t, depth, t / 2), ...edges),
    shear: [(depth - 2 * t) * t, (2 * width * t) / KAPPA.rectangle],
  };
}

/** The two of a pair touch. */
function paired({ piece, shear }: Cut, pairing: Pairing, width: number): Cut {
  if (pairing === 'single') return { piece, shear };
  const u = pairing === 'backToBack' ? piece.u : piece.u - width;
  return { piece: mirrored({ ...piece, u }), shear: [2 * shear[0], 2 * shear[1]] };
}

/** The cut of a shape, with its fillets and rounded corners. A T's stem has its tip at v = 0. */
export function cutOf(figure: SteelFigure): Cut {
  switch (figure.kind) {
    case 'H':
    case 'T':
      return paired(flanged(figure, figure.width / 2, figure.web / 2), 'backToBack', 0);
    case 'channel':
    case 'angle':
      return paired(flanged(figure, figure.width, figure.web), figure.pairing, figure.width);
    case 'lippedChannel':
      return paired(lipped(figure), figure.pairing, figure.width);
    case 'flatBar':
      return solid(rectangle(figure.width, figure.depth), 'rectangle');
    case 'roundBar':
      return solid(circle(figure.diameter), 'circle');
    default: {
      const whole =
        figure.kind === 'pipe' ? circle(figure.diameter) : roundedRectangle(figure.width, figure.depth, figure.radius);
      const core = coreOf(figure);
      return tube(core ? joined(whole, hole(core.piece)) : whole);
    }
  }
}
