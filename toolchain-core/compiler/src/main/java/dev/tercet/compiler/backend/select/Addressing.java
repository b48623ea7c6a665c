package dev.tercet.compiler.backend.select;

import dev.tercet.base.diag.Abort;
import dev.tercet.compiler.backend.BackendMessages;
import dev.tercet.compiler.backend.mir.Bank;
import dev.tercet.compiler.backend.mir.FrameSlot;
import dev.tercet.compiler.backend.mir.Insn;
import dev.tercet.compiler.backend.mir.Ints;
import dev.tercet.compiler.backend.mir.Memory;
import dev.tercet.compiler.backend.mir.Memory.Mode;
import dev.tercet.compiler.backend.mir.Opcode;
import dev.tercet.compiler.backend.mir.Registers;
import dev.tercet.compiler.backend.mir.Sizes;
import dev.tercet.compiler.backend.mir.Word;
import dev.tercet.compiler.ir.Address;
import dev.tercet.compiler.ir.Constant;
import dev.tercet.compiler.ir.Function;
import dev.tercet.compiler.ir.Instruction;
import dev.tercet.compiler.ir.Op;
import dev.tercet.compiler.ir.Placement;
import dev.tercet.compiler.ir.StackSlot;
import dev.tercet.compiler.ir.Symbol;
import dev.tercet.compiler.ir.Value;
import dev.tercet.compiler.ir.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Turns pointers into addressing modes, and the addresses of symbols and stack slots into registers. The processor
 * traps if an offset leads out of its base's segment, and an object may well lie at a segment's start.
 */
final class Addressing {
    private static final long LARGEST_FRAME = 256L << 20;
    /** What outgoing arguments and spills usually take, at most, below the local variables. */
    private static final int FRAME_MARGIN = 48;

    private static final int LONGEST_CHAIN = 6;
    private static final int SEGMENT_SHIFT = 28;

    private final Code code;
    private final Values values;
    private final Map<Integer, FrameSlot> slots = new HashMap<>();

    /** A memory operand with its base register, if its mode has one. */
    record Place(Memory memory, int base) {
        /** An instruction that has these registers and then this operand. */
        Insn access(Opcode op, int outputs, int... registers) {
            int[] all = registers;
            if (base != Registers.NONE) {
                all = Arrays.copyOf(registers, registers.length + 1);
                all[registers.length] = base;
            }
            return new Insn(op, outputs, all).at(memory);
        }
    }

    Addressing(Code code, Values values, Function source) {
        this.code = code;
        this.values = values;
        List<StackSlot> used = new ArrayList<>(source.slots());
        used.removeIf(slot -> !slot.isUsed());
        // Small objects come first, where short offsets reach them.
        used.sort(Comparator.comparingInt(slot -> Math.max(slot.size() / slot.useCount(), 4)));
        long estimate = FRAME_MARGIN;
        for (StackSlot slot : used) {
            int alignment = Math.max(slot.alignment(), slot.size() >= Integer.BYTES ? Integer.BYTES : 1);
            FrameSlot placed = code.function().newSlot(FrameSlot.Area.LOCAL, slot.size(), alignment);
            placed.expectAt((int) estimate);
            slots.put(slot.id(), placed);
            estimate += Integer.toUnsignedLong(slot.size()) + alignment - 1;
            checkFrame(estimate, source);
        }
    }

    static void checkFrame(long bytes, Function source) {
        if (bytes > LARGEST_FRAME) {
            throw new Abort(BackendMessages.FRAME_TOO_LARGE.at(source.origin().position(), source.name()));
        }
    }

    /** How an instruction with the operation reaches the bytes at a distance from the pointer. */
    Place place(Value pointer, int distance, Opcode op) {
        Value base = pointer;
        int offset = distance;
        for (int i = 0; i < LONGEST_CHAIN; i++) {
            Instruction sum = Values.as(Op.PTR_ADD, base);
            if (sum == null
                    || !(sum.operand(1) instanceof Constant step)
                    || !folds(sum, offset + step.intValue(), op)) {
                break;
            }
            base = sum.operand(0);
            offset += step.intValue();
        }
        if (base instanceof Address address) {
            return ofSymbol(address.symbol(), address.offset() + offset, op);
        }
        if (base instanceof StackSlot slot) {
            return inFrame(frameSlot(slot), offset, op);
        }
        Word word = values.word(base, Bank.ADDRESS);
        return word.isConstant() ? atNumber(word.constant() + offset, op) : based(code.address(word), offset, op);
    }

    /** A pointer's next value in a loop has a register anyway, and going past it would keep the old value alive. */
    private boolean folds(Instruction sum, int offset, Opcode op) {
        Value base = sum.operand(0);
        if (base instanceof Address || base instanceof StackSlot) {
            return true;
        }
        if (base.is(Op.PHI) && sum.useCount() > 1 && sum.useCount() <= 16) {
            for (Instruction user : sum.users()) {
                if (user.op() == Op.PHI) {
                    return false;
                }
            }
        }
        return Ints.fitsSigned(offset, code.goal().offsetBits(op));
    }

