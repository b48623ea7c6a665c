package dev.tercet.compiler.opt.memory;

import dev.tercet.compiler.ir.Address;
import dev.tercet.compiler.ir.AliasTag;
import dev.tercet.compiler.ir.Function;
import dev.tercet.compiler.ir.Instruction;
import dev.tercet.compiler.ir.StackSlot;
import dev.tercet.compiler.ir.Symbol;
import dev.tercet.compiler.ir.Value;
import dev.tercet.compiler.ir.Variable;

/** The bytes that a load, store, copy or fill touches through one of its operands. */
public record Location(Pointer pointer, Value root, int size, AliasTag tag) {
    public static Location of(Instruction instruction, int operand) {
        Pointer pointer = Pointer.of(instruction.operand(operand));
        return new Location(
                pointer,
                pointer.root(),
                instruction.access().size(),
                instruction.access().tag());
    }

    public boolean contains(Location part) {
        long start = (long) part.pointer.offset() - pointer.offset();
        return pointer.base().equals(part.pointer.base()) && start >= 0 && start + part.size <= size;
    }

    /** For putting two writes in another order: allocated memory has the type of whatever was last stored in it. */
    public Location asOverwritten() {
        return root instanceof Address || root instanceof StackSlot
                ? this
                : new Location(pointer, root, size, AliasTag.ANY);
    }

    /** Keeps a debugger from showing a local variable that misses a store here. */
    public void markStale() {
        if (root instanceof StackSlot slot) {
            slot.pieces().clear();
        }
    }

    /**
     * Keeps a local object from sharing its place with others, for a pass after which it is written, or must keep its
     * value, outside its scope. An address that was computed, as by rounding, may be that of any of them.
     */
    public void extendLifetime(Function function) {
        if (root instanceof StackSlot slot) {
            slot.setLifetime(null);
        } else if (root instanceof Instruction computed && computed.op().isPure()) {
            function.slots().forEach(slot -> slot.setLifetime(null));
        }
    }

    /** A store to a fixed address is taken to be meant for hardware, even if it is not volatile. */
    public boolean isHardware() {
        return Sources.of(root).includeFixedAddress();
    }

    /** Whether it can be read whatever path the program takes, with no fault and no effect on a peripheral. */
    public boolean isAlwaysReadable() {
        int extent = pointer.base() instanceof StackSlot slot ? slot.size() : 0;
        if (pointer.base() instanceof Address address
                && address.symbol() instanceof Variable variable
                && variable.linkage() != Symbol.Linkage.WEAK
                && variable.placement().address().isEmpty()) {
            extent = variable.size();
        }
        return pointer.offset() >= 0 && pointer.offset() <= extent - size;
    }
}
