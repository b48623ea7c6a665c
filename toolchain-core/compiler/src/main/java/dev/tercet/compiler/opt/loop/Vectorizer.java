package dev.tercet.compiler.opt.loop;

import dev.tercet.compiler.ir.Access;
import dev.tercet.compiler.ir.Builder;
import dev.tercet.compiler.ir.Condition;
import dev.tercet.compiler.ir.Constant;
import dev.tercet.compiler.ir.Function;
import dev.tercet.compiler.ir.Instruction;
import dev.tercet.compiler.ir.Op;
import dev.tercet.compiler.ir.Type;
import dev.tercet.compiler.ir.Value;
import dev.tercet.compiler.opt.memory.Aliases;
import dev.tercet.compiler.opt.memory.Location;
import dev.tercet.compiler.opt.memory.Pointer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Lets a loop over arrays of bytes or half-words handle a word in each round, with packed arithmetic. The loop must be
 * one block, with a constant count that the lanes divide, and its rounds must not depend on each other.
 */
public final class Vectorizer {
    private static final int LONGEST_BODY = 32;

    private final LoopForm form;
    private final List<Instruction> accesses = new ArrayList<>();
    private final Map<Value, Boolean> packable = new HashMap<>();
    private final Map<Value, Value> packed = new HashMap<>();
    private final Map<Value, Value> pointers = new HashMap<>();
    private int laneBytes;

    private Vectorizer(LoopForm form) {
        this.form = form;
    }

    public static boolean run(Function function) {
        boolean changed = false;
        Aliases aliases = new Aliases();
        for (LoopForm form : LoopForm.of(function)) {
            TripCount count = form.loop().blocks().size() == 1 ? TripCount.of(form) : null;
            Vectorizer vectorizer = new Vectorizer(form);
            if (count != null && count.rounds() > 0 && vectorizer.suits(count.rounds(), aliases)) {
                vectorizer.rewrite(count.rounds());
                changed = true;
            }
        }
        return changed;
    }

    private boolean suits(long rounds, Aliases aliases) {
        List<Instruction> body = form.header().instructions();
        if (body.size() > LONGEST_BODY || !body.stream().allMatch(this::admit) || accesses.isEmpty()) {
            return false;
        }
        laneBytes = accesses.get(0).access().size();
        if (laneBytes > Short.BYTES || rounds * laneBytes % Integer.BYTES != 0) {
            return false;
        }
        for (Instruction access : accesses) {
            boolean stores = access.op() == Op.STORE;
            if (!walksAnArray(access) || (stores && !(canPack(access.operand(1)) && isIndependent(access, aliases)))) {
                return false;
            }
        }
        return true;
    }

    /** Nothing that the loop computes may be needed after it, since the counters will end elsewhere. */
    private boolean admit(Instruction instruction) {
        boolean accessesMemory = instruction.op() == Op.LOAD || instruction.op() == Op.STORE;
        if (accessesMemory) {
            accesses.add(instruction);
        }
        return instruction.users().stream().allMatch(user -> user.block() == form.header())
                && !instruction.isVolatile()
                && !(accessesMemory && Location.of(instruction, 0).isHardware())
                && (accessesMemory
                        || instruction.op().isPure()
                        || instruction.op() == Op.BRANCH
                        || form.stepOf(instruction) != 0);
    }

    private boolean walksAnArray(Instruction access) {
        Linear address = Linear.of(access.operand(0), form);
        return address != null
                && address.step() == laneBytes
                && access.access().size() == laneBytes
                && (laneBytes == Short.BYTES || Pointer.alignmentOf(address.start(form.before())) >= Short.BYTES);
    }

    private boolean isIndependent(Instruction store, Aliases aliases) {
        Location written = Location.of(store, 0);
        for (Instruction access : accesses) {
            Location other = Location.of(access, 0);
            boolean apart = !other.root().equals(written.root())
                    && form.loop().isInvariant(other.root())
                    && form.loop().isInvariant(written.root())
                    && !aliases.mayOverlap(written, other);
            if (!apart && !other.pointer().equals(written.pointer())) {
                return false;
            }
        }
        return true;
    }

