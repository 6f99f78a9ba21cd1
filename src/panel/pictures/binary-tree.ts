/** Lays out any binary tree, folding the subtrees that are far from the step when there is no room for all. */
import { hierarchy, tree } from 'd3-hierarchy';
import { foldWidth } from './cells';
import type { Drawing } from './drawing';
import { MIN_READABLE_SCALE } from './drawing';
import type { Box, Scene, Shape, Size } from './scene';
import { bottomOf, focusOf, topOf } from './scene';

const SIBLING_GAP = 12;
const LEVEL_GAP = 22;
const FOLD_HEIGHT = 20;
const MAX_GAP_WIDTH = 40;

/** Nodes are numbers: ids in a search tree, indices in a heap. */
export interface BinaryTree {
  readonly root: number;
  readonly size: number;
  /** The nodes that must show, with all their ancestors. */
  readonly required: ReadonlySet<number>;
  childrenOf(node: number): readonly [left: number | undefined, right: number | undefined];
  subtreeSize(node: number): number;
  measure(node: number): Size;
  draw(node: number, box: Box): Shape[];
  isEdgeMarked(parent: number, child: number): boolean;
}

/** A `gap` keeps the place of a missing child, so that an only child leans to its side. */
type Cell = Size & { readonly children?: Cell[] } & (
    | { readonly kind: 'node'; readonly node: number }
    | { readonly kind: 'fold'; readonly node: number; readonly count: number }
    | { readonly kind: 'gap' }
  );

export function layOutTree(source: BinaryTree, drawing: Drawing): Scene & { boxes: ReadonlyMap<number, Box> } {
  const root = hierarchy(cellOf(source, source.root, levelsThatFit(source, drawing), drawing), (cell) => cell.children);
  const levelHeight = Math.max(...root.descendants().map(({ data }) => data.height)) + LEVEL_GAP;
  const placed = tree<Cell>()
    .nodeSize([1, levelHeight])
    .separation((a, b) => (a.data.width + b.data.width) / 2 + SIBLING_GAP)(root)
    .descendants()
    .filter(({ data }) => data.kind !== 'gap');
  const left = Math.min(...placed.map(({ x, data }) => x - data.width / 2));
  const boxOf = ({ x, y, data: { width, height } }: (typeof placed)[number]): Box => ({
    x: x - width / 2 - left,
    y,
    width,
    height,
  });

  const boxes = new Map<number, Box>();
  const shapes: Shape[] = [];
  for (const point of placed) {
    const { data: cell, parent } = point;
    if (cell.kind === 'gap') continue;
    const box = boxOf(point);
    if (parent?.data.kind === 'node') {
      const emphasis = source.isEdgeMarked(parent.data.node, cell.node) ? 'active' : undefined;
      shapes.push({ kind: 'line', key: `edge ${cell.node}`, from: bottomOf(boxOf(parent)), to: topOf(box), emphasis });
    }
    if (cell.kind === 'fold') {
      shapes.push({ kind: 'fold', key: `fold ${cell.node}`, count: cell.count, opens: cell.node, ...box });
    } else {
      boxes.set(cell.node, box);
      shapes.push(...source.draw(cell.node, box));
    }
  }
  const all = placed.map(boxOf);
  return {
    shapes,
    boxes,
    width: Math.max(...all.map((box) => box.x + box.width)),
    height: Math.max(...all.map((box) => box.y + box.height)),
    focus: focusOf(shapes) ?? { x: -left, y: 0 },
  };
}

/** About half the nodes of a balanced tree are leaves, and the leaves decide its width. */
function levelsThatFit(source: BinaryTree, drawing: Drawing): number {
  const columnsFor = (width: number): number => drawing.width / MIN_READABLE_SCALE / (width + SIBLING_GAP);
  const { width } = source.measure(source.root);
  if (source.size <= Math.max(7, 2 * columnsFor(width))) return Infinity;
  return Math.max(2, Math.floor(Math.log2(columnsFor(Math.max(width, foldWidth(source.size))))));
}

function cellOf(source: BinaryTree, node: number, levels: number, drawing: Drawing): Cell {
  const levelsLeft = drawing.opened.has(node) ? Math.max(levels, 2) : levels;
  if (levelsLeft <= 0 && !source.required.has(node)) {
    const count = source.subtreeSize(node);
    if (count > 1) return { kind: 'fold', node, count, width: foldWidth(count), height: FOLD_HEIGHT };
  }
  const { width, height } = source.measure(node);
  const children = source.childrenOf(node);
  if (children.every((child) => child === undefined)) return { kind: 'node', node, width, height };
  const gap: Cell = { kind: 'gap', width: Math.min(width, MAX_GAP_WIDTH), height: 0 };
  const cells = children.map((child) => (child === undefined ? gap : cellOf(source, child, levelsLeft - 1, drawing)));
  return { kind: 'node', node, width, height, children: cells };
}
