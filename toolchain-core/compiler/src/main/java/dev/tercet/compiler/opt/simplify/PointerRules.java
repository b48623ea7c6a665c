package dev.tercet.compiler.opt.simplify;

import dev.tercet.compiler.ir.Address;
import dev.tercet.compiler.ir.Builder;
import dev.tercet.compiler.ir.CircularSteps;
import dev.tercet.compiler.ir.Constant;
import dev.tercet.compiler.ir.Instruction;
import dev.tercet.compiler.ir.Op;
import dev.tercet.compiler.ir.Type;
import dev.tercet.compiler.ir.Value;
import dev.tercet.compiler.opt.facts.Ranges;
import dev.tercet.compiler.opt.memory.Pointer;
import org.jspecify.annotations.Nullable;

/** Address arithmetic. Constants go last, where they become the offset of a load or store and leave a base to share. */
final class PointerRules extends Rules {
    PointerRules(Builder code, Ranges ranges) {
        super(code, ranges);
    }

    @Override
    @Nullable
    Value rewrite(Instruction instruction) {
        return switch (instruction.op()) {
            case PTR_ADD -> add(left(instruction), right(instruction), instruction.noWrap());
            case PTR_DIFF -> difference(left(instruction), right(instruction));
            case CIRCULAR_INDEX, CIRCULAR_BASE -> circular(instruction);
            default -> cast(instruction.type(), left(instruction));
        };
    }

    /** Any other step stays whole, for the addressing mode to take over. */
    private @Nullable Value circular(Instruction step) {
        boolean known = right(step) instanceof Constant
                && (step.op() == Op.CIRCULAR_BASE
                        || left(step) instanceof Constant
                        || right(step).is(0));
        return known ? CircularSteps.expand(code, step) : null;
    }

    private @Nullable Value add(Value pointer, Value bytes, boolean forwards) {
        if (bytes.is(0)) {
            return pointer;
        }
        if (bytes instanceof Constant constant) {
            return byConstant(pointer, Op.PTR_ADD)
                    ? code.offset(left(pointer), (int) constantOf(pointer) + constant.intValue())
                    : null;
        }
        // The processor traps if an offset leads out of the base's segment, so the base must not sink below the object.
        if (byConstant(pointer, Op.PTR_ADD) && (constantOf(pointer) < 0 || forwards || isNatural(bytes))) {
            return code.op(Op.PTR_ADD, step(left(pointer), bytes, forwards), right(pointer));
        }
        if (pointer instanceof Address inside && inside.offset() > 0) {
            Address start = new Address(inside.symbol());
            if (new IndexUses(code.block()).showValidFor(start, bytes)) {
                return code.offset(step(start, bytes, true), inside.offset());
            }
        }
        boolean scaled = byConstant(bytes, Op.SHL) || byConstant(bytes, Op.MUL);
        Value index = scaled ? left(bytes) : bytes;
        if (!byConstant(index, Op.ADD) || feedsPhi((Instruction) index)) {
            return null;
        }
        int scale = scaled ? Pointer.scaleOf((Instruction) bytes) : 1;
        boolean staysInside = staysInside(pointer, index, scale, forwards);
        if (!staysInside && !(pointer instanceof Address)) {
            return null;
        }
        Value rest = scaled ? code.op(((Instruction) bytes).op(), left(index), right(bytes)) : left(index);
        int offset = (int) constantOf(index) * scale;
        return staysInside
                ? code.offset(step(pointer, rest, forwards && scale > 0), offset)
                : code.op(Op.PTR_ADD, code.offset(pointer, offset), rest);
    }

    private Value step(Value pointer, Value bytes, boolean forwards) {
        Value sum = code.op(Op.PTR_ADD, pointer, bytes);
        if (sum instanceof Instruction made) {
            made.setNoWrap(forwards);
        }
        return sum;
    }

    /** If {@code i + c} is a valid index, whether {@code i} alone does not lead below the object. */
    private boolean staysInside(Value pointer, Value sum, int scale, boolean forwards) {
        int constant = (int) constantOf(sum);
        if ((long) constant * scale < 0) {
            return true;
        }
        boolean carriesNothing = (ranges.of(left(sum)).zeros() & constant) == constant;
        return (scale > 0 && (isNatural(left(sum)) || (forwards && carriesNothing)))
                || new IndexUses(code.block()).showValid(pointer, left(sum), scale);
    }

    /** The next value of a counter is needed anyway, and using the old one instead would keep both alive. */
    private static boolean feedsPhi(Instruction sum) {
        return left(sum) instanceof Instruction phi
                && phi.op() == Op.PHI
                && phi.operandCount() == 2
                && phi.operands().contains(sum);
    }

    private @Nullable Value difference(Value x, Value y) {
        Pointer one = Pointer.of(x);
        Pointer other = Pointer.of(y);
        if (one.base().equals(other.base())) {
            return Constant.i32((long) one.offset() - other.offset());
        }
        if (one.base().is(Op.PTR_ADD) && left(one.base()).equals(y)) {
            return code.op(Op.ADD, right(one.base()), one.offset());
        }
        return y.is(0) ? code.bitcast(Type.I32, x) : null;
    }

    private @Nullable Value cast(Type type, Value value) {
        if (value.is(Op.BITCAST)) {
            return code.bitcast(type, left(value));
        }
        if (value.is(Op.LOAD) && usedOnce(value) && !((Instruction) value).isVolatile()) {
            Instruction load = (Instruction) value;
            boolean loadable = load.access().size() == type.size()
                    && (type != Type.PTR || load.access().alignment() >= Integer.BYTES);
            if (loadable) {
                code.moveBefore(load);
                return code.load(type, load.operand(0), load.access());
            }
        }
        return null;
    }
}
