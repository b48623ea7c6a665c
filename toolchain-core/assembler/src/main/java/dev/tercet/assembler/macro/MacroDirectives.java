package dev.tercet.assembler.macro;

import dev.tercet.assembler.expr.ExpressionParser;
import dev.tercet.assembler.model.NameMap;
import dev.tercet.assembler.model.Ranges;
import dev.tercet.assembler.text.Cursor;
import dev.tercet.assembler.text.Directives;
import dev.tercet.assembler.text.Directives.Group;
import dev.tercet.assembler.text.Fields;
import dev.tercet.assembler.text.MacroMessages;
import dev.tercet.assembler.text.Problems;
import dev.tercet.assembler.text.Quotes;
import dev.tercet.assembler.text.Reporter;
import dev.tercet.assembler.text.SourceLine;
import dev.tercet.assembler.text.SyntaxMessages;
import dev.tercet.base.source.SourceText;
import dev.tercet.base.tool.FileNames;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.LongFunction;

/** The directives that steer the preprocessor. */
public final class MacroDirectives {
    /** What these directives need from the assembler around them. */
    public interface Client {
        boolean isDirective(String name);

        boolean isInstruction(String name);

        /** Is told of each line that is read here and not assembled. */
        void passOver(SourceLine line, Group group);
    }

    private record Repetition(List<String> parameters, long rounds, LongFunction<List<String>> arguments) {}

    private final Preprocessor preprocessor;
    private final Input input;
    private final ExpressionParser expressions;
    private final Reporter reporter;
    private final IncludePath path;
    private final Client client;

    public MacroDirectives(
            Preprocessor preprocessor,
            ExpressionParser expressions,
            Reporter reporter,
            IncludePath path,
            Client client) {
        this.preprocessor = preprocessor;
        this.input = preprocessor.input();
        this.expressions = expressions;
        this.reporter = reporter;
        this.path = path;
        this.client = client;
    }

    public void addTo(Directives table) {
        table.add(".define", Group.TEXT, (label, cursor) -> define(cursor));
        table.add(
                ".undef",
                Group.TEXT,
                (label, cursor) -> remove(cursor, preprocessor.defines().texts(), ".DEFINE"));
        table.add(".include", Group.TEXT, (label, cursor) -> include(cursor));
        table.add(".comment", Group.OTHER, (label, cursor) -> comment(cursor));
        table.add(".end", Group.OTHER, (label, cursor) -> end(cursor));

        table.add(".if", Group.CONDITION, (label, cursor) -> input.conditions().open(reporter.line(), test(cursor)));
        table.add(
                ".elif", Group.CONDITION, (label, cursor) -> input.conditions().branch(".ELIF", test(cursor)));
        table.add(
                ".else", Group.CONDITION, (label, cursor) -> input.conditions().otherwise());
        table.add(
                ".endif", Group.CONDITION, (label, cursor) -> input.conditions().close());

        table.add(".macro", Group.MACRO, this::macro);
        table.add(".pmacro", Group.MACRO, (label, cursor) -> remove(cursor, preprocessor.macros(), "macro"));
        table.add(".dup", Group.MACRO, (label, cursor) -> repeat(".DUP", cursor, this::byCount));
        table.add(".dupa", Group.MACRO, (label, cursor) -> repeat(".DUPA", cursor, MacroDirectives::byArgument));
        table.add(".dupc", Group.MACRO, (label, cursor) -> repeat(".DUPC", cursor, this::byCharacter));
        table.add(".dupf", Group.MACRO, (label, cursor) -> repeat(".DUPF", cursor, this::byNumber));
        table.add(".exitm", Group.MACRO, (label, cursor) -> exit());
        table.add(".endm", Group.MACRO, (label, cursor) -> {
            throw Problems.of(MacroMessages.NOT_OPEN, ".ENDM", ".MACRO or .DUP");
        });
    }

    /** The operand is substituted only now, so that a branch that cannot be taken does not draw errors. */
    private BooleanSupplier test(Cursor raw) {
        String operand = raw.rest();
        return () -> {
            Cursor cursor = new Cursor(preprocessor.substitute(reporter.line().withText(" .if " + operand)));
            cursor.word();
            long value = expressions.integer(cursor);
            cursor.expectEnd();
            return value != 0;
        };
    }

    private void define(Cursor cursor) {
        String name = cursor.name();
        String text = cursor.rest();
        boolean quoted = Arguments.isQuoted(text, '\'') || Arguments.isQuoted(text, '"');
        preprocessor.define(name, quoted ? Quotes.strip(text) : text);
    }

    private void remove(Cursor cursor, NameMap<?> names, String kind) {
        do {
            String name = cursor.nameOrString();
            if (!names.remove(name)) {
                reporter.report(MacroMessages.NOTHING_TO_REMOVE, kind, name);
            }
        } while (cursor.accept(','));
    }

    private void include(Cursor cursor) {
        SourceLine line = reporter.line().origin();
        List<String> beside = List.of(FileNames.folder(line.file()));
        String name;
        if (cursor.accept('<')) {
            int end = cursor.text().indexOf('>', cursor.index());
            if (end < 0) {
                throw cursor.expected("a file name and '>'");
            }
            name = cursor.text().substring(cursor.index(), end);
            cursor.moveTo(end + 1);
            beside = List.of();
        } else {
            // A backslash in a file name separates folders.
            name = Quotes.strip(cursor.rawString());
        }
        cursor.expectEnd();
        input.include(path.include(SourceText.toUnicode(name), beside, line.position(-1)));
    }

