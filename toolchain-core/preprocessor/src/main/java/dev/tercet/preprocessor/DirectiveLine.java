package dev.tercet.preprocessor;

import dev.tercet.base.diag.Abort;
import dev.tercet.base.diag.Diagnostics;
import dev.tercet.base.source.SourceText;
import java.util.List;

/** The tokens of a directive after its name. Past the last comes an {@code END} token just behind it. */
final class DirectiveLine {
    private final Token name;
    private final List<Token> tokens;
    private final Token end;
    private int at;

    DirectiveLine(Token name, List<Token> tokens) {
        this.name = name;
        this.tokens = tokens;
        Token last = (tokens.isEmpty() ? name : tokens.get(tokens.size() - 1)).site();
        end = new Token(
                TokenKind.END,
                "",
                last.origin(),
                last.line(),
                last.column() + last.text().length(),
                0,
                null);
    }

    /** The error for a token that is not what the grammar wants. */
    static Abort expected(String wanted, Token found) {
        String place = found.kind() == TokenKind.END
                ? "before the end of the line"
                : "but found '" + SourceText.toUnicode(found.text()) + "'";
        return new Abort(found.diagnose(PreprocessorMessages.EXPECTED, wanted, place));
    }

    boolean atEnd() {
        return at >= tokens.size();
    }

    Token peek() {
        return atEnd() ? end : tokens.get(at);
    }

    Token next() {
        return atEnd() ? end : tokens.get(at++);
    }

    boolean accept(String spelling) {
        boolean found = peek().is(spelling);
        at += found ? 1 : 0;
        return found;
    }

    void expect(String spelling) {
        if (!accept(spelling)) {
            throw expected("'" + spelling + "'", peek());
        }
    }

    Token expectIdentifier(String wanted) {
        if (peek().kind() != TokenKind.IDENTIFIER) {
            throw expected(wanted, peek());
        }
        return next();
    }

    /** Warns if the directive has not used all its tokens. */
    void checkEnd(Diagnostics diagnostics) {
        if (!atEnd()) {
            diagnostics.report(peek().diagnose(PreprocessorMessages.EXTRA_TOKENS, name.text()));
        }
    }

    List<Token> rest() {
        List<Token> rest = List.copyOf(tokens.subList(at, tokens.size()));
        at = tokens.size();
        return rest;
    }
}
