package dev.tercet.compiler.graph;

import static dev.tercet.compiler.graph.FlowGraph.NONE;

import java.util.Arrays;

/** The dominators of a graph, by the method of Cooper, Harvey and Kennedy. */
public final class DominatorTree {
    private final FlowGraph graph;
    private final int[] parent;
    private final int[] enter;
    private final int[] size;

    public DominatorTree(FlowGraph graph) {
        this.graph = graph;
        parent = new int[graph.size()];
        enter = new int[graph.size()];
        size = new int[graph.size()];
        findParents();
        numberTree();
    }

    FlowGraph graph() {
        return graph;
    }

    /** The immediate dominator; the entry is its own. */
    public int parent(int block) {
        return parent[block];
    }

    /** The block's place in a walk of the tree that visits parents first. */
    public int preorder(int block) {
        return enter[block];
    }

    /** A block dominates itself. */
    public boolean dominates(int above, int below) {
        int distance = enter[below] - enter[above];
        return distance >= 0 && distance < size[above];
    }

    /** The lowest block that dominates both. */
    public int common(int one, int other) {
        int above = Math.min(one, other);
        while (!dominates(above, Math.max(one, other))) {
            above = parent[above];
        }
        return above;
    }

    private void findParents() {
        Arrays.fill(parent, 1, parent.length, NONE);
        // A walk that meets a block seen from another predecessor stops, which keeps wide joins linear.
        int[] seenIn = new int[parent.length];
        int walk = 0;
        boolean changed = true;
        while (changed) {
            changed = false;
            for (int i = 1; i < parent.length; i++) {
                int found = NONE;
                walk++;
                for (int edge = 0; edge < graph.predecessorCount(i); edge++) {
                    int from = graph.predecessor(i, edge);
                    if (from != NONE && parent[from] != NONE) {
                        found = found == NONE ? from : intersect(found, from, seenIn, walk);
                    }
                }
                changed |= parent[i] != found;
                parent[i] = found;
            }
        }
    }

    private int intersect(int found, int from, int[] seenIn, int walk) {
        int one = found;
        int other = from;
        while (one != other) {
            if (one > other) {
                seenIn[one] = walk;
                one = parent[one];
            } else if (seenIn[other] == walk) {
                return one;
            } else {
                seenIn[other] = walk;
                other = parent[other];
            }
        }
        return one;
    }

    private void numberTree() {
        Arrays.fill(size, 1);
        for (int i = parent.length - 1; i > 0; i--) {
            size[parent[i]] += size[i];
        }
        int[] nextFree = new int[parent.length];
        for (int i = 0; i < parent.length; i++) {
            if (i > 0) {
                enter[i] = nextFree[parent[i]];
                nextFree[parent[i]] += size[i];
            }
            nextFree[i] = enter[i] + 1;
        }
    }
}
