package dev.tercet.compiler.opt.simplify;

import dev.tercet.compiler.ir.Block;
import dev.tercet.compiler.ir.Builder;
import dev.tercet.compiler.ir.Function;
import dev.tercet.compiler.ir.Instruction;
import dev.tercet.compiler.ir.Op;
import dev.tercet.compiler.ir.Type;
import dev.tercet.compiler.ir.Value;
import dev.tercet.compiler.opt.memory.Pointer;

/**
 * Makes an offset of a constant that is added to a pointer as an integer. Such a sum may be null, so this must wait
 * until all jumps are threaded, which takes an offset from a valid pointer to be valid.
 */
public final class IntegerOffsets {
    private IntegerOffsets() {}

    public static boolean run(Function function) {
        boolean changed = false;
        for (Block block : function.blocks()) {
            for (Instruction cast : block) {
                if (cast.op() == Op.BITCAST && cast.type() == Type.PTR && isOffset(cast.operand(0))) {
                    Value sum = cast.operand(0);
                    cast.replaceWith(
                            Builder.before(cast).op(Op.PTR_ADD, Rules.left(Rules.left(sum)), Rules.right(sum)));
                    changed = true;
                }
            }
        }
        return changed;
    }

    /** A sum that goes far may name the same memory in another segment, as for uncached access. */
    private static boolean isOffset(Value sum) {
        return Rules.byConstant(sum, Op.ADD)
                && !Pointer.isFar(Rules.right(sum))
                && Rules.left(sum).is(Op.BITCAST)
                && Rules.left(Rules.left(sum)).type() == Type.PTR;
    }
}
