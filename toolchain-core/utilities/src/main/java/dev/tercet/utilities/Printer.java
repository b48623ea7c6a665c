package dev.tercet.utilities;

import dev.tercet.base.source.SourceText;
import dev.tercet.base.tool.ToolContext;

/** Prints lines of byte text in portions, since a dump is many times as large as its file. */
final class Printer {
    private static final int PORTION = 1 << 16;

    private final ToolContext context;
    private final StringBuilder text = new StringBuilder();

    Printer(ToolContext context) {
        this.context = context;
    }

    void line(CharSequence line) {
        text.append(line).append('\n');
        if (text.length() >= PORTION) {
            flush();
        }
    }

    void flush() {
        context.checkCancelled();
        context.print(SourceText.encode(text.toString()));
        text.setLength(0);
    }
}
