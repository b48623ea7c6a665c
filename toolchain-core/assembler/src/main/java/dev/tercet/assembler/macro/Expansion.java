package dev.tercet.assembler.macro;

import dev.tercet.assembler.model.SymbolTable;
import dev.tercet.assembler.text.Cursor;
import dev.tercet.assembler.text.SourceLine;
import java.util.List;
import java.util.Locale;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** The lines of a macro call or a repetition, with arguments in place of parameters and with its own labels. */
final class Expansion implements Frame {
    private final Macro macro;
    private final SourceLine caller;
    private final long rounds;
    private final LongFunction<List<String>> argumentsOfRound;
    private final Input input;
    private List<String> arguments = List.of();
    private String labelSuffix = "";
    private long round;
    private int index;

    Expansion(Macro macro, SourceLine caller, long rounds, LongFunction<List<String>> argumentsOfRound, Input input) {
        this.macro = macro;
        this.caller = caller;
        this.rounds = rounds;
        this.argumentsOfRound = argumentsOfRound;
        this.input = input;
        this.index = macro.body().size();
    }

    boolean isCall() {
        return !macro.name().isEmpty();
    }

    List<String> arguments() {
        return arguments;
    }

    /** Null if there is no such parameter. */
    @Nullable
    String argument(String parameter) {
        Integer position = macro.positionOf(parameter, input.ignoresCase());
        if (position == null) {
            return null;
        }
        return position < arguments.size() ? arguments.get(position) : "";
    }

    @Override
    public boolean repeat() {
        if (round >= rounds || macro.body().isEmpty()) {
            return false;
        }
        arguments = argumentsOfRound.apply(round++);
        if (!macro.labels().isEmpty()) {
            labelSuffix = String.format(Locale.ROOT, "%s%06d", SymbolTable.MACRO_LOCAL, input.nextSerial());
        }
        index = 0;
        return true;
    }

    @Override
    public @Nullable SourceLine next() {
        if (index >= macro.body().size()) {
            return null;
        }
        SourceLine line = macro.body().get(index++);
        return new SourceLine(line.file(), line.number(), Substitution.apply(line.text(), this::replace), caller);
    }

    private @Nullable String replace(String name, String line, int at, boolean inString) {
        String argument = argument(name);
        if (argument != null || inString || !macro.ownsLabel(name, input.ignoresCase())) {
            return argument;
        }
        char before = at == 0 ? ' ' : line.charAt(at - 1);
        boolean pasted = before == '\\' || line.startsWith("\\", at + name.length());
        boolean overridden = before == '^' && MacroOperators.isPrefix(line, at - 1);
        boolean operation = at > 0 && Cursor.startOfBlanks(line, at) == 0 && !line.startsWith(":", at + name.length());
        return pasted || overridden || operation ? null : name + labelSuffix;
    }
}
