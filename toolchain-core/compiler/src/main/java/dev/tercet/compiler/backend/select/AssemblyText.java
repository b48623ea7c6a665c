package dev.tercet.compiler.backend.select;

import dev.tercet.compiler.backend.mir.Registers;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the text of an {@code __asm} shows beyond its operands and clobbers. Start-up code and drivers written for the
 * vendor's compiler keep values in named registers between statements, and jump to routines, without declaring either.
 */
final class AssemblyText {
    private static final Pattern REGISTER = Pattern.compile("(?<![\\w.$])(sp|([dae])(\\d|1[0-5]))(?![\\w.$])");
    private static final Pattern CALL_OR_RESTORE =
            Pattern.compile("(?m)(^|:)\\h*(call[ai]?|syscall|rslcx|ldlcx)(16|32)?(\\s|$)");
    private static final Pattern JUMP_AND_LINK = Pattern.compile("(?m)(^|:)\\h*(jl[ai]?|fcall[ai]?)(16|32)?\\s");

    private static final Pattern CONTEXT = Pattern.compile("(?m)(^|:)\\h*(svlcx|bisr|ji\\s+%)");

    private final String text;

    AssemblyText(String template) {
        text = template.toLowerCase(Locale.ROOT).replaceAll(";.*", "");
    }

    /** The registers that it spells out. */
    long registers() {
        long set = 0;
        for (Matcher found = REGISTER.matcher(text); found.find(); ) {
            set |= found.group(2) == null ? Registers.bit(Registers.SP) : registers(found.group(2), found.group(3));
        }
        return set;
    }

    /** The registers that a letter and a number stand for; none for an odd pair. */
    static long registers(String letter, String digits) {
        int number = Integer.parseInt(digits);
        return switch (letter) {
            case "d" -> Registers.bit(number);
            case "a" -> Registers.bit(Registers.A0 + number);
            default -> number % 2 == 0 ? 3L << number : 0;
        };
    }

    boolean changesLowerContext() {
        return CALL_OR_RESTORE.matcher(text).find();
    }

    /**
     * Whether its operand belongs in the upper context. A trap vector has saved only that when it loads the handler's
     * address, and then saves the lower context or jumps on.
     */
    boolean avoidsLowerContext() {
        return CONTEXT.matcher(text).find();
    }

    /** A routine that is entered without a context of its own may overwrite any register. */
    boolean jumpsAndLinks() {
        return JUMP_AND_LINK.matcher(text).find();
    }
}
