package dev.tercet.compiler.lower;

import dev.tercet.cfront.tree.BinaryOperator;
import dev.tercet.cfront.type.BasicType;
import dev.tercet.compiler.ir.Builder;
import dev.tercet.compiler.ir.Op;
import dev.tercet.compiler.ir.Value;

/** The operators of {@code __packb} and {@code __packhw}, which work on each lane by itself. */
final class PackedArithmetic {
    private PackedArithmetic() {}

    static Value apply(Builder code, BinaryOperator operator, BasicType type, Value left, Value right) {
        Op op = Arithmetic.integerOp(operator, type.isSigned());
        int width = type.laneBits();
        if (op == Op.AND || op == Op.OR || op == Op.XOR) {
            return code.op(op, left, right);
        }
        if (op == Op.ADD || op == Op.SUB) {
            return code.machine(op + (width == Byte.SIZE ? ".b" : ".h"), left, right);
        }
        Value result = left;
        for (int position = 0; position < Integer.SIZE; position += width) {
            Value lane = code.extract(left, position, width, type.isSigned());
            Value other = code.extract(right, position, width, type.isSigned());
            result = code.insert(result, code.op(op, lane, other), position, width);
        }
        return result;
    }
}
