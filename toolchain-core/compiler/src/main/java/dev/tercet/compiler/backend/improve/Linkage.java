package dev.tercet.compiler.backend.improve;

import dev.tercet.compiler.backend.mir.CodeGoal;
import dev.tercet.compiler.backend.mir.Insn;
import dev.tercet.compiler.backend.mir.Ints;
import dev.tercet.compiler.backend.mir.Memory;
import dev.tercet.compiler.backend.mir.Opcode;
import dev.tercet.compiler.backend.mir.Registers;
import dev.tercet.isa.Core;
import java.util.List;

/** How a sequence that has moved into a subroutine is reached and left. */
enum Linkage {
    /** The sequence ends its function. */
    JUMP(Opcode.J),
    /** RET restores the upper context, so what the sequence writes there is lost, and so are its status flags. */
    CALL(Opcode.CALL),
    /** From core 1.6 on: no context is saved, but the return address takes a word of the stack. */
    FAST_CALL(Opcode.FCALL);

    private final Opcode entry;

    Linkage(Opcode entry) {
        this.entry = entry;
    }

    static Linkage of(List<Insn> sequence, CodeGoal goal) {
        if (sequence.get(sequence.size() - 1).op().kind() == Opcode.Kind.JUMP) {
            return JUMP;
        }
        boolean fast =
                goal.core().includes(Core.TC1_6) && sequence.stream().allMatch(insn -> bearsReturnAddress(insn, goal));
        return fast ? FAST_CALL : CALL;
    }

    /** A callee wants the stack aligned, and its arguments at the bottom. */
    private static boolean bearsReturnAddress(Insn insn, CodeGoal goal) {
        if (insn.op().kind() == Opcode.Kind.CALL) {
            return false;
        }
        return !insn.reads(Registers.SP)
                || (insn.hasMode(Memory.Mode.BASE)
                        && insn.base() == Registers.SP
                        && (insn.inputs() == 1 || insn.input(0) != Registers.SP)
                        && Ints.fitsSigned(insn.memory().offset() + Integer.BYTES, goal.offsetBits(insn.op())));
    }

    Opcode entry() {
        return entry;
    }

    /** The registers whose new values do not come back. */
    long lost() {
        return this == CALL ? ~Registers.LOWER_CONTEXT : 0;
    }

    int stackBytes() {
        return this == FAST_CALL ? Integer.BYTES : 0;
    }

    /** An instruction of the sequence as it must read in the subroutine. */
    Insn moved(Insn insn) {
        return this == FAST_CALL && insn.reads(Registers.SP)
                ? insn.duplicate().at(insn.memory().plus(stackBytes()))
                : insn;
    }
}
