package dev.tercet.preprocessor;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;

/** Carries out the pragmas that concern the preprocessor, and wraps the others for the parser. */
final class Pragmas {
    private final MacroTable macros;
    private final Includes includes;
    /** What {@code #pragma macro} and {@code nomacro} have said, the latest first. */
    private final Deque<Boolean> expansion = new ArrayDeque<>();

    Pragmas(MacroTable macros, Includes includes) {
        this.macros = macros;
        this.includes = includes;
    }

    boolean expandsMacros() {
        return expansion.isEmpty() || expansion.element();
    }

    /** Gives the tokens that take the pragma's place. */
    List<Token> handle(Token place, List<Token> words) {
        DirectiveLine line = new DirectiveLine(place, words);
        if (line.accept("once")) {
            includes.markOnlyOnce();
        } else if (line.accept("push_macro")) {
            macros.push(macroName(line));
        } else if (line.accept("pop_macro")) {
            macros.pop(macroName(line));
        } else {
            // It stays in the text, which may be preprocessed again.
            if (line.accept("macro") || line.accept("nomacro")) {
                switchMacros(words.get(0).is("macro"), line);
            }
            return wrap(place, words);
        }
        return List.of();
    }

    private void switchMacros(boolean on, DirectiveLine line) {
        line.accept("(");
        switch (line.next().text().toLowerCase(Locale.ROOT)) {
            case "restore" -> expansion.poll();
            case "default" -> expansion.push(true);
            case "off" -> expansion.push(!on);
            default -> expansion.push(on);
        }
    }

    private static String macroName(DirectiveLine line) {
        line.expect("(");
        Token name = line.next();
        if (name.kind() != TokenKind.STRING) {
            throw DirectiveLine.expected("a macro name in quotes", name);
        }
        line.expect(")");
        return Literals.content(name);
    }

    private static List<Token> wrap(Token place, List<Token> words) {
        List<Token> tokens = new ArrayList<>();
        tokens.add(place.replacedBy(TokenKind.PRAGMA, "#pragma"));
        words.forEach(word -> tokens.add(word.withFlags(word.flags() | Token.NEVER_EXPAND)));
        tokens.add(tokens.get(tokens.size() - 1).replacedBy(TokenKind.PRAGMA_END, ""));
        return tokens;
    }
}