    /** Whether the low bits of the value, as many as a lane has, follow from those of loads and invariants. */
    private boolean canPack(Value value) {
        if (form.loop().isInvariant(value)) {
            return true;
        }
        if (!packable.containsKey(value)) {
            Instruction instruction = (Instruction) value;
            boolean possible = switch (instruction.op()) {
                case LOAD -> true;
                case ADD, SUB, AND, OR, XOR -> canPack(instruction.operand(0)) && canPack(instruction.operand(1));
                case EXTRACT, UEXTRACT ->
                    instruction.operand(1).is(0)
                            && instruction.operand(2) instanceof Constant width
                            && width.intValue() >= laneBytes * Byte.SIZE
                            && canPack(instruction.operand(0));
                case MIN, MAX -> areLoads(instruction, true) || areLoads(instruction, false);
                case UMIN, UMAX -> areLoads(instruction, false);
                default -> false;
            };
            packable.put(value, possible);
        }
        return packable.getOrDefault(value, false);
    }

    private boolean areLoads(Instruction instruction, boolean signed) {
        return instruction.operands().stream()
                .allMatch(operand -> operand instanceof Instruction load
                        && accesses.contains(load)
                        && load.access().signed() == signed);
    }

    private void rewrite(long rounds) {
        for (Instruction access : accesses) {
            Builder code = Builder.before(access);
            Value pointer = pointers.computeIfAbsent(access.operand(0), this::newPointer);
            Access word = access.access().withSize(Integer.BYTES, false).withAlignment(Short.BYTES);
            if (access.op() == Op.LOAD) {
                packed.put(access, code.load(Type.I32, pointer, word));
            } else {
                code.store(pointer, pack(access.operand(1), code), word);
                access.remove();
            }
        }
        Instruction branch = form.latch().terminator();
        Value left = newCounter(Constant.i32(rounds * laneBytes / Integer.BYTES), -1)
                .operand(form.back().index());
        branch.setOperand(0, Builder.before(branch).compare(Condition.NE, left, 0));
        if (form.latch().outgoing().get(0) != form.back()) {
            form.latch().swapSuccessors();
        }
    }

    private Value newPointer(Value address) {
        return newCounter(Objects.requireNonNull(Linear.of(address, form)).start(form.before()), Integer.BYTES);
    }

    private Instruction newCounter(Value start, int step) {
        Instruction branch = form.latch().terminator();
        Instruction phi = Builder.phi(form.header(), start.type(), branch.origin());
        Builder code = Builder.before(branch);
        Value next = start.type() == Type.PTR ? code.offset(phi, step) : code.op(Op.ADD, phi, step);
        form.header().incoming().forEach(edge -> phi.addOperand(edge == form.entry() ? start : next));
        return phi;
    }

    private Value pack(Value value, Builder code) {
        Value known = packed.get(value);
        if (known == null) {
            known = form.loop().isInvariant(value) ? inEveryLane(value) : pack((Instruction) value, code);
            packed.put(value, known);
        }
        return known;
    }

    private Value inEveryLane(Value value) {
        Builder before = form.before();
        Value lane = before.extract(value, 0, laneBytes * Byte.SIZE, false);
        return before.op(Op.MUL, lane, laneBytes == 1 ? 0x0101_0101 : 0x0001_0001);
    }

    private Value pack(Instruction instruction, Builder code) {
        Op op = instruction.op();
        Value left = pack(instruction.operand(0), code);
        if (op == Op.EXTRACT || op == Op.UEXTRACT) {
            return left;
        }
        Value right = pack(instruction.operand(1), code);
        String lanes = laneBytes == 1 ? ".b" : ".h";
        String sign = areLoads(instruction, true) ? "" : "u";
        return switch (op) {
            case ADD, SUB -> code.machine(op + lanes, left, right);
            case MIN, UMIN -> code.machine("min" + lanes + sign, left, right);
            case MAX, UMAX -> code.machine("max" + lanes + sign, left, right);
            default -> code.op(op, left, right);
        };
    }
}
