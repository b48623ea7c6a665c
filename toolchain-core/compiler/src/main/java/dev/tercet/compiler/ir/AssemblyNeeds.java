package dev.tercet.compiler.ir;

import java.util.function.Predicate;
import java.util.regex.Pattern;

/** What a function's {@code __asm} statements and intrinsics demand of the code around them. */
public final class AssemblyNeeds {
    private static final int PCXI = 0xFE00;
    private static final Pattern MOVES_CORE_REGISTER = Pattern.compile("(?i)\\bm[ft]cr\\b");
    private static final Pattern CHAIN = Pattern.compile("(?i)pcxi|0xfe00|65024");
    private static final Pattern TAKES_CONTROL =
            Pattern.compile("(?im)(^|:)\\h*(ji|jl[ai]?|ret|rfe|fret)(16|32)?\\b(?![.:])|^[^;\\n]*\\s(a10|sp)\\s*,");

    private AssemblyNeeds() {}

    /**
     * Whether it leaves by a jump of its own or sets the stack pointer. Start-up code and vector tables do that, at a
     * time when there may be no stack and no context, so the compiler should add neither a frame nor a call.
     */
    public static boolean takesControl(Function function) {
        return any(
                function,
                each -> each.assembly().byUser()
                        && TAKES_CONTROL.matcher(each.assembly().template()).find());
    }

    /** Whether an operand that must be a constant is not one yet. */
    public static boolean awaitsConstant(Function function) {
        return any(function, each -> {
            for (int i = 0; i < each.operandCount(); i++) {
                boolean immediate = each.assembly().inputs().get(i).kind() == InlineAssembly.Kind.IMMEDIATE;
                if (immediate && each.operand(i) instanceof Local) {
                    return true;
                }
            }
            return false;
        });
    }

    /** Whether it has the user's assembly text, or reaches into the chain of contexts as a task switch does. */
    public static boolean countsOnOwnCall(Function function) {
        return any(function, each -> {
            String text = each.assembly().template();
            return each.assembly().byUser() || namesChain(each) || text.equals("svlcx") || text.equals("rslcx");
        });
    }

    /** Whether it reads or writes PCXI, the head of the chain of contexts. */
    public static boolean reachesIntoChain(Function function) {
        return any(function, AssemblyNeeds::namesChain);
    }

    private static boolean namesChain(Instruction statement) {
        String text = statement.assembly().template();
        return MOVES_CORE_REGISTER.matcher(text).find()
                && (CHAIN.matcher(text).find() || statement.operands().stream().anyMatch(each -> each.is(PCXI)));
    }

    private static boolean any(Function function, Predicate<Instruction> test) {
        return function.contains(each -> each.op() == Op.ASM && test.test(each));
    }
}
