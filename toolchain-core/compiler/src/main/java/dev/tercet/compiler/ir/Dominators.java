package dev.tercet.compiler.ir;

import dev.tercet.compiler.graph.DominatorTree;
import dev.tercet.compiler.graph.FlowGraph;
import java.util.Arrays;
import java.util.List;

/** The dominator tree of a function. It is out of date once an edge changes. */
public final class Dominators {
    private final List<Block> order;
    private final int[] rank;
    private final DominatorTree tree;
    private final Block[] preorder;

    public Dominators(Function function) {
        order = function.reversePostorder();
        int count = order.size();
        rank = new int[function.blockLimit()];
        Arrays.fill(rank, -1);
        for (int i = 0; i < count; i++) {
            rank[order.get(i).id()] = i;
        }
        tree = new DominatorTree(new Ranked());
        preorder = new Block[count];
        for (int i = 0; i < count; i++) {
            preorder[tree.preorder(i)] = order.get(i);
        }
    }

    /** The reachable blocks in reverse postorder. */
    public List<Block> order() {
        return order;
    }

    /** The reachable blocks, each directly followed by those that it dominates. */
    public List<Block> preorder() {
        return Arrays.asList(preorder);
    }

    public boolean isReachable(Block block) {
        return block.id() < rank.length && rank[block.id()] >= 0;
    }

    /** The block's place in {@link #order}. */
    public int rank(Block block) {
        return rank[block.id()];
    }

    /** The immediate dominator; the entry is its own. */
    public Block parent(Block block) {
        return order.get(tree.parent(rank(block)));
    }

    /** A block dominates itself. */
    public boolean dominates(Block above, Block below) {
        return tree.dominates(rank(above), rank(below));
    }

    /** The lowest block that dominates both. */
    public Block common(Block one, Block other) {
        return order.get(tree.common(rank(one), rank(other)));
    }

    DominatorTree tree() {
        return tree;
    }

    private final class Ranked implements FlowGraph {
        @Override
        public int size() {
            return order.size();
        }

        @Override
        public int predecessorCount(int block) {
            return order.get(block).predecessorCount();
        }

        @Override
        public int predecessor(int block, int index) {
            Block from = order.get(block).incoming().get(index).from();
            return isReachable(from) ? rank(from) : NONE;
        }
    }
}
