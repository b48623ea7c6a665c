package dev.tercet.compiler.ir;

import dev.tercet.compiler.graph.FlowGraph;
import dev.tercet.compiler.graph.LoopNest;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The natural loops of a function. A cycle with several entries is not one. */
public final class Loops {
    private final List<Loop> all = new ArrayList<>();
    private final @Nullable Loop[] innermost;

    public Loops(Function function, Dominators dominators) {
        innermost = new Loop[function.blockLimit()];
        List<Block> order = dominators.order();
        LoopNest nest = new LoopNest(dominators.tree());
        for (int i = 0; i < nest.count(); i++) {
            Loop loop = new Loop(this, order.get(nest.header(i)));
            all.add(loop);
            for (int child : nest.children(i)) {
                all.get(child).parent = loop;
                loop.children.add(all.get(child));
            }
        }
        for (int i = all.size() - 1; i >= 0; i--) {
            Loop loop = all.get(i);
            loop.depth = loop.parent == null ? 1 : loop.parent.depth + 1;
        }
        for (Block block : order) {
            int number = nest.innermostOf(dominators.rank(block));
            innermost[block.id()] = number == FlowGraph.NONE ? null : all.get(number);
            for (Loop loop = loopOf(block); loop != null; loop = loop.parent) {
                loop.blocks.add(block);
            }
        }
    }

    /** Inner loops come before the loops around them. */
    public List<Loop> all() {
        return all;
    }

    /** The innermost loop that holds the block; null also for a block made since. */
    public @Nullable Loop loopOf(Block block) {
        return block.id() < innermost.length ? innermost[block.id()] : null;
    }

    /** 0 outside all loops. */
    public int depth(Block block) {
        Loop loop = loopOf(block);
        return loop == null ? 0 : loop.depth;
    }
}
