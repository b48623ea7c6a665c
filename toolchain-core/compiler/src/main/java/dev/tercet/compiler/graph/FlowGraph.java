package dev.tercet.compiler.graph;

/** The reachable blocks of a function, numbered in reverse postorder. */
public interface FlowGraph {
    /** Stands for no block, and for no loop. */
    int NONE = -1;

    int size();

    int predecessorCount(int block);

    /** {@link #NONE} if that one cannot be reached. */
    int predecessor(int block, int index);
}
