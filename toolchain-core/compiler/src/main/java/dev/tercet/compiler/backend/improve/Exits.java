package dev.tercet.compiler.backend.improve;

import dev.tercet.compiler.backend.mir.CodeGoal;
import dev.tercet.compiler.backend.mir.Insn;
import dev.tercet.compiler.backend.mir.MachineBlock;
import dev.tercet.compiler.backend.mir.MachineFunction;
import dev.tercet.compiler.backend.mir.Opcode;
import java.util.Arrays;
import java.util.List;

/** After allocation, returns at once instead of jumping to a return, and turns a call before a return into a jump. */
public final class Exits {
    private static final int LONGEST_COPIED = 3;

    private Exits() {}

    public static void shorten(MachineFunction function) {
        for (MachineBlock block : function.blocks()) {
            if (block.endsInJump() && isWorthCopying(block.successor(0), function.goal())) {
                List<Insn> exit = block.successor(0).insns();
                exit.subList(0, exit.size() - 1).forEach(insn -> block.addBeforeTerminator(insn.duplicate()));
                block.endWith(exit.get(exit.size() - 1).duplicate());
            }
            // Like inlining, it hides a call from a debugger.
            if (!function.isResumable() && function.goal().enables(CodeGoal.INLINE)) {
                jumpToCallee(block);
            }
        }
        function.reorder();
    }

    private static boolean isWorthCopying(MachineBlock exit, CodeGoal goal) {
        int length = exit.insns().size();
        return exit.terminator().op() == Opcode.RET
                && length <= (goal.tradeoff() >= 2 ? 1 : LONGEST_COPIED)
                && exit.insns().subList(0, length - 1).stream().allMatch(Insn::isRemovable);
    }

    /** The frame stays, so the callee may use it; its return restores the stack pointer of this function's caller. */
    private static void jumpToCallee(MachineBlock block) {
        List<Insn> insns = block.insns();
        Insn call = insns.get(Math.max(0, insns.size() - 2));
        if (block.terminator().op() != Opcode.RET || (call.op() != Opcode.CALL && call.op() != Opcode.CALLI)) {
            return;
        }
        insns.remove(insns.size() - 1);
        block.endWith(asJump(call));
    }

    static Insn asJump(Insn call) {
        int[] inputs = Arrays.copyOfRange(call.registers(), call.outputs(), call.operands());
        return call.recast(call.op() == Opcode.CALL ? Opcode.J : Opcode.JI, 0, inputs);
    }
}
