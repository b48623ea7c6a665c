package dev.tercet.compiler.backend;

import dev.tercet.compiler.backend.mir.FrameSlot;
import dev.tercet.compiler.backend.mir.Insn;
import dev.tercet.compiler.backend.mir.Ints;
import dev.tercet.compiler.backend.mir.LiveSets;
import dev.tercet.compiler.backend.mir.MachineBlock;
import dev.tercet.compiler.backend.mir.MachineFunction;
import dev.tercet.compiler.backend.mir.Memory;
import dev.tercet.compiler.backend.mir.Opcode;
import dev.tercet.compiler.backend.mir.Registers;
import dev.tercet.compiler.ir.Instruction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Lays out the frame and writes the code that enters it. From the stack pointer upwards come outgoing arguments, spills
 * and local variables. No code leaves the frame, because a return restores the stack pointer.
 */
final class Frames {
    private static final int STACK_ALIGNMENT = 8;

    private final MachineFunction function;
    private final int base;
    private List<Insn> rewritten = new ArrayList<>();

    private Frames(MachineFunction function) {
        this.function = function;
        this.base = function.frameBase();
    }

    static void layOut(MachineFunction function) {
        Frames frames = new Frames(function);
        frames.placeSlots();
        LiveSets live = new LiveSets(function);
        for (MachineBlock block : function.blocks()) {
            frames.resolve(block, live);
        }
    }

    private void placeSlots() {
        Set<FrameSlot> used = new HashSet<>();
        for (MachineBlock block : function.blocks()) {
            for (Insn insn : block.insns()) {
                if (insn.hasMode(Memory.Mode.FRAME)) {
                    used.add(insn.memory().slot());
                }
            }
        }
        List<FrameSlot> slots = function.slots();
        slots.removeIf(slot -> !used.contains(slot));
        slots.sort(Comparator.comparing(FrameSlot::area));
        int offset = function.outgoingBytes();
        for (FrameSlot slot : slots) {
            slot.placeAt(Ints.alignUp(offset, slot.alignment()));
            offset = slot.offset() + slot.size();
        }
        function.setFrameBytes(Ints.alignUp(offset, STACK_ALIGNMENT));
        function.incoming().placeAt(function.frameBytes());
    }

    private void resolve(MachineBlock block, LiveSets live) {
        rewritten = new ArrayList<>(block.insns().size());
        long[] after = live.afterEach(block);
        if (block == function.entry()) {
            open();
            if (function.growsAtRunTime()) {
                rewritten.add(Insn.copy(Registers.FRAME_POINTER, Registers.SP));
            }
        }
        for (int i = 0; i < after.length; i++) {
            Insn insn = block.insns().get(i);
            if (insn.hasMode(Memory.Mode.FRAME)) {
                resolve(insn, live.before(insn, after[i]));
            } else {
                rewritten.add(insn);
            }
        }
        block.setInsns(rewritten);
    }

    /** No step takes the stack pointer below the frame, where an interrupt would write beyond the stack. */
    private void open() {
        int left = function.frameBytes();
        while (left > 0) {
            int step = left > 0xFFFF ? left & ~0xFFFF : Math.min(left, -Short.MIN_VALUE);
            formAddress(Registers.SP, Registers.SP, -step, null);
            left -= step;
        }
    }

    private void resolve(Insn insn, long live) {
        int offset = Objects.requireNonNull(insn.memory().slot()).offset()
                + insn.memory().offset();
        if (insn.op() == Opcode.LEA) {
            formAddress(insn.output(), base, offset, insn.source());
        } else if (Ints.fitsSigned(offset, function.goal().offsetBits(insn.op()))) {
            rewritten.add(through(insn, base, offset));
        } else if ((Registers.ADDRESS & ~live) != 0) {
            int scratch = Long.numberOfTrailingZeros(Registers.ADDRESS & ~live);
            formAddress(scratch, base, offset, insn.source());
            rewritten.add(through(insn, scratch, 0));
        } else {
            borrowFor(insn, offset);
        }
    }

    /** With every address register in use, one is pushed for a moment. */
    private void borrowFor(Insn insn, int offset) {
        int scratch = insn.reads(Registers.A2) ? Registers.A4 : Registers.A2;
        rewritten.add(new Insn(Opcode.ST_A, 1, Registers.SP, scratch, Registers.SP)
                .at(Memory.of(Memory.Mode.PRE_INCREMENT, "", -STACK_ALIGNMENT))
                .from(insn.source()));
        formAddress(scratch, base, base == Registers.SP ? offset + STACK_ALIGNMENT : offset, insn.source());
        rewritten.add(through(insn, scratch, 0));
        rewritten.add(new Insn(Opcode.LD_A, 2, scratch, Registers.SP, Registers.SP)
                .at(Memory.of(Memory.Mode.POST_INCREMENT, "", STACK_ALIGNMENT))
                .from(insn.source()));
    }

    private static Insn through(Insn insn, int register, int offset) {
        int[] registers = Arrays.copyOf(insn.registers(), insn.operands() + 1);
        registers[insn.operands()] = register;
        return insn.recast(insn.op(), insn.outputs(), registers).at(Memory.based(offset));
    }

    private void formAddress(int target, int from, int offset, @Nullable Instruction cause) {
        int high = (offset + 0x8000) >>> Short.SIZE;
        if (high != 0) {
            rewritten.add(new Insn(Opcode.ADDIH_A, 1, target, from).with(high).from(cause));
        }
        if ((short) offset != 0) {
            Insn sum = new Insn(Opcode.LEA, 1, target, high != 0 ? target : from);
            rewritten.add(sum.at(Memory.based((short) offset)).from(cause));
        } else if (high == 0) {
            rewritten.add(Insn.copy(target, from).from(cause));
        }
    }
}
