package dev.tercet.compiler.backend.emit;

import dev.tercet.base.diag.Abort;
import dev.tercet.base.diag.Position;
import dev.tercet.base.source.SourceText;
import dev.tercet.base.tool.FileNames;
import dev.tercet.base.tool.ToolContext;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Lines of the C sources, as comments for the assembly text. It is safe across threads. */
public final class SourceLines {
    private final ToolContext context;
    private final Map<String, List<String>> files = new ConcurrentHashMap<>();

    public SourceLines(ToolContext context) {
        this.context = context;
    }

    static boolean sameLine(Position one, @Nullable Position other) {
        return other != null && one.line() == other.line() && one.file().equals(other.file());
    }

    String comment(Position position) {
        List<String> lines = files.computeIfAbsent(position.file(), this::read);
        String line = position.line() >= 1 && position.line() <= lines.size() ? lines.get(position.line() - 1) : "";
        String place = SourceText.fromUnicode(FileNames.lastPart(position.file())) + ":" + position.line();
        String text = place.replace('\n', ' ').replace('\r', ' ') + "  " + line;
        // A backslash at the end would take the next instruction into the comment.
        int end = text.length();
        while (text.charAt(end - 1) <= ' ' || text.charAt(end - 1) == '\\') {
            end--;
        }
        return "; " + text.substring(0, end) + "\n";
    }

    /** A name that {@code #line} gave need not be a file. */
    private List<String> read(String file) {
        try {
            return context.isFile(file)
                    ? context.readSource(file, null).text().lines().toList()
                    : List.of();
        } catch (Abort unreadable) {
            return List.of();
        }
    }
}
