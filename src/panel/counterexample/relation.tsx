import type { JSX } from 'preact';
import { LineShape } from '../figure/shapes';
import type { Point } from '../pictures/scene';
import type { Link } from './evidence';

const RADIUS = 10;
/** Between a circle and the end of a line. */
const GAP = 2;
const WIDTH = 112;

/** Where one, two or three values stand, and how much height that takes. */
const ARRANGEMENTS: readonly { readonly points: readonly Point[]; readonly height: number }[] = [
  { points: [{ x: 26, y: 22 }], height: 44 },
  {
    points: [
      { x: 12, y: 28 },
      { x: 100, y: 28 },
    ],
    height: 56,
  },
  {
    points: [
      { x: 12, y: 56 },
      { x: 56, y: 12 },
      { x: 100, y: 56 },
    ],
    height: 74,
  },
];

interface RelationProps {
  readonly names: readonly string[];
  readonly links: readonly Link[];
}

/** The values as circles, with a line for what the comparator says about each two. */
export function Relation({ names, links }: RelationProps): JSX.Element | null {
  const arrangement = ARRANGEMENTS[names.length - 1];
  if (!arrangement) return null;
  const { points, height } = arrangement;
  const description = links.map(({ from, to, label }) => `${names[from]} ${label} ${names[to]}`).join(', ');
  const isDoubled = (link: Link): boolean =>
    links.some((other) => other !== link && other.from + other.to === link.from + link.to);
  return (
    <svg class="picture" width={WIDTH} height={height} role="img" aria-label={description}>
      {links.map((link) => {
        const [from, to] = [points[link.from], points[link.to]];
        const rank = links.filter((other) => other.from === link.from && other.to === link.to).indexOf(link);
        const bend = isDoubled(link) ? 9 * (rank === 0 ? 1 : -1) : 0;
        return (
          from &&
          to &&
          (from === to ? <Loop link={link} at={from} /> : <Edge link={link} from={from} to={to} bend={bend} />)
        );
      })}
      {points.map(({ x, y }, index) => (
        <g transform={`translate(${x} ${y})`}>
          <circle r={RADIUS} />
          <text text-anchor="middle">{names[index]}</text>
        </g>
      ))}
    </svg>
  );
}

function Edge({ link, from, to, bend }: { link: Link; from: Point; to: Point; bend: number }): JSX.Element {
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  const along = { x: (to.x - from.x) / length, y: (to.y - from.y) / length };
  const place = (distance: number, leftward: number): Point => ({
    x: from.x + along.x * distance + along.y * leftward,
    y: from.y + along.y * distance - along.x * leftward,
  });
  const ends = { from: place(RADIUS + GAP, bend / 2), to: place(length - RADIUS - GAP, bend / 2) };
  // A label stands outside the triangle, or outside its own curve.
  const isBase = along.y === 0 && bend === 0;
  const outward = Math.sign(bend) || (isBase === along.x > 0 ? -1 : 1);
  const label = place(length / 2, outward * (Math.abs(bend) * 1.5 + 9));
  const slope = (Math.atan(along.y / along.x) * 180) / Math.PI;
  return (
    <>
      <Stroke link={link} {...ends} bend={bend} />
      <Label link={link} transform={`translate(${label.x} ${label.y}) rotate(${slope})`} anchor="middle" />
    </>
  );
}

function Loop({ link, at }: { link: Link; at: Point }): JSX.Element {
  const x = at.x + RADIUS;
  return (
    <>
      <Stroke link={link} from={{ x, y: at.y - 7 }} to={{ x, y: at.y + 7 }} bend={22} />
      <Label link={link} transform={`translate(${x + 26} ${at.y})`} anchor="start" />
    </>
  );
}

function Stroke({ link, from, to, bend }: { link: Link; from: Point; to: Point; bend: number }): JSX.Element {
  const emphasis = link.isAtFault ? 'trouble' : undefined;
  const line = { kind: 'line', key: '', from, to, bend, emphasis, hasArrow: link.style !== 'tie' } as const;
  return <LineShape line={line} extraClass={link.style} />;
}

function Label({
  link,
  transform,
  anchor,
}: {
  link: Link;
  transform: string;
  anchor: 'start' | 'middle';
}): JSX.Element {
  return (
    <text class={link.isAtFault ? 'caption trouble' : 'caption'} transform={transform} text-anchor={anchor}>
      {link.label}
    </text>
  );
}
