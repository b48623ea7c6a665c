package dev.tercet.compiler.backend.alloc;

import dev.tercet.base.diag.Limits;
import dev.tercet.compiler.backend.mir.Insn;
import dev.tercet.compiler.backend.mir.Liveness;
import dev.tercet.compiler.backend.mir.MachineBlock;
import dev.tercet.compiler.backend.mir.MachineFunction;
import dev.tercet.compiler.backend.mir.Opcode;
import dev.tercet.compiler.backend.mir.RegisterSet;
import dev.tercet.compiler.backend.mir.Registers;

/**
 * Where each register, virtual or physical, holds a value. The n-th instruction of the function reads its inputs at
 * position 2n and writes its outputs at 2n + 1, so an output can take the register of an input that ends there.
 */
final class LiveRanges {
    /** With room to grow, and for the index that the coalescer may make of it. */
    private static final int BYTES_PER_RANGE = 64;

    private final Liveness liveness;
    private final Ranges[] ranges;
    private final int[] starts;
    private final int[] openUntil;
    private final int positions;
    private long closed;

    LiveRanges(MachineFunction function) {
        liveness = new Liveness(function);
        ranges = new Ranges[function.registerCount()];
        openUntil = new int[ranges.length];
        starts = new int[function.blocks().size()];
        int position = 0;
        for (MachineBlock block : function.blocks()) {
            starts[block.index()] = position;
            position += 2 * block.insns().size();
        }
        positions = position;
        String what = "the values that are alive at once in '" + function.name() + "'";
        RegisterSet open = liveness.none();
        for (int i = starts.length - 1; i >= 0; i--) {
            MachineBlock block = function.blocks().get(i);
            cross(start(block) + 2 * block.insns().size(), open, liveness.out(block));
            scan(block);
            open = liveness.in(block);
            Limits.checkMemory(BYTES_PER_RANGE * closed, what, null);
        }
        cross(0, open, liveness.none());
        for (Ranges each : ranges) {
            if (each != null) {
                each.turnRound();
            }
        }
    }

    Liveness liveness() {
        return liveness;
    }

    int positions() {
        return positions;
    }

    int start(MachineBlock block) {
        return starts[block.index()];
    }

    Ranges of(int register) {
        if (ranges[register] == null) {
            ranges[register] = new Ranges();
        }
        return ranges[register];
    }

    /** Goes back over the border between two blocks. What is live on both sides stays open. */
    private void cross(int position, RegisterSet after, RegisterSet before) {
        after.forEachNotIn(before, register -> close(register, position, 0));
        before.forEachNotIn(after, register -> openUntil[register] = position);
    }

    private void scan(MachineBlock block) {
        int position = start(block) + 2 * block.insns().size();
        for (int i = block.insns().size() - 1; i >= 0; i--) {
            position -= 2;
            step(block.insns().get(i), position);
        }
        for (int physical = 0; physical < Registers.FIRST_VIRTUAL; physical++) {
            if (openUntil[physical] != 0) {
                close(physical, position, 0);
            }
        }
    }

    private void step(Insn insn, int position) {
        for (int i = 0; i < insn.outputs(); i++) {
            close(insn.register(i), insn.isEarly(i) ? position : position + 1, position + 2);
        }
        // A call reads its inputs before it destroys anything; inline assembly promises no such order.
        int destroyedFrom = insn.op().kind() == Opcode.Kind.CALL ? position + 1 : position;
        for (long left = insn.clobbers(); left != 0; left &= left - 1) {
            close(Long.numberOfTrailingZeros(left), destroyedFrom, position + 2);
        }
        for (int i = insn.outputs(); i < insn.operands(); i++) {
            openUntil[insn.register(i)] = Math.max(openUntil[insn.register(i)], position + 1);
        }
    }

    private void close(int register, int start, int leastEnd) {
        of(register).prepend(start, Math.max(openUntil[register], leastEnd));
        openUntil[register] = 0;
        closed += Registers.isVirtual(register) ? 1 : 0;
    }
}
