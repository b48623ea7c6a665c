package dev.tercet.compiler.graph;

import static dev.tercet.compiler.graph.FlowGraph.NONE;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/** The natural loops of a graph, numbered so that inner ones come first. A cycle with several entries is not one. */
public final class LoopNest {
    private final DominatorTree tree;
    private final FlowGraph graph;
    private final int[] innermost;
    private final List<Found> loops = new ArrayList<>();

    private static final class Found {
        final int header;
        final List<Integer> children = new ArrayList<>();
        int parent = NONE;

        Found(int header) {
            this.header = header;
        }
    }

    public LoopNest(DominatorTree tree) {
        this.tree = tree;
        graph = tree.graph();
        innermost = new int[graph.size()];
        Arrays.fill(innermost, NONE);
        for (int block = graph.size() - 1; block >= 0; block--) {
            discover(block);
        }
    }

    public int count() {
        return loops.size();
    }

    public int header(int loop) {
        return loops.get(loop).header;
    }

    /** The loops directly inside it. */
    public List<Integer> children(int loop) {
        return loops.get(loop).children;
    }

    /** {@link FlowGraph#NONE} outside all loops. */
    public int innermostOf(int block) {
        return innermost[block];
    }

    private void discover(int header) {
        Deque<Integer> work = new ArrayDeque<>(0);
        for (int i = 0; i < graph.predecessorCount(header); i++) {
            int from = graph.predecessor(header, i);
            if (from != NONE && tree.dominates(header, from)) {
                work.push(from);
            }
        }
        if (work.isEmpty()) {
            return;
        }
        int loop = loops.size();
        loops.add(new Found(header));
        innermost[header] = loop;
        while (!work.isEmpty()) {
            int entered = absorb(work.pop(), loop);
            for (int i = 0; entered != NONE && i < graph.predecessorCount(entered); i++) {
                if (graph.predecessor(entered, i) != NONE) {
                    work.push(graph.predecessor(entered, i));
                }
            }
        }
    }

    /** Takes in the block, or the whole loop that has it. Gives the block by which that is entered, if it is new. */
    private int absorb(int block, int loop) {
        int inner = innermost[block];
        if (inner == NONE) {
            innermost[block] = loop;
            return block;
        }
        while (loops.get(inner).parent != NONE) {
            inner = loops.get(inner).parent;
        }
        if (inner == loop) {
            return NONE;
        }
        loops.get(inner).parent = loop;
        children(loop).add(inner);
        return header(inner);
    }
}
