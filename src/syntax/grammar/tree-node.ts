import type { Piece } from '../outline/piece';
import type { ShapeNode } from './grammar';

/** A node of a shape's tree, joined with the pieces of the statement that has this shape. */
export class TreeNode {
  constructor(
    private readonly node: ShapeNode,
    /** The piece behind each word of the shape. Both brackets of a group have the group. */
    private readonly pieces: readonly Piece[],
  ) {}

  get type(): string {
    return this.node.type;
  }

  get children(): TreeNode[] {
    return this.node.children.map((child) => new TreeNode(child, this.pieces));
  }

  get first(): Piece {
    return this.pieceAt(this.node.from);
  }

  get last(): Piece {
    return this.pieceAt(this.node.to);
  }

  /** The piece that follows the node, such as the operator after a left operand. */
  get following(): Piece {
    return this.pieceAt(this.node.to + 1);
  }

  get preceding(): Piece {
    return this.pieceAt(this.node.from - 1);
  }

  /** The outermost pieces that the node consists of. */
  get ownPieces(): Piece[] {
    const own: Piece[] = [];
    for (const piece of this.pieces.slice(this.node.from, this.node.to + 1)) {
      if (piece.first > (own.at(-1)?.last ?? -1)) own.push(piece);
    }
    return own;
  }

  field(name: string): TreeNode | undefined {
    return this.wrap(this.node.children.find((child) => child.field === name));
  }

  fields(name: string): TreeNode[] {
    return this.node.children.filter((child) => child.field === name).map((child) => new TreeNode(child, this.pieces));
  }

  child(type: string): TreeNode | undefined {
    return this.wrap(this.node.children.find((child) => child.type === type));
  }

  private wrap(node: ShapeNode | undefined): TreeNode | undefined {
    return node && new TreeNode(node, this.pieces);
  }

  private pieceAt(word: number): Piece {
    const piece = this.pieces[Math.max(0, Math.min(word, this.pieces.length - 1))];
    if (!piece) throw new Error('A tree was built for an empty shape.');
    return piece;
  }
}
