package dev.tercet.ide.debug.views;

import dev.tercet.debugger.CodeLine;
import dev.tercet.debugger.SourceLine;
import dev.tercet.ide.core.Encodings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** A stretch of instructions, with the labels and source lines that they come from. */
record Listing(List<Row> rows) {
    static final Listing EMPTY = new Listing(List.of());

    enum Kind {
        LABEL,
        SOURCE,
        INSTRUCTION
    }

    /** The address of a label or source line is that of the instruction after it. */
    record Row(Kind kind, int address, String text) {}

    /** Reads source files, so keep it off the UI thread. */
    static Listing of(List<CodeLine> code) {
        Map<Path, List<String>> files = new HashMap<>();
        List<Row> rows = new ArrayList<>();
        Optional<SourceLine> previous = Optional.empty();
        for (CodeLine instruction : code) {
            int address = instruction.address();
            if (!instruction.symbol().isEmpty() && instruction.offset() == 0) {
                rows.add(new Row(Kind.LABEL, address, instruction.symbol() + ":"));
            }
            if (instruction.line().isPresent() && !instruction.line().equals(previous)) {
                SourceLine line = instruction.line().get();
                List<String> lines = files.computeIfAbsent(
                        line.file(), file -> Encodings.savedText(file).lines().toList());
                boolean known = line.line() >= 1 && line.line() <= lines.size();
                rows.add(new Row(
                        Kind.SOURCE,
                        address,
                        known ? line.line() + "  " + lines.get(line.line() - 1).strip() : line.toString()));
            }
            previous = instruction.line();
            rows.add(new Row(Kind.INSTRUCTION, address, String.format("  %08x  %s", address, instruction.text())));
        }
        return new Listing(List.copyOf(rows));
    }

    /** The row of an instruction, or -1. */
    int indexOf(int address) {
        return IntStream.range(0, rows.size())
                .filter(i ->
                        rows.get(i).kind() == Kind.INSTRUCTION && rows.get(i).address() == address)
                .findFirst()
                .orElse(-1);
    }
}
