package dev.tercet.compiler.opt.memory;

import dev.tercet.compiler.ir.Address;
import dev.tercet.compiler.ir.Function.Trait;
import dev.tercet.compiler.ir.Instruction;
import dev.tercet.compiler.ir.Local;
import dev.tercet.compiler.ir.Op;
import dev.tercet.compiler.ir.Parameter;
import dev.tercet.compiler.ir.Placement;
import dev.tercet.compiler.ir.StackSlot;
import dev.tercet.compiler.ir.Use;
import dev.tercet.compiler.ir.Value;
import dev.tercet.compiler.ir.Variable;
import java.util.HashMap;
import java.util.Map;

/**
 * Tells which instructions may touch a location. What the addresses show comes first; C's types count only between
 * pointers of which nothing else is known, so that type punning works wherever it is in plain sight.
 */
public final class Aliases {
    private final Map<StackSlot, Boolean> escapes = new HashMap<>();

    public boolean mayWrite(Instruction instruction, Location location) {
        if (location.root() instanceof Address address
                && address.symbol() instanceof Variable variable
                && variable.isFrozen()) {
            return false;
        }
        return switch (instruction.op()) {
            case STORE, COPY_MEMORY, FILL_MEMORY ->
                mayOverlap(Location.of(instruction, 0), location) || isBarrier(instruction, location);
            case LOAD -> isBarrier(instruction, location);
            case CALL -> !instruction.calleeHas(Trait.WRITES_NOTHING) && !isHidden(location.root());
            case ASM, STACK_RESTORE, STACK_ALLOCATE -> !isHidden(location.root());
            default -> false;
        };
    }

    /** Returning counts as a read of all but the frame, and so does a jump to an address, which may be anywhere. */
    public boolean mayRead(Instruction instruction, Location location) {
        return switch (instruction.op()) {
            case LOAD -> mayOverlap(Location.of(instruction, 0), location) || isBarrier(instruction, location);
            case COPY_MEMORY -> mayOverlap(Location.of(instruction, 1), location) || isBarrier(instruction, location);
            case STORE, FILL_MEMORY -> isBarrier(instruction, location);
            case CALL, ASM -> !isHidden(location.root());
            case RETURN, UNREACHABLE, INDIRECT_JUMP -> !(location.root() instanceof StackSlot);
            default -> false;
        };
    }

    /**
     * Firmware hands buffers to a peripheral or an interrupt by a volatile flag or register, and seldom marks the
     * buffers volatile too. ISO C would allow moving their accesses past the flag's; we do not.
     */
    private boolean isBarrier(Instruction instruction, Location location) {
        return instruction.isVolatile() && !isHidden(location.root());
    }

    public boolean mayOverlap(Location one, Location other) {
        if (one.pointer().base().equals(other.pointer().base())) {
            int distance = other.pointer().offset() - one.pointer().offset();
            return distance < one.size() && distance > -other.size();
        }
        if (one.root().equals(other.root())) {
            return one.tag().mayOverlapInOneObject(other.tag());
        }
        if (one.root().is(Op.PTR_ADD) || other.root().is(Op.PTR_ADD)) {
            return true;
        }
        if ((isObject(one.root()) && isObject(other.root()))
                || excludes(one.root(), other.root())
                || excludes(other.root(), one.root())) {
            return false;
        }
        return canPointInto(one.root(), other.root())
                && canPointInto(other.root(), one.root())
                && (one.tag().mayOverlap(other.tag()) || mayOverlay(one, other) || mayBePun(one, other));
    }

    /** A second name for an object is usually there to give it another type. */
    private static boolean mayOverlay(Location one, Location other) {
        if (one.root() instanceof Address first
                && other.root() instanceof Address second
                && (first.symbol().isAlias() || second.symbol().isAlias())) {
            return true;
        }
        return one.isHardware() && other.isHardware();
    }

    /** The roots differ if one address has come through nested loops, a choice or an integer. */
    private static boolean mayBePun(Location one, Location other) {
        return one.tag().mayOverlapInOneObject(other.tag())
                && Sources.of(one.root()).mayMeet(Sources.of(other.root()));
    }

    /** Whether it is the start of an object that overlaps no other. The linker's labels and absolute objects may. */
    private static boolean isObject(Value root) {
        if (root instanceof Address address) {
            return address.symbol() instanceof Variable variable
                    && variable.size() > 0
                    && !variable.isAlias()
                    && !Placement.isLinkerLabel(variable.name())
                    && variable.placement().address().isEmpty();
        }
        return root instanceof StackSlot;
    }

    private static boolean excludes(Value root, Value other) {
        return root instanceof Parameter pointer
                && pointer.isRestricted()
                && (other instanceof Parameter || other instanceof Address);
    }

    private boolean canPointInto(Value pointer, Value object) {
        if (object instanceof StackSlot) {
            return pointer instanceof Instruction && !isHidden(object);
        }
        boolean comesFromOutside = pointer instanceof Parameter || pointer.is(Op.LOAD) || pointer.is(Op.CALL);
        return !(comesFromOutside
                && object instanceof Address address
                && address.symbol() instanceof Variable variable
                && !variable.escapes());
    }

    /** Whether it is a slot that can be reached only through the addresses made from it here. */
    boolean isHidden(Value root) {
        return root instanceof StackSlot slot && !escapes.computeIfAbsent(slot, Aliases::leaks);
    }

    /** Whether a pointer, or one made from it, is used for more than reaching memory. */
    public static boolean leaks(Local pointer) {
        for (Use use : pointer.uses()) {
            if (leaksThrough(use.user(), use.index())) {
                return true;
            }
        }
        return false;
    }

    public static boolean leaksThrough(Instruction user, int operand) {
        return switch (user.op()) {
            case LOAD, COPY_MEMORY, FILL_MEMORY, COMPARE -> false;
            case STORE -> operand != 0;
            case PTR_ADD -> leaks(user);
            default -> true;
        };
    }
}
