package dev.tercet.compiler.opt.simplify;

import dev.tercet.compiler.ir.Access;
import dev.tercet.compiler.ir.Builder;
import dev.tercet.compiler.ir.Constant;
import dev.tercet.compiler.ir.Instruction;
import dev.tercet.compiler.ir.Op;
import dev.tercet.compiler.ir.Type;
import dev.tercet.compiler.ir.Undefined;
import dev.tercet.compiler.ir.Value;
import dev.tercet.compiler.opt.facts.Ranges;
import dev.tercet.compiler.opt.memory.Location;
import org.jspecify.annotations.Nullable;

/** Loads of constant data, stores that need less than they are given, and calls that need not be made. */
final class MemoryRules extends Rules {
    MemoryRules(Builder code, Ranges ranges) {
        super(code, ranges);
    }

    @Override
    @Nullable
    Value rewrite(Instruction instruction) {
        if (instruction.op() == Op.CALL) {
            return LibraryCalls.rewrite(code, instruction);
        }
        if (instruction.op() == Op.STORE) {
            return store(instruction);
        }
        if (instruction.isVolatile()) {
            return null;
        }
        if (instruction.op() == Op.COPY_MEMORY) {
            return left(instruction).equals(right(instruction)) && mayGo(instruction) ? Constant.ZERO : null;
        }
        return ConstantData.load(left(instruction), instruction.type(), instruction.access());
    }

    private static boolean mayGo(Instruction write) {
        return !write.isVolatile() && !Location.of(write, 0).isHardware();
    }

    private @Nullable Value store(Instruction store) {
        Value value = right(store);
        Access access = store.access();
        if (value instanceof Undefined && mayGo(store)) {
            return Constant.ZERO;
        }
        if (value instanceof Instruction insert
                && insert.op() == Op.INSERT
                && insert.operand(2).is(0)
                && insert.operand(3).is((long) access.size() * Byte.SIZE)) {
            code.store(left(store), right(insert), access);
            return Constant.ZERO;
        }
        Field field = Field.of(value);
        boolean needless = field != null && field.position() == 0 && field.width() >= access.size() * Byte.SIZE;
        // A pointer can be stored from its own register only at a word boundary.
        boolean recast = value.is(Op.BITCAST)
                && access.size() == value.type().size()
                && (left(value).type() != Type.PTR || access.alignment() >= Integer.BYTES);
        if ((needless && usedOnce(value)) || recast) {
            code.store(left(store), left(value), access);
            return Constant.ZERO;
        }
        return null;
    }
}
