package dev.tercet.compiler.opt.memory;

import dev.tercet.compiler.ir.Access;
import dev.tercet.compiler.ir.Block;
import dev.tercet.compiler.ir.Edge;
import dev.tercet.compiler.ir.Function;
import dev.tercet.compiler.ir.Instruction;
import dev.tercet.compiler.ir.Op;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** Removes the stores that are overwritten, or whose frame is gone, before anything reads them. */
public final class StoreElimination {
    /** How far ahead one store looks, in instructions. This keeps the pass linear. */
    private static final int REACH = 150;

    private final Aliases aliases = new Aliases();

    private StoreElimination() {}

    public static boolean run(Function function) {
        if (function.has(Function.Trait.CALLS_SETJMP)) {
            return false;
        }
        StoreElimination pass = new StoreElimination();
        boolean changed = false;
        for (Block block : function.blocks()) {
            for (Instruction instruction : block) {
                changed |= isPlainWrite(instruction) && pass.eliminate(instruction);
            }
        }
        return changed;
    }

    private boolean eliminate(Instruction store) {
        Location location = Location.of(store, 0);
        if (!isOverwritten(store)) {
            if (!writesBack(store)) {
                return false;
            }
            // In an unrolled loop, the load may be from the round before.
            location.extendLifetime(store.block().function());
        }
        location.markStale();
        store.remove();
        return true;
    }

    private static boolean isPlainWrite(Instruction instruction) {
        return instruction.op() != Op.LOAD && instruction.detail() instanceof Access access && !access.isVolatile();
    }

    private boolean isOverwritten(Instruction store) {
        Location location = Location.of(store, 0);
        if (location.isHardware()) {
            return false;
        }
        Set<Block> seen = new HashSet<>();
        Deque<Instruction> starts = new ArrayDeque<>(List.of(Objects.requireNonNull(store.next())));
        int steps = 0;
        while (!starts.isEmpty()) {
            for (Instruction each = starts.pop(); each != null; each = each.next()) {
                if (++steps > REACH || each == location.pointer().base() || aliases.mayRead(each, location)) {
                    return false;
                }
                if (each != store && isPlainWrite(each) && Location.of(each, 0).contains(location)) {
                    break;
                }
                if (each.op().isTerminator() && !follow(each.block(), seen, starts, location)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** A path that comes round again may be an endless loop, in which an interrupt would see the store. */
    private boolean follow(Block block, Set<Block> seen, Deque<Instruction> starts, Location location) {
        for (Edge edge : block.outgoing()) {
            if (seen.add(edge.to()) && seen.size() < REACH) {
                starts.push(Objects.requireNonNull(edge.to().first()));
            } else if (!aliases.isHidden(location.root()) || seen.size() >= REACH) {
                return false;
            }
        }
        return true;
    }

    /** Whether it stores what has just been loaded from the same place. */
    private boolean writesBack(Instruction store) {
        if (store.op() != Op.STORE
                || !(store.operand(1) instanceof Instruction load)
                || load.op() != Op.LOAD
                || load.isVolatile()) {
            return false;
        }
        Location location = Location.of(store, 0);
        if (location.isHardware()
                || load.access().size() != location.size()
                || !Location.of(load, 0).contains(location)) {
            return false;
        }
        Instruction each = store.previous();
        for (int steps = 0;
                each != null && steps < REACH && !aliases.mayWrite(each, location.asOverwritten());
                steps++) {
            if (each == load) {
                return true;
            }
            each = each.previous();
        }
        return false;
    }
}