    @Nullable
    FrameSlot slotIfAny(StackSlot slot) {
        return slots.get(slot.id());
    }

    private FrameSlot frameSlot(StackSlot slot) {
        return Objects.requireNonNull(slots.get(slot.id()));
    }

    Place based(int base, int offset, Opcode op) {
        int bits = code.goal().offsetBits(op);
        if (Ints.fitsSigned(offset, bits)) {
            return new Place(Memory.based(offset), base);
        }
        // A round distance can serve neighbouring accesses too, but must not take the base below the object.
        int round = bits == Short.SIZE ? (short) offset : offset & 0xFF;
        int rest = offset < 0 ? 0 : round;
        return new Place(Memory.based(rest), code.offset(base, offset - rest));
    }

    Place inFrame(FrameSlot slot, int offset, Opcode op) {
        if (Ints.fitsSigned((long) slot.offset() + offset, code.goal().offsetBits(op))) {
            return new Place(Memory.in(slot, offset), Registers.NONE);
        }
        int rest = offset & 0xFF;
        return new Place(Memory.based(rest), formAddress(Memory.in(slot, offset - rest), Bank.ADDRESS));
    }

    private Place atNumber(int address, Opcode op) {
        if (Sizes.isAbsolute(address)) {
            return new Place(Memory.of(Mode.ABSOLUTE, "", address), Registers.NONE);
        }
        boolean reaches = Ints.fitsSigned((short) address, code.goal().offsetBits(op))
                && (address - (short) address) >>> SEGMENT_SHIFT == address >>> SEGMENT_SHIFT;
        int rest = reaches ? (short) address : address & 0xFF;
        return new Place(Memory.based(rest), code.address(Word.of(address - rest)));
    }

    private Place ofSymbol(Symbol symbol, int offset, Opcode op) {
        if (symbol.placement().address().isPresent()) {
            return atNumber((int) symbol.placement().address().getAsLong() + offset, op);
        }
        Place direct = direct(symbol, offset);
        if (direct != null && (direct.base() == Registers.NONE || code.goal().offsetBits(op) == Short.SIZE)) {
            return direct;
        }
        if (direct != null) {
            return new Place(Memory.based(0), formAddress(direct));
        }
        int rest = Ints.fitsSigned(offset, code.goal().offsetBits(op)) ? offset : offset & 0xFF;
        rest = offset < 0 ? 0 : rest;
        return new Place(
                Memory.based(rest), formAddress(Memory.of(Mode.FAR, symbol.name(), offset - rest), Bank.ADDRESS));
    }

    /** The absolute operand for a place within a near variable; null for any other. */
    static @Nullable Place near(Symbol symbol, int offset) {
        Placement placement = symbol.placement();
        return placement.memory() == Placement.Memory.NEAR
                        && placement.address().isEmpty()
                ? direct(symbol, offset)
                : null;
    }

    /** The absolute or small-data operand for a place within a variable; beyond it, the area may end. */
    private static @Nullable Place direct(Symbol symbol, int offset) {
        if (!(symbol instanceof Variable variable) || offset < 0 || (offset >= variable.size() && offset > 0)) {
            return null;
        }
        Placement.Memory memory = variable.placement().memory();
        boolean mayBeAbsent = !variable.isDefined() && variable.linkage() == Symbol.Linkage.WEAK;
        if (memory == Placement.Memory.NEAR) {
            return new Place(Memory.of(Mode.ABSOLUTE, symbol.name(), offset), Registers.NONE);
        }
        if (memory == Placement.Memory.FAR || mayBeAbsent) {
            return null;
        }
        int number = switch (memory) {
            case A1 -> 1;
            case A8 -> 8;
            case A9 -> 9;
            default -> 0;
        };
        return new Place(Memory.of(Mode.SMALL, symbol.name(), offset), Registers.A0 + number);
    }

    /** A symbol's or a stack slot's address plus a distance. */
    Word valueOf(Value object, int distance, Bank preferred) {
        if (object instanceof StackSlot slot) {
            return Word.in(formAddress(Memory.in(frameSlot(slot), distance), Bank.ADDRESS));
        }
        Symbol symbol = ((Address) object).symbol();
        int offset = ((Address) object).offset() + distance;
        if (symbol.placement().address().isPresent()) {
            return Word.of((int) symbol.placement().address().getAsLong() + offset);
        }
        Place direct = direct(symbol, offset);
        if (direct != null) {
            return Word.in(formAddress(direct));
        }
        if (preferred == Bank.DATA || !Ints.fitsSigned(offset, Short.SIZE)) {
            return Word.in(formAddress(Memory.of(Mode.FAR, symbol.name(), offset), preferred));
        }
        return Word.in(code.offset(formAddress(Memory.of(Mode.FAR, symbol.name(), 0), Bank.ADDRESS), offset));
    }

    int formAddress(Memory memory, Bank bank) {
        return code.make(Opcode.LEA, bank).at(memory).output();
    }

    private int formAddress(Place place) {
        return code.emit(place.access(Opcode.LEA, 1, code.function().newRegister(Bank.ADDRESS)))
                .output();
    }
}
