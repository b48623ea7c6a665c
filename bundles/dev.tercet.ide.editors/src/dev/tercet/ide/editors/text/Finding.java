package dev.tercet.ide.editors.text;

import dev.tercet.base.diag.Diagnostic;
import dev.tercet.base.diag.Position;
import dev.tercet.base.diag.Severity;
import dev.tercet.base.tool.BufferedConsole;
import dev.tercet.base.tool.FileNames;
import dev.tercet.ide.core.EditorTools;
import dev.tercet.ide.core.ToolEncoding;
import dev.tercet.ide.core.build.ProblemMarkers;
import dev.tercet.project.model.FileKind;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;

/** A tool's message, placed in an editor's text. */
record Finding(String text, boolean isError, int line, int offset, int length) {
    private static final Pattern WORD_OR_SIGN = Pattern.compile("\\w+|\\S");

    /**
     * A message about another file, which can only be one that this includes, is put on the line that names that file.
     * A header is checked within a source, whose own messages are not the header's business.
     */
    static Optional<Finding> of(BufferedConsole.Report report, EditorTools tools, Snapshot source, IDocument lines) {
        Diagnostic diagnostic = report.diagnostic();
        boolean isError = diagnostic.severity().isFailure();
        String text = ProblemMarkers.textOf(report.tool(), diagnostic);
        Optional<Position> here = Stream.concat(
                        Stream.of(diagnostic), diagnostic.notes().stream().filter(note -> isError))
                .flatMap(each -> Optional.ofNullable(each.position()).stream())
                .filter(position -> tools.resolve(position.file()).equals(source.path()))
                .findFirst();
        try {
            if (diagnostic.severity() == Severity.INFORMATION) {
                return Optional.empty();
            }
            if (here.isPresent()) {
                return Optional.of(at(here.get(), text, isError, lines, source.encoding()));
            }
            if (!isError || FileKind.of(source.path()) == FileKind.HEADER) {
                return Optional.empty();
            }
            Position elsewhere = diagnostic.position();
            String name = elsewhere == null ? "" : FileNames.lastPart(elsewhere.file());
            int offset = Math.max(0, source.text().indexOf(name));
            String prefix = elsewhere == null ? "" : name + ", line " + elsewhere.line() + ": ";
            return Optional.of(new Finding(prefix + text, true, lines.getLineOfOffset(offset), offset, name.length()));
        } catch (BadLocationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** A place past the line's end, as for a missing semicolon, moves back onto it. */
    private static Finding at(Position position, String text, boolean isError, IDocument lines, ToolEncoding encoding)
            throws BadLocationException {
        int line = Math.max(0, Math.min(position.line(), lines.getNumberOfLines()) - 1);
        IRegion region = lines.getLineInformation(line);
        String content = lines.get(region.getOffset(), region.getLength());
        int start = Math.min(encoding.indexOf(content, position.column()), Math.max(0, content.length() - 1));
        int length = encoding.indexOf(content.substring(start), position.length() + 1);
        Matcher word = WORD_OR_SIGN.matcher(content);
        if (length == 0 && word.find(start)) {
            return new Finding(text, isError, line, region.getOffset() + word.start(), word.end() - word.start());
        }
        return new Finding(text, isError, line, region.getOffset() + start, length);
    }
}