    private void comment(Cursor cursor) {
        String rest = cursor.text().substring(cursor.index()).stripLeading();
        if (rest.isEmpty()) {
            throw cursor.expected("a character that will end the comment");
        }
        cursor.moveTo(cursor.text().length());
        char delimiter = rest.charAt(0);
        boolean closed = rest.indexOf(delimiter, 1) >= 0;
        while (!closed) {
            SourceLine line = input.nextInFrame();
            if (line == null) {
                throw Problems.of(MacroMessages.NOT_CLOSED, ".COMMENT", "second '" + delimiter + "'");
            }
            client.passOver(line, Group.OTHER);
            closed = line.text().indexOf(delimiter) >= 0;
        }
    }

    /** Ends the file that it stands in. A start address after it is the linker script's business. */
    private void end(Cursor cursor) {
        cursor.rest();
        while (preprocessor.isExpanding()) {
            input.leave();
        }
        input.leave();
    }

    private void exit() {
        if (!preprocessor.isExpanding()) {
            throw Problems.of(MacroMessages.NOT_OPEN, ".EXITM", ".MACRO or .DUP");
        }
        input.leave();
    }

    private void macro(String name, Cursor cursor) {
        List<SourceLine> body = body(".MACRO");
        if (name.isEmpty()) {
            throw Problems.of(SyntaxMessages.NAME_MISSING, ".MACRO");
        }
        Set<String> parameters = new LinkedHashSet<>();
        while (!cursor.atEnd() && (parameters.isEmpty() || cursor.accept(','))) {
            String parameter = cursor.name();
            if (!parameters.add(parameter)) {
                throw Problems.of(MacroMessages.REPEATED_PARAMETER, parameter);
            }
        }
        if (preprocessor.isMacro(name)) {
            throw Problems.of(MacroMessages.MACRO_REDEFINED, name);
        }
        if (client.isDirective(name) || client.isInstruction(name)) {
            reporter.report(MacroMessages.MACRO_HIDES, name);
        }
        preprocessor.macros().put(name, Macro.of(name, List.copyOf(parameters), body, client::isDirective));
    }

    private void repeat(String directive, Cursor cursor, Function<Cursor, Repetition> header) {
        List<SourceLine> body = body(directive);
        Repetition repetition = header.apply(cursor);
        cursor.expectEnd();
        Macro macro = Macro.of("", repetition.parameters(), body, client::isDirective);
        input.expand(macro, reporter.line(), repetition.rounds(), repetition.arguments());
    }

    private Repetition byCount(Cursor cursor) {
        return new Repetition(List.of(), expressions.integer(cursor), round -> List.of());
    }

    private static Repetition byArgument(Cursor cursor) {
        List<String> parameter = parameter(cursor);
        List<String> arguments = Arguments.split(cursor.rest());
        return new Repetition(parameter, arguments.size(), round -> List.of(arguments.get((int) round)));
    }

    private Repetition byCharacter(Cursor cursor) {
        List<String> parameter = parameter(cursor);
        String text = expressions.string(cursor);
        return new Repetition(parameter, text.length(), round -> List.of(String.valueOf(text.charAt((int) round))));
    }

    /** {@code .DUPF name,[start],end[,step]}; the start is 1 if it is left out. */
    private Repetition byNumber(Cursor cursor) {
        List<String> parameter = parameter(cursor);
        long start = cursor.peek() == ',' ? 1 : bound(cursor);
        cursor.expect(',');
        long end = bound(cursor);
        long step = cursor.accept(',') ? bound(cursor) : 1;
        if (step == 0) {
            throw Problems.of(SyntaxMessages.OUT_OF_RANGE, "the step", step, "another number");
        }
        long rounds = Math.floorDiv(end - start, step) + 1;
        return new Repetition(parameter, rounds, round -> List.of(Long.toString(start + round * step)));
    }

    private long bound(Cursor cursor) {
        return Ranges.check("the number", expressions.integer(cursor), Integer.MIN_VALUE, 0xFFFF_FFFFL);
    }

    private static List<String> parameter(Cursor cursor) {
        String name = cursor.name();
        cursor.expect(',');
        return List.of(name);
    }

    /** The lines up to the matching .ENDM. They are read before the header, so a bad header does not expose them. */
    private List<SourceLine> body(String directive) {
        List<SourceLine> body = new ArrayList<>();
        int depth = 1;
        for (SourceLine line = input.nextInFrame(); line != null; line = input.nextInFrame()) {
            client.passOver(line, Group.MACRO);
            Fields fields = Fields.read(new Cursor(Macro.withoutOperators(line.text())), client::isDirective);
            depth += Macro.nesting(fields);
            if (depth == 0) {
                if (!fields.label().isEmpty()) {
                    int end = line.text().toLowerCase(Locale.ROOT).indexOf(".endm");
                    body.add(line.withText(line.text().substring(0, Math.max(end, 0))));
                }
                return body;
            }
            body.add(line.withText(preprocessor.defines().apply(line.text())));
        }
        throw Problems.of(MacroMessages.NOT_CLOSED, directive, ".ENDM");
    }
}
