package dev.tercet.linker.report;

import dev.tercet.base.source.SourceText;
import dev.tercet.linker.board.Numbers;
import java.util.ArrayList;
import java.util.List;

/** A titled part of the map file: a table or lines of text, followed by smaller parts. */
final class Part {
    private final String title;
    private final List<String> columns;
    private final List<List<String>> rows = new ArrayList<>();
    private final List<String> lines = new ArrayList<>();
    private final List<Part> parts = new ArrayList<>();

    Part(String title, String... columns) {
        this.title = title;
        this.columns = List.of(columns);
    }

    /** Adds a smaller part, and returns it. */
    Part part(String name, String... itsColumns) {
        Part part = new Part(name, itsColumns);
        parts.add(part);
        return part;
    }

    /** The names of files come as Unicode, and those of symbols and sections as byte text. */
    void row(String... cells) {
        List<String> row = new ArrayList<>(List.of(cells));
        row.replaceAll(SourceText::toUnicodeIfBytes);
        rows.add(row);
    }

    void line(String text) {
        lines.add(SourceText.toUnicodeIfBytes(text));
    }

    String title() {
        return title;
    }

    List<String> columns() {
        return columns;
    }

    List<List<String>> rows() {
        return rows;
    }

    List<String> lines() {
        return lines;
    }

    List<Part> parts() {
        return parts;
    }

    boolean isEmpty() {
        for (Part part : parts) {
            if (!part.isEmpty()) {
                return false;
            }
        }
        return rows.isEmpty() && lines.isEmpty();
    }

    /** As the map file writes numbers. */
    static String number(long value) {
        return value == 0 ? "0x0" : Numbers.hex(value);
    }
}
