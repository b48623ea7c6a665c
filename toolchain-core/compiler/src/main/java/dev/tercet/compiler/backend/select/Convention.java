package dev.tercet.compiler.backend.select;

import dev.tercet.compiler.backend.mir.Ints;
import dev.tercet.compiler.backend.mir.Registers;
import dev.tercet.compiler.ir.Signature;
import dev.tercet.compiler.ir.Signature.Argument;
import dev.tercet.compiler.ir.Signature.Passing;
import dev.tercet.compiler.ir.Type;

/** Where the arguments and the result of a signature travel. */
final class Convention {
    private static final int ARGUMENT_REGISTERS = 4;

    private final int[] registers;
    private final int[] offsets;
    private long stackBytes;
    private long taken;

    Convention(Signature signature) {
        registers = new int[signature.arguments().size()];
        offsets = new int[registers.length];
        for (int i = 0; i < registers.length; i++) {
            Argument argument = signature.arguments().get(i);
            boolean copied = argument.passing() == Passing.COPY;
            registers[i] = copied || i >= signature.firstOnStack() ? Registers.NONE : take(argument);
            if (registers[i] == Registers.NONE) {
                offsets[i] = stackBytes();
                int size = copied ? argument.size() : argument.type().size();
                stackBytes += Integer.toUnsignedLong(Ints.alignUp(size, Integer.BYTES));
            }
        }
    }

    /** The lowest free register or pair; one that a pair skipped serves a later argument. */
    private int take(Argument argument) {
        int first = isInAddressFile(argument) ? Registers.A4 : Registers.D4;
        int count = argument.type().size() / Integer.BYTES;
        for (int register = first; register < first + ARGUMENT_REGISTERS; register += count) {
            long wanted = ((1L << count) - 1) << register;
            if ((taken & wanted) == 0) {
                taken |= wanted;
                return register;
            }
        }
        return Registers.NONE;
    }

    private static boolean isInAddressFile(Argument argument) {
        return argument.type() == Type.PTR || argument.passing() == Passing.ADDRESS_PAIR;
    }

    /** The registers of the result: none, one or two. */
    static int[] result(Signature signature) {
        int first = isInAddressFile(signature.result()) ? Registers.A2 : Registers.D2;
        return switch (signature.resultType().size()) {
            case 0 -> new int[0];
            case Integer.BYTES -> new int[] {first};
            default -> new int[] {first, first + 1};
        };
    }

    /** The argument's register or the first of its two; {@link Registers#NONE} if it is on the stack. */
    int register(int argument) {
        return registers[argument];
    }

    /** From the stack pointer at the call. */
    int offset(int argument) {
        return offsets[argument];
    }

    /** At most the largest {@code int}, which no frame can have. */
    int stackBytes() {
        return (int) Math.min(stackBytes, Integer.MAX_VALUE);
    }
}
