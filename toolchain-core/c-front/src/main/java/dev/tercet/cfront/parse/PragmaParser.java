package dev.tercet.cfront.parse;

import static dev.tercet.cfront.diag.SyntaxErrors.NOT_ON_PROCESSOR;
import static dev.tercet.cfront.diag.SyntaxErrors.NOT_SUPPORTED;
import static dev.tercet.cfront.diag.Warnings.IGNORED_ATTRIBUTE;
import static dev.tercet.cfront.diag.Warnings.MALFORMED_PRAGMA;
import static dev.tercet.cfront.diag.Warnings.UNKNOWN_PRAGMA;

import dev.tercet.base.bypass.SiliconBug;
import dev.tercet.base.diag.Suggestions;
import dev.tercet.base.option.BadValueException;
import dev.tercet.base.options.LanguageOptions;
import dev.tercet.base.options.OptimizationOptions;
import dev.tercet.base.options.WarningOptions;
import dev.tercet.base.source.SourceText;
import dev.tercet.cfront.check.Checker;
import dev.tercet.cfront.check.Cores;
import dev.tercet.cfront.check.FunctionBody;
import dev.tercet.cfront.check.Pragmas;
import dev.tercet.cfront.tree.Attribute;
import dev.tercet.cfront.tree.PragmaState;
import dev.tercet.preprocessor.Preprocessor;
import dev.tercet.preprocessor.Token;
import dev.tercet.preprocessor.TokenKind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The pragmas. One that is unknown or malformed is ignored with a warning. */
final class PragmaParser {
    private static final List<String> SECTION_TYPES = List.of(("all code neardata fardata nearrom farrom nearbss farbss"
                    + " nearnoclear farnoclear a0data a0rom a0bss a1rom a8data a8rom a8bss a9data a9rom a9bss")
            .split(" "));
    private static final List<String> SECTION_FLAGS = List.of("code_init", "const_init", "vector_init", "data_overlay");
    private static final List<String> NAMES = List.of(("alias align clear noclear default_a0_size default_a1_size"
                    + " default_near_size extension extern indirect inline noinline smartinline macro nomacro message"
                    + " object_comment optimize endoptimize pack section source nosource switch tradeoff warning weak"
                    + " protect endprotect code_core_association data_core_association")
            .split(" "));
    /** By the rule checker, which reads its deviations from the text, and by the preprocessor. */
    private static final List<String> DONE_ELSEWHERE = List.of("misra", "macro", "nomacro");

    private static final Pattern MEMORY_PRAGMA =
            Pattern.compile("for_(constant|extern|initialized|uninitialized)_data_use_memory");
    private static final Pattern ASSEMBLY_NAME = Pattern.compile("[\\w.$@-]+");

    private interface Argument {
        String read() throws PragmaLine.Malformed;
    }

    private final Preprocessor source;
    private final Checker checker;
    private final Pragmas state;
    private final Deque<String> pushedPacks = new ArrayDeque<>();

    PragmaParser(Preprocessor source, Checker checker) {
        this.source = source;
        this.checker = checker;
        state = checker.pragmas;
    }

    static boolean isAssemblyName(String name) {
        return ASSEMBLY_NAME.matcher(name).matches();
    }

    /** Reads a pragma to its end. The result carries it out, once the parser has come that far. */
    Runnable read() {
        List<Token> tokens = new ArrayList<>();
        for (Token token = source.next(); token.kind() != TokenKind.PRAGMA_END; token = source.next()) {
            tokens.add(token);
        }
        if (tokens.isEmpty() || DONE_ELSEWHERE.contains(tokens.get(0).text())) {
            return () -> {};
        }
        Token name = tokens.remove(0);
        boolean expands = !name.is("optimize") && !name.is("STDC");
        PragmaLine line = new PragmaLine(expands ? source.expand(tokens) : tokens, checker);
        return () -> run(name, line);
    }

