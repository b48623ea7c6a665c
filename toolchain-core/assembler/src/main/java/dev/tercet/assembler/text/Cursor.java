package dev.tercet.assembler.text;

import dev.tercet.base.diag.Abort;

/** Reads the words of one statement. Blanks are skipped, and a semicolon outside a string ends the statement. */
public final class Cursor {
    /** What {@link #peek} gives at the end of the statement. */
    public static final char END = '\n';

    private final String text;
    private int at;
    private int wordStart;

    public Cursor(String text) {
        this.text = text;
    }

    public static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    public static boolean isNameStart(char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || c == '.' || c == '$' || c > 0xA0;
    }

    public static boolean isNamePart(char c) {
        return isNameStart(c) || isDigit(c) || c >= 0x80;
    }

    public static boolean isQuote(char c) {
        return c == '\'' || c == '"';
    }

    /** The index after the run of name characters that starts at {@code from}. */
    public static int endOfWord(String text, int from) {
        int end = from;
        while (end < text.length() && isNamePart(text.charAt(end))) {
            end++;
        }
        return end;
    }

    /** The index of the run of blanks that ends at {@code end}. */
    public static int startOfBlanks(String text, int end) {
        int start = end;
        while (start > 0 && text.charAt(start - 1) <= ' ') {
            start--;
        }
        return start;
    }

    public String text() {
        return text;
    }

    public int index() {
        return at;
    }

    public void moveTo(int index) {
        at = index;
    }

    /** Where the word last looked at begins: the place to blame for an error. */
    public int wordStart() {
        return wordStart;
    }

    /** Makes an earlier word the place to blame. */
    public void blame(int index) {
        wordStart = index;
    }

    /** The first character of the next word, or {@link #END}. */
    public char peek() {
        while (at < text.length() && text.charAt(at) <= ' ') {
            at++;
        }
        char next = charAt(0);
        if (next == ';' || next == END) {
            return END;
        }
        wordStart = at;
        return next;
    }

    /** The character at a distance from here, blank or not. */
    public char charAt(int distance) {
        return at + distance < text.length() ? text.charAt(at + distance) : END;
    }

    public boolean atEnd() {
        return peek() == END;
    }

    public boolean accept(char wanted) {
        if (peek() != wanted) {
            return false;
        }
        at++;
        return true;
    }

    /** Takes the next word if it is this keyword, in any letter case. */
    public boolean acceptKeyword(String keyword) {
        peek();
        int end = endOfWord(text, at);
        if (end - at != keyword.length() || !text.regionMatches(true, at, keyword, 0, keyword.length())) {
            return false;
        }
        at = end;
        return true;
    }

    public void expect(char wanted) {
        if (!accept(wanted)) {
            throw expected("'" + wanted + "'");
        }
    }

    public void expectEnd() {
        if (!atEnd()) {
            throw expected("the end of the statement");
        }
    }

    /** The next run of letters, digits, dots and underscores; empty if there is none. */
    public String word() {
        peek();
        int start = at;
        at = endOfWord(text, at);
        return text.substring(start, at);
    }

    public String name() {
        if (!isNameStart(peek())) {
            throw expected("a name");
        }
        return word();
    }

    /** A name with or without quotes. */
    public String nameOrString() {
        return isQuote(peek()) ? string() : name();
    }

    /** The bytes of a string in either kind of quotes. */
    public String string() {
        return Quotes.unescape(rawString());
    }

    /** A string as it is written, with its quotes. */
    public String rawString() {
        if (!isQuote(peek())) {
            throw expected("a string in quotes");
        }
        int end = Quotes.end(text, at);
        if (end < 0) {
            throw Problems.of(SyntaxMessages.OPEN_STRING);
        }
        String raw = text.substring(at, end);
        at = end;
        return raw;
    }

    /** All up to the comment, without blanks around it. */
    public String rest() {
        peek();
        int start = at;
        at = Quotes.commentStart(text, at);
        return text.substring(start, at).strip();
    }

    /** An error that says what should have come next. */
    public Abort expected(String what) {
        if (atEnd()) {
            wordStart = at;
            return Problems.of(SyntaxMessages.EXPECTED, what, "the end of the line");
        }
        String found = text.substring(at, Math.min(at + 40, Math.max(at + 1, endOfWord(text, at))));
        return Problems.of(SyntaxMessages.EXPECTED, what, "'" + found + "'");
    }
}
