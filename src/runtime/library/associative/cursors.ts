/** The iterators of trees and hash tables. An undefined node stands for the end. */
import type { HashTable, SearchTree, TableNode, TreeNode } from '../../../stl';
import { Cursor, dangling, Pointer, undefinedBehaviour, type Value } from '../../binding';
import { KeyedTracer } from '../tracing';
import type { Element, ElementNode } from './element';

export type Tree = SearchTree<Value, Element>;
export type Table = HashTable<Value, Element>;

export abstract class NodeCursor<Node extends ElementNode = ElementNode> extends Cursor {
  constructor(
    /** The tree or table that the cursor was made by. A node may have moved on to another since. */
    readonly core: Tree | Table,
    readonly node: Node | undefined,
  ) {
    super();
  }

  place(): Pointer {
    return new Pointer(this.element(), 0);
  }

  override get(): Value {
    return this.element().value;
  }

  equals(other: Cursor): boolean {
    if (!(other instanceof NodeCursor)) return false;
    if (this.node ?? other.node) return this.node === other.node;
    if (this.core === other.core) return true;
    throw undefinedBehaviour('precondition', 'These iterators are compared, but they belong to different containers.');
  }

  /** The node, or undefined at the end. Stops the run if the cursor has been invalidated. */
  valid(): Node | undefined {
    const { node } = this;
    if (node && !node.owner) throw dangling(node.value.releasedBecause ?? 'its element has been extracted');
    return node;
  }

  protected stepFrom(): Node {
    const node = this.valid();
    if (!node) throw undefinedBehaviour('out-of-range', 'An iterator is advanced past end().');
    return node;
  }

  private element(): Element {
    const node = this.valid();
    if (!node) {
      const why = 'It stands after the last element, and is what find() returns for a missing key.';
      throw undefinedBehaviour('out-of-range', `The end() iterator is dereferenced. ${why}`);
    }
    const { observer } = this.core;
    if (observer instanceof KeyedTracer) observer.expose(node);
    return node.value;
  }
}

export class TreeCursor extends NodeCursor<TreeNode<Element>> {
  next(): Cursor {
    const node = this.stepFrom();
    const tree = node.owner as Tree;
    return new TreeCursor(tree, tree.next(node));
  }

  previous(): Cursor {
    const node = this.valid();
    const tree = (node?.owner ?? this.core) as Tree;
    const previous = tree.previous(node);
    if (previous) return new TreeCursor(tree, previous);
    const why = tree.size === 0 ? 'The container is empty, so it has no last element.' : 'No element comes before it.';
    throw undefinedBehaviour('out-of-range', `An iterator is moved back from begin(). ${why}`);
  }
}

export class TableCursor extends NodeCursor<TableNode<Element>> {
  private readonly bucketCount: number;

  /** With a `bucket`, the cursor is a local iterator, which ends with that bucket. */
  constructor(
    table: Table,
    node: TableNode<Element> | undefined,
    private readonly bucket?: number,
  ) {
    super(table, node);
    this.bucketCount = table.bucketCount;
  }

  next(): Cursor {
    const node = this.stepFrom();
    const table = node.owner as Table;
    const { bucket } = this;
    return new TableCursor(table, bucket === undefined ? node.next : table.nextInBucket(node, bucket), bucket);
  }

  previous(): Cursor {
    throw undefinedBehaviour('precondition', 'The iterators of an unordered container only go forward.');
  }

  override valid(): TableNode<Element> | undefined {
    const node = super.valid();
    if (node?.owner && node.owner.bucketCount !== this.bucketCount) {
      throw dangling(`the table has since been rehashed from ${this.bucketCount} to ${node.owner.bucketCount} buckets`);
    }
    return node;
  }
}