    private void run(Token name, PragmaLine line) {
        checker.reporter.disableAt(name, state.current().disabledWarnings());
        try {
            if (!setting(name, line) && !action(name, line)) {
                checker.report(name, UNKNOWN_PRAGMA, name.text(), Suggestions.hint(name.text(), NAMES));
            } else if (!line.atEnd()) {
                throw new PragmaLine.Malformed("the end of the line");
            }
        } catch (PragmaLine.Malformed malformed) {
            checker.report(name, MALFORMED_PRAGMA, name.text(), malformed.expected);
        }
    }

    /** The pragmas that set one value, and so take {@code default} and {@code restore} too. */
    private boolean setting(Token name, PragmaLine line) throws PragmaLine.Malformed {
        switch (name.text()) {
            case "align" -> set(PragmaState.Setting.ALIGN, line, () -> powerOfTwo(line, 1 << 15));
            case "clear", "noclear" -> flag(PragmaState.Setting.NOCLEAR, line, name.is("noclear"));
            case "source", "nosource" -> flag(PragmaState.Setting.SOURCE, line, name.is("source"));
            case "protect", "endprotect" -> flag(PragmaState.Setting.PROTECT, line, name.is("protect"));
            case "code_core_association" -> set(PragmaState.Setting.CODE_CORE, line, () -> core(name, line));
            case "data_core_association" -> set(PragmaState.Setting.DATA_CORE, line, () -> core(name, line));
            case "linear_switch" -> state.set(PragmaState.Setting.SWITCH, "linear");
            case "jump_switch" -> state.set(PragmaState.Setting.SWITCH, "jumptab");
            case "binary_switch" -> state.set(PragmaState.Setting.SWITCH, "lookup");
            case "smart_switch" -> state.set(PragmaState.Setting.SWITCH, "auto");
            case "default_near_size" -> threshold(PragmaState.Setting.NEAR_SIZE, line);
            case "default_a0_size" -> threshold(PragmaState.Setting.A0_SIZE, line);
            case "default_a1_size" -> threshold(PragmaState.Setting.A1_SIZE, line);
            case "indirect_runtime" -> flag(PragmaState.Setting.INDIRECT_RUNTIME, line, true);
            case "indirect" -> {
                boolean runtime =
                        line.accept("-") && !line.oneOf(List.of("runtime")).isEmpty();
                flag(runtime ? PragmaState.Setting.INDIRECT_RUNTIME : PragmaState.Setting.INDIRECT, line, true);
            }
            case "inline", "noinline", "smartinline" ->
                set(PragmaState.Setting.INLINE, line, () -> isOn(line) ? name.text() : "");
            case "switch" ->
                set(PragmaState.Setting.SWITCH, line, () -> line.oneOf(List.of("auto", "jumptab", "linear", "lookup")));
            case "tradeoff" -> set(PragmaState.Setting.TRADEOFF, line, () -> Integer.toString(line.number(4)));
            case "extension" -> {
                line.oneOf(List.of("isuffix"));
                flag(PragmaState.Setting.IMAGINARY_SUFFIX, line, true);
            }
            default -> {
                return memory(name, line);
            }
        }
        return true;
    }

    private String core(Token name, PragmaLine line) throws PragmaLine.Malformed {
        String association = line.oneOf(LanguageOptions.CORE_ASSOCIATIONS);
        Cores.fault(association, checker.dialect.processor())
                .ifPresent(reason -> checker.report(name, NOT_ON_PROCESSOR, association, reason));
        return association;
    }

    private boolean memory(Token name, PragmaLine line) throws PragmaLine.Malformed {
        Matcher kind = MEMORY_PRAGMA.matcher(name.text());
        if (!kind.matches()) {
            return false;
        }
        List<String> memories = new ArrayList<>(List.of("near", "far", "a0", "a8", "a9"));
        if (kind.group(1).equals("constant")) {
            memories.add("a1");
        }
        set(PragmaState.Setting.valueOf(kind.group(1).toUpperCase(Locale.ROOT) + "_MEMORY"), line, () -> {
            for (String memory : memories) {
                if (line.accept("__" + memory)) {
                    return memory;
                }
            }
            return line.oneOf(memories);
        });
        return true;
    }

