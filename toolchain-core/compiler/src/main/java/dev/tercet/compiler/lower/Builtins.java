package dev.tercet.compiler.lower;

import static dev.tercet.compiler.ir.Type.I32;
import static dev.tercet.compiler.ir.Type.I64;
import static dev.tercet.compiler.ir.Type.PTR;
import static dev.tercet.compiler.ir.Type.VOID;
import static dev.tercet.compiler.lower.FunctionLowering.STACK_ALIGNMENT;

import dev.tercet.cfront.tree.Builtin;
import dev.tercet.compiler.ir.Block;
import dev.tercet.compiler.ir.Builder;
import dev.tercet.compiler.ir.Condition;
import dev.tercet.compiler.ir.Constant;
import dev.tercet.compiler.ir.InlineAssembly;
import dev.tercet.compiler.ir.InlineAssembly.Constraint;
import dev.tercet.compiler.ir.InlineAssembly.Kind;
import dev.tercet.compiler.ir.Op;
import dev.tercet.compiler.ir.Value;
import java.util.Collections;
import java.util.List;

/** Lowers intrinsics and built-in functions: to operations that the optimiser knows, or else to their instructions. */
final class Builtins {
    private static final List<String> LOWER_CONTEXT =
            List.of("d0", "d1", "d2", "d3", "d4", "d5", "d6", "d7", "a2", "a3", "a4", "a5", "a6", "a7");

    private final FunctionLowering function;
    private final Builder code;

    Builtins(FunctionLowering function) {
        this.function = function;
        this.code = function.code;
    }

    /** Takes memory from the stack. */
    static Value allocate(FunctionLowering function, Value bytes, int alignment) {
        Builder code = function.code;
        Value padded = code.op(Op.ADD, bytes, Math.max(alignment, STACK_ALIGNMENT) - 1);
        Value start = code.emit(Op.STACK_ALLOCATE, PTR, null, code.op(Op.AND, padded, -STACK_ALIGNMENT));
        return alignment > STACK_ALIGNMENT ? function.alignUp(start, alignment) : start;
    }

    Value lower(Builtin builtin, List<Value> arguments) {
        Value[] values = arguments.toArray(Value[]::new);
        return switch (builtin) {
            case MIN -> code.op(Op.MIN, values);
            case MAX -> code.op(Op.MAX, values);
            case MINU -> code.op(Op.UMIN, values);
            case MAXU -> code.op(Op.UMAX, values);
            case ABS -> code.op(Op.ABS, values);
            case CLZ -> code.op(Op.CLZ, values);
            case SATB -> code.op(Op.SATURATE, values[0], Byte.SIZE);
            case SATH -> code.op(Op.SATURATE, values[0], Short.SIZE);
            case SATBU -> code.op(Op.UMIN, values[0], 0xFF);
            case SATHU -> code.op(Op.UMIN, values[0], 0xFFFF);
            case EXTR -> field(Op.EXTRACT, values[0], values);
            case EXTRU -> field(Op.UEXTRACT, values[0], values);
            case INSERT -> field(Op.INSERT, values[1], values);
            case IMASKLDMST -> writeFieldAtomically(values);
            case SWAP -> effect("swap.w [%1]0,%0", I32, List.of(Kind.ADDRESS, Kind.TIED), values);
            case SWAPMSKW, CMPSWAPW -> exchange(builtin, values);
            case SHUFFLE -> effect("shuffle %0,%1,#%2", I32, List.of(Kind.DATA, Kind.IMMEDIATE), values);
            case DISABLE_AND_SAVE -> effect("disable %0", I32, List.of());
            case RESTORE -> effect("restore %0", VOID, List.of(Kind.DATA), values);
            case MFCR -> effect("mfcr %0,#%1", I32, List.of(Kind.IMMEDIATE), values);
            case MTCR -> effect("mtcr #%0,%1\n\tisync", VOID, List.of(Kind.IMMEDIATE, Kind.DATA), values);
            case BISR -> effect("bisr #%0", VOID, List.of(Kind.IMMEDIATE), values);
            case SYSCALL -> clobberLowerContext("syscall #%0", values);
            case RSLCX -> clobberLowerContext("rslcx");
            case INITCIRC -> CircularPointers.make(code, values[0], values[1], values[2]);
            case VARIADIC_ARGUMENTS -> code.emit(Op.VA_START, PTR, null);
            case ALLOCA -> allocate(function, values[0], STACK_ALIGNMENT);
            case RETURN_ADDRESS -> code.emit(Op.RETURN_ADDRESS, PTR, null);
            case FRAME_ADDRESS -> effect("mov.aa %0,a10", PTR, List.of());
            case EXPECT -> values[0];
            case UNREACHABLE -> stop();
            case TRAP -> trap();
            default ->
                builtin.isPure()
                        ? code.machine(builtin.instruction(), values)
                        : effect(builtin.instruction(), VOID, List.of());
        };
    }

    /** The instructions cannot name a field of 32 bits, which is simply the whole word. */
    private Value field(Op op, Value whole, Value... operands) {
        Value width = operands[operands.length - 1];
        if (width.is(Integer.SIZE)) {
            return whole;
        }
        return code.select(code.compare(Condition.EQ, width, Integer.SIZE), whole, code.op(op, operands));
    }

    private Value writeFieldAtomically(Value... values) {
        Value mask = field(Op.INSERT, Constant.i32(-1), Constant.ZERO, Constant.i32(-1), values[2], values[3]);
        Value bits = code.op(Op.SHL, values[1], values[2]);
        return effect(
                "ldmst [%0]0,%1", VOID, List.of(Kind.ADDRESS, Kind.PAIR), values[0], code.op(Op.PAIR, bits, mask));
    }

    /** The instruction takes the value and its mask or condition in a pair, and leaves the old word in the low half. */
    private Value exchange(Builtin builtin, Value... values) {
        Value pair = code.op(Op.PAIR, values[1], values[2]);
        String template = builtin.instruction() + " [%1]0,%0";
        return code.op(Op.LOW, effect(template, I64, List.of(Kind.ADDRESS, Kind.TIED), values[0], pair));
    }

    private Value effect(String template, dev.tercet.compiler.ir.Type result, List<Kind> inputs, Value... operands) {
        List<Constraint> outputs =
                result == VOID ? List.of() : List.of(new Constraint(AsmStatement.registersFor(result)));
        List<Constraint> constraints = inputs.stream()
                .map(kind -> new Constraint(kind, false, kind == Kind.TIED ? 0 : -1))
                .toList();
        return code.emit(
                Op.ASM, result, new InlineAssembly(template, outputs, constraints, List.of(), false), operands);
    }

    private Value clobberLowerContext(String text, Value... constants) {
        List<Constraint> inputs = Collections.nCopies(constants.length, new Constraint(Kind.IMMEDIATE));
        return code.emit(Op.ASM, VOID, new InlineAssembly(text, List.of(), inputs, LOWER_CONTEXT, false), constants);
    }

    /** Stops under a debugger, and otherwise waits for the watchdog. */
    private Value trap() {
        Block forever = function.newBlock();
        code.jump(forever);
        code.moveToEnd(forever);
        effect("debug", VOID, List.of());
        code.jump(forever);
        function.startUnreachable();
        return Expressions.NOTHING;
    }

    private Value stop() {
        code.emit(Op.UNREACHABLE, VOID, null);
        function.startUnreachable();
        return Expressions.NOTHING;
    }
}
