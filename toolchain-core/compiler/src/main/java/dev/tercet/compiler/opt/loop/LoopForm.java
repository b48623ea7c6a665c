package dev.tercet.compiler.opt.loop;

import dev.tercet.compiler.ir.Block;
import dev.tercet.compiler.ir.Builder;
import dev.tercet.compiler.ir.Constant;
import dev.tercet.compiler.ir.Dominators;
import dev.tercet.compiler.ir.Edge;
import dev.tercet.compiler.ir.Function;
import dev.tercet.compiler.ir.Instruction;
import dev.tercet.compiler.ir.Loop;
import dev.tercet.compiler.ir.Loops;
import dev.tercet.compiler.ir.Op;
import dev.tercet.compiler.ir.Type;
import dev.tercet.compiler.opt.flow.Edges;
import java.util.ArrayList;
import java.util.List;

/**
 * A loop with one way in, from a block that does nothing else, and one way round.
 *
 * @param entry from the preheader
 * @param back from the latch
 */
record LoopForm(Loop loop, Edge entry, Edge back, Loops loops, Dominators dominators) {
    /** Gives all loops of a function this form. Inner loops come first. */
    static List<LoopForm> of(Function function) {
        function.orderBlocks();
        Dominators dominators = new Dominators(function);
        Loops loops = new Loops(function, dominators);
        List<List<Edge>> groups = new ArrayList<>();
        for (Loop loop : loops.all()) {
            List<Edge> entries = loop.entries();
            if (entries.size() > 1 || entries.get(0).from().successorCount() > 1) {
                groups.add(entries);
            }
            if (loop.backEdges().size() > 1) {
                groups.add(loop.backEdges());
            }
        }
        if (!groups.isEmpty()) {
            groups.forEach(Edges::gather);
            function.orderBlocks();
            dominators = new Dominators(function);
            loops = new Loops(function, dominators);
        }
        List<LoopForm> forms = new ArrayList<>();
        for (Loop loop : loops.all()) {
            forms.add(new LoopForm(loop, loop.entries().get(0), loop.backEdges().get(0), loops, dominators));
        }
        return forms;
    }

    Block header() {
        return loop.header();
    }

    Block latch() {
        return back.from();
    }

    /** Makes code that runs once, before the loop. */
    Builder before() {
        return Builder.before(entry.from().terminator());
    }

    /** Those that belong to no inner loop. */
    List<Block> ownBlocks() {
        return loop.blocks().stream()
                .filter(block -> loops.loopOf(block) == loop)
                .toList();
    }

    /** Whether each complete round passes the block. */
    boolean isOnEveryRound(Block block) {
        return dominators.dominates(block, latch());
    }

    /** The lowest block that is passed before the loop can be left or go round. */
    Block lastCertainBlock() {
        Block last = latch();
        for (Edge exit : loop.exits()) {
            last = dominators.isReachable(exit.from()) ? dominators.common(last, exit.from()) : header();
        }
        return last;
    }

    boolean hasCalls() {
        return has(Op.CALL);
    }

    boolean has(Op op) {
        return loop.blocks().stream()
                .anyMatch(block -> block.instructions().stream().anyMatch(each -> each.op() == op));
    }

    /** The constant by which a phi of the header grows in each round; 0 if there is none. */
    int stepOf(Instruction phi) {
        if (phi.op() != Op.PHI || phi.block() != header() || (phi.type() != Type.I32 && phi.type() != Type.PTR)) {
            return 0;
        }
        return phi.operand(back.index()) instanceof Instruction next
                        && (next.op() == Op.ADD || next.op() == Op.PTR_ADD)
                        && next.operand(0) == phi
                        && next.operand(1) instanceof Constant step
                ? step.intValue()
                : 0;
    }
}
