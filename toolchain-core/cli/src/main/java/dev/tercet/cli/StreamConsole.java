package dev.tercet.cli;

import dev.tercet.base.diag.Diagnostic;
import dev.tercet.base.diag.Position;
import dev.tercet.base.source.SourceText;
import dev.tercet.base.tool.Console;
import dev.tercet.base.tool.Workers;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** A console on three streams. For a person at a terminal, a message comes with its source line and a caret. */
record StreamConsole(
        @Override InputStream in,
        @Override OutputStream out,
        @Override OutputStream err,
        boolean showSource,
        Map<FileVersion, List<String>> sources)
        implements Console {

    /** A recipe may write a file anew between two messages about it. */
    record FileVersion(Path file, FileTime modified) {}

    private static final int MAX_LINE_SHOWN = 400;

    StreamConsole(InputStream in, OutputStream out, OutputStream err, boolean showSource) {
        this(in, out, err, showSource, new ConcurrentHashMap<>());
    }

    @Override
    public void report(String tool, Diagnostic diagnostic) {
        complain(render(tool, diagnostic));
    }

    @Override
    public void reportAll(String tool, List<Diagnostic> diagnostics) {
        complain(String.join("", Workers.map(diagnostics, diagnostic -> render(tool, diagnostic))));
    }

    private void complain(String text) {
        try {
            err.write(text.getBytes(StandardCharsets.UTF_8));
        } catch (IOException closed) {
            // There is nowhere left to complain; the exit status still tells of an error.
        }
    }

    private String render(String tool, Diagnostic diagnostic) {
        StringBuilder text = new StringBuilder(diagnostic.headline(tool)).append('\n');
        Position position = diagnostic.position();
        if (showSource && position != null) {
            sourceLine(position).ifPresent(line -> text.append(excerpt(line, position)));
        }
        diagnostic.notes().forEach(note -> text.append(render(tool, note)));
        return text.toString();
    }

    private Optional<String> sourceLine(Position position) {
        try {
            Path file = Path.of(position.file());
            if (!Files.isRegularFile(file)) {
                return Optional.empty();
            }
            FileVersion version = new FileVersion(file, Files.getLastModifiedTime(file));
            List<String> lines = sources.get(version);
            if (lines == null) {
                lines = SourceText.decode(Files.readAllBytes(file)).lines().toList();
                sources.put(version, lines);
            }
            boolean inFile = position.line() >= 1 && position.line() <= lines.size();
            return Optional.ofNullable(inFile ? lines.get(position.line() - 1) : null)
                    .filter(line -> line.length() <= MAX_LINE_SHOWN);
        } catch (IOException | InvalidPathException unreadable) {
            return Optional.empty();
        }
    }

    private static String excerpt(String line, Position position) {
        int start = Math.max(0, Math.min(position.column() - 1, line.length()));
        int underlined = Math.max(0, Math.min(position.length(), line.length() - start) - 1);
        String indent = SourceText.toUnicode(line.substring(0, start)).replaceAll("[^\t]", " ");
        String printable = SourceText.toUnicode(line).replaceAll("[\\p{Cc}&&[^\t]]", " ");
        return "    " + printable + "\n    " + indent + "^" + "~".repeat(underlined) + "\n";
    }
}
