package dev.tercet.project.model;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tercet.base.source.SavedText;
import dev.tercet.base.source.SourceText;
import java.nio.charset.Charset;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How a project file was saved, so that it can be written again with the bytes that it had.
 *
 * @param carrier turns the file's bytes into characters and back: a wide form of Unicode, or else Latin-1
 * @param codePage of the lines that are not UTF-8, and of new ones
 * @param mark a UTF-8 byte-order mark, or nothing
 * @param tail a closing Ctrl-Z with what follows it, or nothing
 */
record SavedForm(Charset carrier, Charset codePage, String mark, String lineEnd, String tail) {
    /**
     * A line of the file.
     *
     * @param saved the text as the carrier has it
     * @param end empty for a last line that has none
     */
    record Line(String text, String saved, String end) {}

    /** A file's form and its lines. */
    record Content(SavedForm form, List<Line> lines) {}

    private static final String UTF8_MARK = "\357\273\277";
    private static final Pattern LINE = Pattern.compile("(?!\\z)([^\\r\\n]*+)(\\r\\r\\n|\\r\\n|\\r|\\n|)");

    static Content read(byte[] bytes) {
        Charset guessed = SavedText.of(bytes).charset();
        boolean isWide = guessed.name().contains("UTF") && !guessed.equals(UTF_8);
        Charset carrier = isWide ? guessed : ISO_8859_1;
        String all = new String(bytes, carrier);
        String mark = !isWide && all.startsWith(UTF8_MARK) ? UTF8_MARK : "";
        String body = all.substring(mark.length(), SourceText.startOfClosingControlZ(all));
        List<MatchResult> saved = LINE.matcher(body).results().toList();
        SavedForm form = new SavedForm(
                carrier,
                isWide ? carrier : codePageOf(saved),
                mark,
                Stream.of("\r\n", "\r").filter(body::contains).findFirst().orElse("\n"),
                all.substring(mark.length() + body.length()));
        return new Content(
                form,
                saved.stream()
                        .map(line -> new Line(form.textOf(line.group(1)), line.group(1), line.group(2)))
                        .toList());
    }

    Line newLine(String text) {
        return new Line(text, new String(text.getBytes(codePage), carrier), lineEnd);
    }

    /** If the file's code page cannot hold an edit, the whole file becomes UTF-8. */
    byte[] write(List<Line> lines) {
        StringBuilder saved = new StringBuilder(mark);
        for (int i = 0; i < lines.size(); i++) {
            Line line = lines.get(i);
            saved.append(line.saved()).append(line.end().isEmpty() && i + 1 < lines.size() ? lineEnd : line.end());
        }
        byte[] bytes = saved.append(tail).toString().getBytes(carrier);
        if (codePage.equals(UTF_8) || textsOf(read(bytes).lines()).equals(textsOf(lines))) {
            return bytes;
        }
        return lines.stream()
                .map(line -> line.text() + lineEnd)
                .collect(Collectors.joining())
                .getBytes(UTF_8);
    }

    /** Each line is judged alone, so a comment in another code page does not spoil the names. */
    private String textOf(String saved) {
        byte[] bytes = saved.getBytes(carrier);
        return new String(bytes, carrier.equals(ISO_8859_1) && SourceText.isUtf8(saved) ? UTF_8 : codePage);
    }

    private static Charset codePageOf(List<MatchResult> lines) {
        String others = lines.stream()
                .map(MatchResult::group)
                .filter(line -> !SourceText.isUtf8(line))
                .collect(Collectors.joining());
        // The blanks keep the first line from passing for a byte-order mark.
        return SavedText.of(("  " + others).getBytes(ISO_8859_1)).charset();
    }

    private static List<String> textsOf(List<Line> lines) {
        return lines.stream().map(Line::text).filter(text -> !text.isEmpty()).toList();
    }
}
