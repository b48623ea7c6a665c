package dev.tercet.preprocessor;

import dev.tercet.base.diag.Diagnostic;
import dev.tercet.base.diag.Message;
import dev.tercet.base.diag.Position;
import org.jspecify.annotations.Nullable;

/**
 * A preprocessing token.
 *
 * @param text byte text, after line splicing; that of an identifier or a punctuator is interned
 * @param origin the file in which it is spelt, with {@code line} and {@code column}
 * @param expansion the innermost macro use that produced it; null for source text and for macro arguments from there
 */
public record Token(
        TokenKind kind,
        String text,
        Origin origin,
        int line,
        int column,
        int flags,
        @Nullable Expansion expansion) {

    static final int SPACE_BEFORE = 1;
    static final int STARTS_LINE = 2;
    /** Names a macro that was being expanded when the token was met, so it is never replaced (C99 6.10.3.4). */
    static final int NEVER_EXPAND = 4;

    private static final int MAX_BACKTRACE = 6;

    /** One reading of a file, under the name that {@code #line} may have given it. */
    public record Origin(
            String name, boolean system, @Nullable Token includedAt) {}

    /** One use of a macro; {@code name} is the macro's name at the place of use, and {@code site} is that name's. */
    public record Expansion(Token name, Token site) {}

    /** Whether this is the given punctuator or identifier. */
    public boolean is(String spelling) {
        return (kind == TokenKind.PUNCTUATOR || kind == TokenKind.IDENTIFIER) && text.equals(spelling);
    }

    public boolean hasSpaceBefore() {
        return (flags & SPACE_BEFORE) != 0;
    }

    public boolean startsLine() {
        return (flags & STARTS_LINE) != 0;
    }

    /** The token that the user sees in the source: this one, or the name of the outermost macro that produced it. */
    public Token site() {
        return expansion == null ? this : expansion.site();
    }

    /** Where the {@link #site} is. */
    public Position position() {
        return site().spelling();
    }

    /** Where the token's characters are, which may be in a macro's definition. */
    public Position spelling() {
        return new Position(origin.name(), line, column, text.length());
    }

    /** The message at this token, with notes that lead through the macros and the include files behind it. */
    public Diagnostic diagnose(Message message, Object... arguments) {
        Diagnostic diagnostic = message.at(position(), arguments);
        Token inner = this;
        for (int depth = 0; inner.expansion != null && depth < MAX_BACKTRACE; depth++) {
            Token name = inner.expansion.name();
            diagnostic = diagnostic.withNote(PreprocessorMessages.IN_MACRO.at(inner.spelling(), name.text));
            inner = name;
        }
        Token include = site().origin.includedAt();
        for (int depth = 0; include != null && depth < MAX_BACKTRACE; depth++) {
            diagnostic = diagnostic.withNote(PreprocessorMessages.INCLUDED_FROM.at(include.position()));
            include = include.origin.includedAt();
        }
        return diagnostic;
    }

    Token withFlags(int changed) {
        return changed == flags ? this : new Token(kind, text, origin, line, column, changed, expansion);
    }

    /** Another token at this one's place. */
    public Token replacedBy(TokenKind otherKind, String otherText) {
        return new Token(otherKind, otherText, origin, line, column, flags & ~NEVER_EXPAND, expansion);
    }

    @Override
    public String toString() {
        return text;
    }
}
