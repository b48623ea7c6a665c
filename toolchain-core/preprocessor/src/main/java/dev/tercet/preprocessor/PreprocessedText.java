package dev.tercet.preprocessor;

import dev.tercet.base.source.SourceText;
import org.jspecify.annotations.Nullable;

/** Writes a preprocessor's tokens as text that gives the same tokens when it is read again. */
public final class PreprocessedText {
    private static final int MAX_BLANK_LINES = 8;

    private final boolean lineMarkers;
    private final StringBuilder text = new StringBuilder();
    private String file = "";
    private int line;
    private @Nullable Token previous;

    private PreprocessedText(boolean lineMarkers) {
        this.lineMarkers = lineMarkers;
    }

    /** Reads the preprocessor to its end and gives byte text, with {@code #line} directives if asked. */
    public static String write(Preprocessor preprocessor, boolean lineMarkers) {
        PreprocessedText output = new PreprocessedText(lineMarkers);
        for (Token token = preprocessor.next(); token.kind() != TokenKind.END; token = preprocessor.next()) {
            output.add(token);
        }
        output.endLine();
        return output.text.toString();
    }

    private void add(Token token) {
        if (token.kind() == TokenKind.PRAGMA_END) {
            endLine();
            return;
        }
        Token before = previous;
        boolean afterLineComment = before != null && before.text().startsWith("//");
        boolean besideComment = before != null && before.kind() == TokenKind.COMMENT && token.line() == line;
        if (before == null
                || afterLineComment
                || token.kind() == TokenKind.PRAGMA
                || (token.startsLine() && !besideComment)) {
            startLine(token.site());
        } else if (token.hasSpaceBefore() || before.kind() == TokenKind.PRAGMA || wouldMerge(before, token)) {
            text.append(' ');
        }
        text.append(token.text());
        if (token.kind() == TokenKind.COMMENT) {
            line += (int) token.text().chars().filter(c -> c == '\n').count();
        }
        previous = token;
    }

    private void startLine(Token site) {
        endLine();
        int gap = site.line() - line;
        if (lineMarkers && site.origin().name().equals(file) && gap >= 0 && gap <= MAX_BLANK_LINES) {
            text.append("\n".repeat(gap));
        } else if (lineMarkers) {
            String name = Literals.quote(SourceText.fromUnicode(site.origin().name()));
            text.append("#line ").append(site.line()).append(' ').append(name).append('\n');
        }
        file = site.origin().name();
        line = site.line();
        text.append(" ".repeat(site.startsLine() ? Math.max(0, site.column() - 1) : 0));
    }

    private void endLine() {
        if (previous != null) {
            text.append('\n');
            line++;
            previous = null;
        }
    }

    /** Tokens that macros brought together may need a blank that the source did not have. */
    private static boolean wouldMerge(Token left, Token right) {
        boolean neighboursInSource = left.line() == right.line()
                && left.column() + left.text().length() == right.column()
                && left.expansion() == null
                && right.expansion() == null;
        if (neighboursInSource || right.text().isEmpty()) {
            return false;
        }
        char first = right.text().charAt(0);
        return switch (left.kind()) {
            case IDENTIFIER -> right.kind() != TokenKind.PUNCTUATOR;
            case NUMBER -> right.kind() != TokenKind.PUNCTUATOR || ".+-".indexOf(first) >= 0;
            case PUNCTUATOR ->
                Punctuators.lengthAt(left.text() + first + "\n", 0)
                                > left.text().length()
                        || (left.is("/") && (first == '/' || first == '*'))
                        || (left.is(".") && (first == '.' || right.kind() == TokenKind.NUMBER));
            default -> false;
        };
    }
}
