package dev.tercet.compiler.opt.simplify;

import dev.tercet.compiler.ir.Block;
import dev.tercet.compiler.ir.Instruction;
import dev.tercet.compiler.ir.Local;
import dev.tercet.compiler.ir.Op;
import dev.tercet.compiler.ir.Use;
import dev.tercet.compiler.ir.Value;
import dev.tercet.compiler.opt.memory.Pointer;
import java.util.ArrayList;
import java.util.List;

/** What the accesses near a place tell about an index: where {@code p[i]} is read anyway, {@code p + i} is valid. */
final class IndexUses {
    private static final int MOST_USES = 128;
    private static final int MOST_BLOCKS = 6;
    private static final int MOST_SUMS = 3;

    /** The block, and those that are passed just before it. */
    private final List<Block> passed = new ArrayList<>();

    IndexUses(Block block) {
        passed.add(block);
        for (Block each = block; each.predecessorCount() == 1 && passed.size() < MOST_BLOCKS; ) {
            each = each.predecessor(0);
            passed.add(each);
        }
    }

    /** Whether an access shows that {@code scale} times the index does not lead below the pointer's object. */
    boolean showValid(Value pointer, Value index, int scale) {
        for (Use use : usesOf(index)) {
            Instruction user = use.user();
            int factor = Pointer.scaleOf(user);
            if (witnesses(use, scale == 1, pointer)
                    || (factor > 0
                            && usesOf(user).stream().anyMatch(each -> witnesses(each, factor == scale, pointer)))) {
                return true;
            }
        }
        return false;
    }

    /** Whether something at just this distance from the pointer is accessed. */
    boolean showValidFor(Value pointer, Value bytes) {
        return usesOf(bytes).stream()
                .anyMatch(use -> use.user().operand(0).equals(pointer) && witnesses(use, true, pointer));
    }

    private boolean witnesses(Use bytes, boolean sameScale, Value pointer) {
        Instruction sum = bytes.user();
        return sum.op() == Op.PTR_ADD
                && (sum.noWrap() || (sameScale && sum.operand(0).equals(pointer)))
                && isAccessed(sum, MOST_SUMS);
    }

    private boolean isAccessed(Instruction address, int depth) {
        for (Use use : usesOf(address)) {
            Op op = use.user().op();
            boolean accesses = (op == Op.LOAD || op == Op.STORE) && use.index() == 0 && passed.contains(use.block());
            if (accesses || (op == Op.PTR_ADD && depth > 0 && isAccessed(use.user(), depth - 1))) {
                return true;
            }
        }
        return false;
    }

    private static List<Use> usesOf(Value value) {
        return value instanceof Local local && local.useCount() <= MOST_USES ? local.uses() : List.of();
    }
}
