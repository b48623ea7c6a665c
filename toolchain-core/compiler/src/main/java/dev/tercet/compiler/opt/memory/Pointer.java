package dev.tercet.compiler.opt.memory;

import dev.tercet.compiler.ir.Address;
import dev.tercet.compiler.ir.Constant;
import dev.tercet.compiler.ir.Instruction;
import dev.tercet.compiler.ir.Op;
import dev.tercet.compiler.ir.StackSlot;
import dev.tercet.compiler.ir.Type;
import dev.tercet.compiler.ir.Value;
import dev.tercet.compiler.ir.Variable;

/** An address as a base and a constant number of bytes. */
public record Pointer(Value base, int offset) {
    private static final int MOST_STEPS = 16;
    private static final int LONGEST_OFFSET = 1 << 24;

    public static Pointer of(Value address) {
        Value base = address;
        int offset = 0;
        for (int i = 0;
                i < MOST_STEPS
                        && base instanceof Instruction sum
                        && sum.op() == Op.PTR_ADD
                        && sum.operand(1) instanceof Constant bytes;
                i++) {
            base = sum.operand(0);
            offset += bytes.intValue();
        }
        if (base instanceof Address symbolic && symbolic.offset() != 0) {
            return new Pointer(new Address(symbolic.symbol()), offset + symbolic.offset());
        }
        if (base instanceof Constant fixed) {
            return new Pointer(new Constant(Type.PTR, 0), offset + fixed.intValue());
        }
        return new Pointer(base, offset);
    }

    /**
     * The pointer that this one was made from by adding to it, and so the object that it points into. After a long
     * chain of additions the search gives up, and the result is still a sum.
     */
    public Value root() {
        Value root = withoutSums(base);
        if (root instanceof Instruction phi && phi.op() == Op.PHI && phi.operandCount() == 2) {
            // A pointer that a loop steps along stays in the object where it started.
            Value first = withoutSums(phi.operand(0));
            Value second = withoutSums(phi.operand(1));
            root = first == phi ? second : second == phi ? first : phi;
        }
        return root instanceof Address symbolic && symbolic.offset() != 0 ? new Address(symbolic.symbol()) : root;
    }

    /** What the address is a multiple of, as far as the object that it points into tells. */
    public static int alignmentOf(Value address) {
        int multiple = Long.BYTES;
        Value base = address;
        for (int i = 0; i < MOST_STEPS && base instanceof Instruction sum && sum.op() == Op.PTR_ADD; i++) {
            multiple |= factorOf(sum.operand(1));
            base = sum.operand(0);
        }
        if (base instanceof StackSlot slot) {
            multiple |= slot.alignment();
        } else if (base instanceof Address symbolic && symbolic.symbol() instanceof Variable variable) {
            multiple |= symbolic.offset() | variable.alignment();
        } else {
            multiple |= base instanceof Constant fixed ? fixed.intValue() : 1;
        }
        return Integer.lowestOneBit(multiple);
    }

    /** Whether a number in a sum of integers names a part of the address space, not a place in an object. */
    public static boolean isFar(Value addend) {
        return addend instanceof Constant number && Math.abs(number.bits()) >= LONGEST_OFFSET;
    }

    private static Value withoutSums(Value pointer) {
        Value start = pointer;
        for (int i = 0; i < MOST_STEPS && start instanceof Instruction sum && sum.op() == Op.PTR_ADD; i++) {
            start = sum.operand(0);
        }
        return start;
    }

    private static int factorOf(Value bytes) {
        if (bytes instanceof Instruction product && scaleOf(product) != 0) {
            return scaleOf(product);
        }
        return bytes instanceof Constant constant ? constant.intValue() : 1;
    }

    /** The constant by which an instruction multiplies; 0 if it does something else. */
    public static int scaleOf(Instruction product) {
        if ((product.op() == Op.MUL || product.op() == Op.SHL) && product.operand(1) instanceof Constant by) {
            return product.op() == Op.MUL ? by.intValue() : 1 << by.intValue();
        }
        return 0;
    }
}
