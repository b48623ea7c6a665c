package dev.tercet.compiler.backend.mir;

import dev.tercet.compiler.graph.DominatorTree;
import dev.tercet.compiler.graph.FlowGraph;
import java.util.List;

/** The dominator tree of blocks in reverse postorder. */
public final class Dominators {
    private final List<MachineBlock> blocks;
    private final DominatorTree tree;

    private record Numbered(List<MachineBlock> blocks) implements FlowGraph {
        @Override
        public int size() {
            return blocks.size();
        }

        @Override
        public int predecessorCount(int block) {
            return blocks.get(block).predecessors().size();
        }

        @Override
        public int predecessor(int block, int index) {
            return blocks.get(block).predecessors().get(index).index();
        }
    }

    public Dominators(MachineFunction function) {
        blocks = function.blocks();
        tree = new DominatorTree(new Numbered(blocks));
    }

    DominatorTree tree() {
        return tree;
    }

    public boolean dominates(MachineBlock above, MachineBlock below) {
        return tree.dominates(above.index(), below.index());
    }

    /** The immediate dominator; the entry's is itself. */
    public MachineBlock parent(MachineBlock block) {
        return blocks.get(tree.parent(block.index()));
    }

    /** The block's place in a walk of the tree that visits parents first. */
    public int preorder(MachineBlock block) {
        return tree.preorder(block.index());
    }

    /** The nearest block that dominates both. */
    public MachineBlock common(MachineBlock one, MachineBlock other) {
        return blocks.get(tree.common(one.index(), other.index()));
    }
}
