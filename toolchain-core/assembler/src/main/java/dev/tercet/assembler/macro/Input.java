package dev.tercet.assembler.macro;

import dev.tercet.assembler.text.MacroMessages;
import dev.tercet.assembler.text.Problems;
import dev.tercet.assembler.text.Reporter;
import dev.tercet.assembler.text.SourceLine;
import dev.tercet.base.diag.Limits;
import dev.tercet.base.source.SourceFile;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The stack of files and expansions that lines come from. */
final class Input {
    private static final int MAX_DEPTH = 10_000;
    private static final int MAX_INCLUDE_DEPTH = 200;
    private static final int MAX_EXPANDED_LINES = 5_000_000;
    private static final int MAX_EXPANDED_CHARACTERS = 500_000_000;

    /** What a statement may hold until its section is laid out. */
    private static final int BYTES_PER_LINE = 600;
    /** A call's line stays, in its text and in its arguments, for as long as the expansion lasts. */
    private static final int BYTES_PER_CHARACTER = 4;

    private record Level(Frame frame, Conditions conditions) {}

    private final Reporter reporter;
    private final Deque<Level> levels = new ArrayDeque<>();
    private int includeDepth;
    private int inclusions;
    private long expandedLines;
    private long expandedCharacters;
    private int serial;
    private boolean ignoreCase;

    Input(Reporter reporter) {
        this.reporter = reporter;
    }

    void include(SourceFile file) {
        if (++includeDepth > MAX_INCLUDE_DEPTH) {
            throw Problems.of(MacroMessages.LIMIT, MAX_INCLUDE_DEPTH, "nested include files");
        }
        Limits.check(++inclusions, Limits.MAX_INCLUSIONS, "included files", null);
        levels.push(new Level(new FileFrame(file), new Conditions()));
    }

    void expand(Macro macro, SourceLine caller, long rounds, LongFunction<List<String>> arguments) {
        if (levels.size() >= MAX_DEPTH) {
            throw Problems.of(MacroMessages.LIMIT, MAX_DEPTH, "nested macro calls");
        }
        if (rounds > MAX_EXPANDED_LINES) {
            throw Problems.of(MacroMessages.LIMIT, MAX_EXPANDED_LINES, "repetitions");
        }
        levels.push(new Level(new Expansion(macro, caller, rounds, arguments, this), new Conditions()));
    }

    /** The next line; null when all files have ended. */
    @Nullable
    SourceLine next() {
        while (!levels.isEmpty()) {
            SourceLine line = nextInFrame();
            if (line != null) {
                return line;
            }
            conditions().end(reporter);
            if (!levels.getFirst().frame().repeat()) {
                leave();
            }
        }
        return null;
    }

    /** The next line of the innermost file or expansion; null at its end. */
    @Nullable
    SourceLine nextInFrame() {
        SourceLine line = levels.getFirst().frame().next();
        if (line != null && (line.caller() != null || includeDepth > 1)) {
            expandedCharacters += line.text().length();
            if (++expandedLines > MAX_EXPANDED_LINES) {
                throw Problems.of(MacroMessages.LIMIT, MAX_EXPANDED_LINES, "lines from macros and include files");
            }
            long bytes = BYTES_PER_LINE * expandedLines + BYTES_PER_CHARACTER * expandedCharacters;
            Limits.checkMemory(bytes, "the lines from macros and include files", null);
            if (expandedCharacters > MAX_EXPANDED_CHARACTERS) {
                throw Problems.of(MacroMessages.LIMIT, MAX_EXPANDED_CHARACTERS, "characters from macros");
            }
        }
        return line;
    }

    Conditions conditions() {
        return levels.getFirst().conditions();
    }

    /** Drops the rest of the innermost file or expansion. */
    void leave() {
        includeDepth -= levels.pop().frame() instanceof FileFrame ? 1 : 0;
    }

    /** The expansions that the line in hand is part of, from the innermost out to the nearest file. */
    Stream<Expansion> expansions() {
        return levels.stream()
                .map(Level::frame)
                .takeWhile(Expansion.class::isInstance)
                .map(Expansion.class::cast);
    }

    int nextSerial() {
        return ++serial;
    }

    boolean ignoresCase() {
        return ignoreCase;
    }

    void setIgnoreCase(boolean ignore) {
        ignoreCase = ignore;
    }
}
