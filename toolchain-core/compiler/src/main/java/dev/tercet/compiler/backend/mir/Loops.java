package dev.tercet.compiler.backend.mir;

import dev.tercet.compiler.graph.FlowGraph;
import dev.tercet.compiler.graph.LoopNest;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The natural loops of blocks in reverse postorder. The whole function counts as the outermost loop. */
public final class Loops {
    private final Loop[] innermost;
    private final Loop root;
    private final List<Loop> all = new ArrayList<>();

    /** A header and the blocks that can go back to it. */
    public static final class Loop {
        private final MachineBlock header;
        private @Nullable Loop parent;
        private int depth;
        private boolean calls;

        Loop(MachineBlock header) {
            this.header = header;
        }

        public MachineBlock header() {
            return header;
        }

        /** The loop around it; for the whole function, itself. */
        public Loop parent() {
            return parent == null ? this : parent;
        }

        public int depth() {
            return depth;
        }

        /** Whether it holds a call, at any depth. */
        public boolean calls() {
            return calls;
        }

        /** The loop around it, or itself, that is at most so deep. */
        public Loop atDepth(int wanted) {
            Loop loop = this;
            while (loop.depth > wanted) {
                loop = loop.parent();
            }
            return loop;
        }
    }

    public Loops(MachineFunction function, Dominators dominators) {
        List<MachineBlock> blocks = function.blocks();
        innermost = new Loop[blocks.size()];
        root = new Loop(function.entry());
        LoopNest nest = new LoopNest(dominators.tree());
        for (int i = 0; i < nest.count(); i++) {
            Loop loop = new Loop(blocks.get(nest.header(i)));
            all.add(loop);
            nest.children(i).forEach(child -> all.get(child).parent = loop);
        }
        for (int i = all.size() - 1; i >= 0; i--) {
            Loop loop = all.get(i);
            loop.parent = loop.parent == null ? root : loop.parent;
            loop.depth = loop.parent.depth + 1;
        }
        for (MachineBlock block : blocks) {
            int number = nest.innermostOf(block.index());
            innermost[block.index()] = number == FlowGraph.NONE ? root : all.get(number);
            for (Insn insn : block.insns()) {
                of(block).calls |= insn.op().kind() == Opcode.Kind.CALL;
            }
        }
        all.forEach(loop -> loop.parent().calls |= loop.calls);
    }

    public Loop root() {
        return root;
    }

    /** Inner loops come before those around them. The root is not among them. */
    public List<Loop> all() {
        return all;
    }

    public Loop of(MachineBlock block) {
        return innermost[block.index()];
    }

    public boolean contains(Loop loop, MachineBlock block) {
        return of(block).atDepth(loop.depth) == loop;
    }

    public boolean isHeader(MachineBlock block) {
        return of(block) != root && of(block).header == block;
    }
}
