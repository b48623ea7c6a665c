package dev.tercet.compiler.opt.flow;

import dev.tercet.compiler.ir.Block;
import dev.tercet.compiler.ir.Function;
import dev.tercet.compiler.ir.Instruction;
import java.util.ArrayDeque;
import java.util.Deque;

/** Removes the instructions that nothing essential depends on, cycles of phis included, and then unused slots. */
public final class DeadCode {
    private DeadCode() {}

    public static boolean run(Function function) {
        boolean[] needed = new boolean[function.valueLimit()];
        Deque<Instruction> work = new ArrayDeque<>();
        for (Block block : function.blocks()) {
            for (Instruction each = block.first(); each != null; each = each.next()) {
                if (mustStay(each)) {
                    needed[each.id()] = true;
                    work.push(each);
                }
            }
        }
        while (!work.isEmpty()) {
            Instruction user = work.pop();
            for (int i = 0; i < user.operandCount(); i++) {
                if (user.operand(i) instanceof Instruction operand && !needed[operand.id()]) {
                    needed[operand.id()] = true;
                    work.push(operand);
                }
            }
        }
        boolean changed = false;
        for (Block block : function.blocks()) {
            for (Instruction instruction : block) {
                if (!needed[instruction.id()]) {
                    instruction.remove();
                    changed = true;
                }
            }
        }
        function.slots().removeIf(slot -> !slot.isUsed());
        return changed;
    }

    /** Whether the instruction matters even if its result is not used. */
    public static boolean mustStay(Instruction instruction) {
        return instruction.isEssential() && !instruction.calleeHas(Function.Trait.ALWAYS_RETURNS);
    }
}
