package dev.tercet.preprocessor;

import dev.tercet.base.diag.Diagnostics;
import dev.tercet.preprocessor.PreprocessorSettings.Feature;
import dev.tercet.preprocessor.Token.Origin;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cuts one file into preprocessing tokens (C99 6.4). */
final class Lexer {
    private final String text;
    private final int[] joins;
    private final boolean lineComments;
    private final Spellings spellings;
    private final Diagnostics diagnostics;
    private Origin origin;
    private @Nullable TextObserver observer;
    private boolean skipping;
    private int at;
    private int line = 1;
    private int lineStart;
    private int nextJoin;
    private int flags = Token.STARTS_LINE;

    Lexer(SplicedText source, Origin origin, PreprocessorSettings settings, Spellings spellings, Diagnostics sink) {
        this.text = source.text();
        this.joins = source.joins();
        this.origin = origin;
        this.lineComments = settings.has(Feature.LINE_COMMENTS);
        this.spellings = spellings;
        this.diagnostics = sink;
    }

    void observe(TextObserver listener) {
        observer = listener;
    }

    /** Says whether what follows lies in a branch that is not taken. */
    void setSkipping(boolean on) {
        skipping = on;
    }

    Origin origin() {
        return origin;
    }

    /** Carries out {@code #line}; the lexer stands at the end of that directive. */
    void renumber(int nextLine, Origin renamed) {
        catchUp(at);
        line = nextLine - 1;
        origin = renamed;
    }

    /** The next token on this line or a later one. */
    Token next(boolean keepComments) {
        while (at < text.length()) {
            Token token = nextOnLine(keepComments);
            if (token != null) {
                return token;
            }
            at++;
            newLineAt(at);
            flags = Token.STARTS_LINE | Token.SPACE_BEFORE;
        }
        return new Token(TokenKind.END, "", origin, Math.max(1, line - 1), 1, Token.STARTS_LINE, null);
    }

    /** The tokens up to the end of the line, which is not passed. */
    List<Token> restOfLine() {
        List<Token> tokens = new ArrayList<>();
        for (Token token = nextOnLine(false); token != null; token = nextOnLine(false)) {
            tokens.add(token);
        }
        return tokens;
    }

    /** A {@code <name>} or {@code "name"} as one token, in which backslashes and slashes mean nothing. */
    @Nullable
    Token headerName() {
        int start = at;
        while (isBlank(text.charAt(start))) {
            start++;
        }
        char open = text.charAt(start);
        String rest = text.substring(start, text.indexOf('\n', start));
        int close = open == '<' || open == '"' ? rest.indexOf(open == '<' ? '>' : '"', 1) : -1;
        if (close < 0) {
            return null;
        }
        at = start + close + 1;
        return token(TokenKind.STRING, start, text.substring(start, at));
    }

    @Nullable
    Token nextOnLine(boolean keepComments) {
        for (char c = text.charAt(at); c != '\n'; c = text.charAt(at)) {
            if (isBlank(c)) {
                at++;
            } else if (c == '/' && (text.charAt(at + 1) == '*' || (lineComments && text.charAt(at + 1) == '/'))) {
                int before = flags;
                Token comment = comment(keepComments);
                flags = before | Token.SPACE_BEFORE;
                if (keepComments) {
                    return comment;
                }
            } else {
                return scan(c);
            }
            flags |= Token.SPACE_BEFORE;
        }
        return null;
    }

    private Token comment(boolean withText) {
        int start = at;
        boolean block = text.charAt(at + 1) == '*';
        int close = block ? text.indexOf("*/", at + 2) : text.indexOf('\n', at);
        at = close < 0 ? text.length() - 1 : close + (block ? 2 : 0);
        Token comment =
                token(TokenKind.COMMENT, start, withText || observer != null ? text.substring(start, at) : "/*");
        if (close < 0) {
            diagnostics.report(comment.diagnose(PreprocessorMessages.UNCLOSED_COMMENT));
        }
        for (int inside = start; block && inside < at; inside++) {
            if (text.charAt(inside) == '\n') {
                newLineAt(inside + 1);
            }
        }
        return comment;
    }

    private Token scan(char first) {
        int start = at;
        if (isDigit(first) || (first == '.' && isDigit(text.charAt(at + 1)))) {
            return number(start);
        }
        if (first == '"' || first == '\'') {
            return quoted(start);
        }
        if (inIdentifier()) {
            do {
                at++;
            } while (inIdentifier());
            return isLiteralPrefix(start)
                    ? quoted(start)
                    : token(TokenKind.IDENTIFIER, start, spellings.of(text, start, at));
        }
        int length = Punctuators.lengthAt(text, at);
        at += Math.max(length, 1);
        String spelling = spellings.of(text, start, at);
        return token(length == 0 ? TokenKind.OTHER : TokenKind.PUNCTUATOR, start, Punctuators.withoutDigraph(spelling));
    }

    private Token number(int start) {
        do {
            at++;
        } while (inIdentifier()
                || text.charAt(at) == '.'
                || ((text.charAt(at) == '+' || text.charAt(at) == '-') && "eEpP".indexOf(text.charAt(at - 1)) >= 0));
        return token(TokenKind.NUMBER, start, text.substring(start, at));
    }

    /** The lexer stands at the opening quote, and {@code start} at any prefix. */
    private Token quoted(int start) {
        char quote = text.charAt(at++);
        while (text.charAt(at) != quote && text.charAt(at) != '\n') {
            at += text.charAt(at) == '\\' && text.charAt(at + 1) != '\n' ? 2 : 1;
        }
        if (text.charAt(at) == '\n') {
            return token(TokenKind.OTHER, start, text.substring(start, at));
        }
        at++;
        return token(quote == '"' ? TokenKind.STRING : TokenKind.CHARACTER, start, text.substring(start, at));
    }

    private boolean isLiteralPrefix(int start) {
        char next = text.charAt(at);
        if (next != '"' && next != '\'') {
            return false;
        }
        return at - start == 1
                ? "LuU".indexOf(text.charAt(start)) >= 0
                : at - start == 2 && text.startsWith("u8\"", start);
    }

    /** Bytes above ASCII count as letters, so that a name in any code page is one token. */
    private boolean inIdentifier() {
        char c = text.charAt(at);
        if (c == '\\') {
            return (text.charAt(at + 1) | ' ') == 'u' && Character.digit(text.charAt(at + 2), 16) >= 0;
        }
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || c == '$' || c >= 0x80 || isDigit(c);
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private static boolean isBlank(char c) {
        return c == ' ' || c == '\t' || c == '\f' || c == 0x0B;
    }

    private Token token(TokenKind kind, int start, String spelling) {
        catchUp(start);
        Token token = new Token(kind, spelling, origin, line, start - lineStart + 1, flags, null);
        flags = 0;
        if (observer != null) {
            observer.scanned(token, skipping);
        }
        return token;
    }

    private void newLineAt(int offset) {
        catchUp(offset - 1);
        countLine();
        lineStart = offset;
    }

    /** After {@code #line}, the count may start at the largest number. */
    private void countLine() {
        if (line < Integer.MAX_VALUE) {
            line++;
        }
    }

    /** Counts the continued lines that begin at or before the offset. */
    private void catchUp(int offset) {
        while (nextJoin < joins.length && joins[nextJoin] <= offset) {
            countLine();
            lineStart = joins[nextJoin++];
        }
    }
}
