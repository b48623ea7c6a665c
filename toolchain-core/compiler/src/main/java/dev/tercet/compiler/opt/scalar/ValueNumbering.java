package dev.tercet.compiler.opt.scalar;

import dev.tercet.compiler.ir.Block;
import dev.tercet.compiler.ir.Dominators;
import dev.tercet.compiler.ir.Function;
import dev.tercet.compiler.ir.Instruction;
import dev.tercet.compiler.ir.Local;
import dev.tercet.compiler.ir.Op;
import dev.tercet.compiler.ir.Signature;
import dev.tercet.compiler.ir.Value;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Replaces a computation by an equal one that dominates it. */
public final class ValueNumbering {
    /** Two instructions with equal keys give the same value. */
    private record Key(Instruction instruction, int hash) {
        static Key of(Instruction instruction) {
            int hash = instruction.op().ordinal();
            for (int i = 0; i < instruction.operandCount(); i++) {
                hash += hashOf(instruction.operand(i)) * (instruction.op().isCommutative() ? 31 : 31 + 64 * i);
            }
            return new Key(
                    instruction,
                    instruction.op() == Op.PHI ? hash * 31 + instruction.block().id() : hash);
        }

        private static int hashOf(Value value) {
            return value instanceof Local local ? local.id() * 0x9E37_79B1 : value.hashCode();
        }

        @Override
        public int hashCode() {
            return hash;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key && areEqual(instruction, key.instruction);
        }
    }

    private ValueNumbering() {}

    public static boolean run(Function function) {
        Dominators dominators = new Dominators(function);
        Map<Key, Instruction> latest = new HashMap<>();
        boolean changed = false;
        for (Block block : dominators.preorder()) {
            for (Instruction instruction : block) {
                if (!isRepeatable(instruction)) {
                    continue;
                }
                Key key = Key.of(instruction);
                Instruction earlier = latest.get(key);
                // In preorder, an entry that does not dominate this block dominates no later one either.
                if (earlier != null && dominators.dominates(earlier.block(), block)) {
                    merge(earlier, instruction);
                    changed = true;
                } else {
                    latest.put(key, instruction);
                }
            }
        }
        return changed;
    }

    /** Lets one instruction stand in for an equal one, with only the promises that both make. */
    public static void merge(Instruction kept, Instruction dropped) {
        kept.setNoWrap(kept.noWrap() && dropped.noWrap());
        dropped.replaceWith(kept);
    }

    /** Whether they do the same to the same operands. */
    public static boolean areEqual(Instruction one, Instruction other) {
        if (one.op() != other.op()
                || one.type() != other.type()
                || one.operandCount() != other.operandCount()
                || !Objects.equals(one.detail(), other.detail())
                || (one.op() == Op.PHI && one.block() != other.block())) {
            return false;
        }
        if (one.op().isCommutative() && one.operand(0).equals(other.operand(1))) {
            return one.operand(1).equals(other.operand(0));
        }
        for (int i = 0; i < one.operandCount(); i++) {
            if (!one.operand(i).equals(other.operand(i))) {
                return false;
            }
        }
        return true;
    }

    private static boolean isRepeatable(Instruction instruction) {
        if (instruction.op() == Op.CALL) {
            // A call whose result is not wanted is there to take time.
            return instruction.isUsed()
                    && instruction.calleeHas(Function.Trait.READS_NOTHING)
                    && instruction.signature().arguments().stream()
                            .noneMatch(each -> each.passing() == Signature.Passing.COPY);
        }
        return instruction.op().isPure() || instruction.op() == Op.PHI;
    }
}
