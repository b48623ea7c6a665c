package dev.tercet.assembler.macro;

import dev.tercet.assembler.model.NameMap;
import dev.tercet.assembler.model.Value;
import dev.tercet.assembler.text.Cursor;
import dev.tercet.assembler.text.MacroMessages;
import dev.tercet.assembler.text.Reporter;
import dev.tercet.assembler.text.SourceLine;
import dev.tercet.base.source.SourceFile;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives the lines to assemble, and holds the names that .DEFINE and .MACRO have made. */
public final class Preprocessor {
    private final Reporter reporter;
    private final Input input;
    private final Defines defines = new Defines();
    private final NameMap<Macro> macros = new NameMap<>();
    private final MacroOperators operators;

    /** {@code constants} evaluates the operand of {@code ?} and {@code %}. */
    public Preprocessor(Reporter reporter, Function<String, Value> constants) {
        this.reporter = reporter;
        this.input = new Input(reporter);
        this.operators = new MacroOperators(constants);
    }

    public void include(SourceFile file) {
        input.include(file);
    }

    /** The next line as it stands in its file or macro; null when all files have ended. */
    public @Nullable SourceLine next() {
        return input.next();
    }

    /** Whether the line in hand is in a branch that is not taken. */
    public boolean isSkipping() {
        return !input.conditions().isActive();
    }

    /** The line's text after .DEFINE substitution and, in an expansion, the macro operators. */
    public String substitute(SourceLine line) {
        String text = defines.apply(line.text());
        return line.caller() == null ? text : operators.apply(text);
    }

    public void define(String name, String text) {
        String before = defines.texts().get(name);
        if (before != null && !before.equals(text)) {
            reporter.report(MacroMessages.DEFINE_CHANGED, name);
        }
        defines.texts().put(name, text);
    }

    public boolean isDefined(String name) {
        return defines.texts().get(name) != null;
    }

    public boolean isMacro(String name) {
        return !macros.isEmpty() && macros.get(name) != null;
    }

    public Set<String> macroNames() {
        return macros.names();
    }

    /** Starts the expansion of a macro; the cursor is at the arguments. */
    public void call(String name, Cursor cursor) {
        Macro macro = Objects.requireNonNull(macros.get(name));
        String text = cursor.rest();
        List<String> arguments = Arguments.split(text);
        int wanted = macro.parameters().names().size();
        int given = arguments.size() - (text.endsWith(",") ? 1 : 0);
        if (given > wanted || (given < wanted && !text.endsWith(","))) {
            reporter.report(MacroMessages.MACRO_ARGUMENTS, name, wanted, given);
        }
        input.expand(macro, reporter.line(), 1, round -> arguments);
    }

    public boolean isExpanding() {
        return input.expansions().findFirst().isPresent();
    }

    /** The arguments of the innermost macro call. */
    public List<String> arguments() {
        return input.expansions()
                .filter(Expansion::isCall)
                .findFirst()
                .map(Expansion::arguments)
                .orElse(List.of());
    }

    /** The argument for the innermost parameter of this name; empty if there is none. */
    public String argument(String parameter) {
        return input.expansions()
                .flatMap(expansion -> Stream.ofNullable(expansion.argument(parameter)))
                .findFirst()
                .orElse("");
    }

    public void setIgnoreCase(boolean ignore) {
        input.setIgnoreCase(ignore);
        defines.texts().setIgnoreCase(ignore);
        macros.setIgnoreCase(ignore);
    }

    Input input() {
        return input;
    }

    Defines defines() {
        return defines;
    }

    NameMap<Macro> macros() {
        return macros;
    }
}