    private boolean action(Token name, PragmaLine line) throws PragmaLine.Malformed {
        switch (name.text()) {
            case "alias" -> alias(line.name(), line);
            case "extern" -> checker.unit.addExternal(line.name().text());
            case "weak" -> weak(line);
            case "message" -> checker.print(SourceText.toUnicode(line.string()));
            case "object_comment" -> checker.unit.addComment(line.string());
            case "optimize" -> optimize(line);
            case "endoptimize" -> endOptimize();
            case "pack" -> pack(line);
            case "section" -> section(line);
            case "warning" -> warning(line);
            case "nomisrac" ->
                withoutEffect(name, line, checker.observer() != null, "write '#pragma misra' deviations");
            case "profiling" -> withoutEffect(name, line, !isOff(line), "the simulator profiles code as it is");
            case "runtime" -> withoutEffect(name, line, !isOff(line), "the compiler adds no run-time checks");
            // These allow what the compiler has no need of, or ask for what it always does.
            case "fp_negzero", "fp_nonan", "fp_rewrite", "immediate_in_code" -> line.rest();
            case "STDC" -> standard(name, line);
            default -> {
                return bypass(name, line);
            }
        }
        return true;
    }

    /** Turning off what Tercet does not do anyway needs no warning. */
    private void withoutEffect(Token name, PragmaLine line, boolean matters, String reason) {
        line.rest();
        if (matters) {
            checker.report(name, IGNORED_ATTRIBUTE, "#pragma " + name.text(), reason);
        }
    }

    /** Flags are off in upper case or after a minus sign. */
    private static boolean isOff(PragmaLine line) {
        return line.rest().matches("(?i:off|default|restore)|(([A-Z]+|-[a-z]+),?)+");
    }

    /** A ban on contraction holds for the whole file, since inlining carries expressions out of any smaller region. */
    private void standard(Token name, PragmaLine line) throws PragmaLine.Malformed {
        String subject = line.oneOf(List.of("FP_CONTRACT", "FENV_ACCESS", "CX_LIMITED_RANGE"));
        String value = line.oneOf(List.of("ON", "OFF", "DEFAULT"));
        FunctionBody body = checker.body();
        if (subject.equals("FP_CONTRACT") && value.equals("OFF")) {
            checker.unit.forbidContraction();
        } else if (subject.equals("FENV_ACCESS") && body == null) {
            state.set(PragmaState.Setting.FENV_ACCESS, value.equals("ON") ? "on" : "off");
        } else if (subject.equals("FENV_ACCESS") && body != null && value.equals("ON")) {
            body.function().attributes().put(Attribute.FENV_ACCESS, name);
        }
    }

    /** A bypass also holds for the whole file. One that Tercet lacks would leave the code unprotected. */
    private boolean bypass(Token name, PragmaLine line) {
        if (!name.text().matches("(CPU|DMU|PMI|PMU)_(TC)?[0-9]+")) {
            return false;
        }
        if (!line.accept("off") && !line.accept("restore") && !line.accept("default")) {
            line.rest();
            SiliconBug.named(name.text())
                    .filter(SiliconBug::isInCode)
                    .ifPresentOrElse(
                            checker.unit::addBypass,
                            () -> checker.report(name, NOT_SUPPORTED, "a pragma for silicon bug " + name.text()));
        }
        return true;
    }

    private void set(PragmaState.Setting setting, PragmaLine line, Argument argument) throws PragmaLine.Malformed {
        if (line.accept("restore")) {
            state.restore(setting);
        } else {
            state.set(setting, line.accept("default") ? "" : argument.read());
        }
    }

    private void flag(PragmaState.Setting setting, PragmaLine line, boolean on) throws PragmaLine.Malformed {
        set(setting, line, () -> isOn(line) == on ? "on" : "off");
    }

    private static boolean isOn(PragmaLine line) throws PragmaLine.Malformed {
        return line.atEnd() || line.oneOf(List.of("on", "off")).equals("on");
    }

    /** Without a number, objects of every size go there. */
    private void threshold(PragmaState.Setting setting, PragmaLine line) throws PragmaLine.Malformed {
        set(setting, line, () -> Integer.toString(line.atEnd() ? Integer.MAX_VALUE : line.number(Integer.MAX_VALUE)));
    }

