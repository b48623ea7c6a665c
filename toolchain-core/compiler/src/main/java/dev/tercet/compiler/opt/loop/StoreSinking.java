package dev.tercet.compiler.opt.loop;

import dev.tercet.compiler.ir.Block;
import dev.tercet.compiler.ir.Builder;
import dev.tercet.compiler.ir.Edge;
import dev.tercet.compiler.ir.Function;
import dev.tercet.compiler.ir.Instruction;
import dev.tercet.compiler.ir.Op;
import dev.tercet.compiler.opt.memory.Aliases;
import dev.tercet.compiler.opt.memory.Location;
import java.util.ArrayList;
import java.util.List;

/** Makes a store that every round repeats only once, after the loop, if nothing in the loop can tell. */
public final class StoreSinking {
    private static final int MOST_ACCESSES = 64;

    private StoreSinking() {}

    public static boolean run(Function function) {
        Aliases aliases = new Aliases();
        boolean changed = false;
        for (LoopForm form : LoopForm.of(function)) {
            changed |= form.loop().isInnermost() && sink(form, aliases);
        }
        return changed;
    }

    private static boolean sink(LoopForm form, Aliases aliases) {
        List<Instruction> accesses = new ArrayList<>();
        form.loop().blocks().forEach(block -> block.forEach(accesses::add));
        accesses.removeIf(each -> each.op() != Op.LOAD && !each.op().hasEffect());
        List<Edge> exits = form.loop().exits();
        int mostExits = form.header().function().tuning().favoursSize() ? 1 : 2;
        if (exits.isEmpty()
                || exits.size() > mostExits
                || accesses.size() > MOST_ACCESSES
                || exits.stream().anyMatch(exit -> exit.from().terminator().op() == Op.INDIRECT_JUMP)) {
            return false;
        }
        Block lastCertain = form.lastCertainBlock();
        List<Instruction> stores = new ArrayList<>();
        for (Instruction store : accesses) {
            if (store.op() == Op.STORE
                    && !store.isVolatile()
                    && form.loop().isInvariant(store.operand(0))
                    && form.dominators().dominates(store.block(), lastCertain)
                    && isAlone(store, accesses, aliases)) {
                stores.add(store);
            }
        }
        for (Edge exit : stores.isEmpty() ? List.<Edge>of() : exits) {
            Builder code = Builder.before(exit.split().terminator());
            stores.forEach(store -> code.store(store.operand(0), store.operand(1), store.access()));
        }
        for (Instruction store : stores) {
            Location location = Location.of(store, 0);
            location.markStale();
            location.extendLifetime(form.header().function());
            store.remove();
        }
        return !stores.isEmpty();
    }

    private static boolean isAlone(Instruction store, List<Instruction> accesses, Aliases aliases) {
        Location location = Location.of(store, 0);
        return !location.isHardware()
                && accesses.stream()
                        .noneMatch(other -> other != store
                                && (aliases.mayRead(other, location)
                                        || aliases.mayWrite(other, location.asOverwritten())));
    }
}