    private static String powerOfTwo(PragmaLine line, int most) throws PragmaLine.Malformed {
        int value = line.number(most);
        if (Integer.bitCount(value) > 1) {
            throw new PragmaLine.Malformed("a power of two");
        }
        return Integer.toString(value);
    }

    private void alias(Token name, PragmaLine line) throws PragmaLine.Malformed {
        line.oneOf(List.of("="));
        checker.unit.addAlias(name, line.name());
    }

    private void weak(PragmaLine line) throws PragmaLine.Malformed {
        Token name = line.name();
        checker.unit.addWeak(name);
        if (!line.atEnd()) {
            alias(name, line);
        }
    }

    private void optimize(PragmaLine line) throws PragmaLine.Malformed {
        if (line.accept("restore")) {
            endOptimize();
            return;
        }
        String flags = line.rest();
        try {
            OptimizationOptions.OPTIMIZE.type().parse(flags, OptimizationOptions.OPTIMIZE.byDefault());
        } catch (BadValueException refused) {
            // The matching endoptimize still needs something to close.
            state.optimize("");
            throw new PragmaLine.Malformed("what -O takes, but " + refused.reason());
        }
        state.optimize(flags);
    }

    private void endOptimize() throws PragmaLine.Malformed {
        if (!state.endOptimize()) {
            throw new PragmaLine.Malformed("an open '#pragma optimize' before it");
        }
    }

    /** "pack" number, or the form of other compilers: "(" (number | "push" ("," number)? | "pop")? ")" */
    private void pack(PragmaLine line) throws PragmaLine.Malformed {
        if (line.accept("push")) {
            pushedPacks.push(state.current().text(PragmaState.Setting.PACK).orElse(""));
            if (!line.accept(",")) {
                return;
            }
        } else if (line.accept("pop")) {
            state.set(PragmaState.Setting.PACK, pushedPacks.isEmpty() ? "" : pushedPacks.pop());
            return;
        }
        set(PragmaState.Setting.PACK, line, () -> line.atEnd() ? "" : powerOfTwo(line, 16));
    }

    /** "section" (flag | "restore" | name? | (type "="? (name | "restore")? ","?)+) */
    private void section(PragmaLine line) throws PragmaLine.Malformed {
        for (String flag : SECTION_FLAGS) {
            if (line.accept(flag)) {
                flag(PragmaState.Setting.valueOf(flag.toUpperCase(Locale.ROOT)), line, true);
                return;
            }
        }
        if (line.accept("restore")) {
            state.restoreLatestSections();
        } else if (line.atEnd() && checker.dialect.isLater()) {
            SECTION_TYPES.forEach(type -> state.nameSections(type, ""));
        } else if (line.atEnd() || line.at(TokenKind.STRING)) {
            nameSections("all", line);
        } else {
            do {
                nameSections(line.oneOf(SECTION_TYPES), line);
            } while (line.accept(",") || !line.atEnd());
        }
    }

    private void nameSections(String type, PragmaLine line) throws PragmaLine.Malformed {
        line.accept("=");
        if (line.accept("restore")) {
            state.restoreSections(type);
            return;
        }
        String name = line.accept("default") ? "" : line.at(TokenKind.STRING) ? line.string() : line.rest();
        if (!name.isEmpty() && !isAssemblyName(name.replaceAll("\\{(module|name|type)}", "_"))) {
            throw new PragmaLine.Malformed("a name of letters, digits, '_' and '.'");
        }
        state.nameSections(type, name);
    }

    /** "warning" ((number ("-" number)? ","?)* | "default" | "restore") */
    private void warning(PragmaLine line) throws PragmaLine.Malformed {
        if (line.accept("restore")) {
            state.restoreWarnings();
        } else if (line.accept("default")) {
            state.disableWarnings(List.of());
        } else {
            try {
                state.disableWarnings(new WarningOptions.Numbers()
                        .parse(line.rest(), state.current().disabledWarnings()));
            } catch (BadValueException refused) {
                throw new PragmaLine.Malformed("message numbers");
            }
        }
    }
}
