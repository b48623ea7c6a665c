package dev.tercet.cfront.parse;

import static dev.tercet.cfront.diag.SyntaxErrors.MISSING_SEMICOLON;
import static dev.tercet.cfront.diag.SyntaxErrors.STRAY_CHARACTER;
import static dev.tercet.cfront.diag.SyntaxErrors.SYNTAX;
import static dev.tercet.cfront.diag.SyntaxErrors.UNCLOSED_LITERAL;

import dev.tercet.base.diag.Limits;
import dev.tercet.base.diag.Message;
import dev.tercet.base.source.SourceText;
import dev.tercet.cfront.check.Checker;
import dev.tercet.cfront.check.Observer;
import dev.tercet.preprocessor.Preprocessor;
import dev.tercet.preprocessor.Token;
import dev.tercet.preprocessor.TokenKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The parser's view of the tokens: look-ahead, keywords, pragmas at their place, and skipping after an error. */
final class Cursor {
    /** {@code word} is the text of a punctuator or the usual spelling of a keyword, and otherwise empty. */
    private record Item(Token token, String word, List<Runnable> pragmasBefore) {}

    private static final int MAX_BRACKETS = 10_000;
    /** Generated code chains case labels, else-ifs and operands by the thousand, and each is a level of the tree. */
    private static final int MAX_TREE_DEPTH = 100_000;

    private final Preprocessor source;
    private final Checker checker;
    private final PragmaParser pragmas;
    private final Map<String, String> keywords;
    private final List<Item> ahead = new ArrayList<>();
    private Item current;
    private Token previous;
    private @Nullable Token lastError;
    private int braceDepth;
    private int parenthesisDepth;
    private int bracketDepth;
    private int treeDepth;
    private boolean afterExtension;

    Cursor(Preprocessor source, Checker checker, PragmaParser pragmas) {
        this.source = source;
        this.checker = checker;
        this.pragmas = pragmas;
        keywords = Keywords.of(checker.dialect);
        current = read();
        previous = current.token();
    }

    Token token() {
        return current.token();
    }

    String word() {
        return current.word();
    }

    Token peek(int distance) {
        return item(distance).token();
    }

    String wordAt(int distance) {
        return item(distance).word();
    }

    boolean at(String word) {
        return current.word().equals(word);
    }

    boolean at(TokenKind kind) {
        return current.token().kind() == kind;
    }

    boolean atIdentifier() {
        return isIdentifier(0);
    }

    boolean isIdentifier(int distance) {
        Item item = item(distance);
        return item.token().kind() == TokenKind.IDENTIFIER && item.word().isEmpty();
    }

    /** Lets the pragmas before the current token take effect. Look-ahead must not apply them early. */
    void applyPragmas() {
        if (!current.pragmasBefore().isEmpty()) {
            current.pragmasBefore().forEach(Runnable::run);
            current = new Item(current.token(), current.word(), List.of());
        }
    }

    Token next() {
        applyPragmas();
        previous = current.token();
        List<String> disabled = checker.pragmas.current().disabledWarnings();
        if (!disabled.isEmpty()) {
            checker.reporter.disableAt(previous, disabled);
        }
        if (current.word().length() == 1) {
            char bracket = current.word().charAt(0);
            braceDepth += bracket == '{' ? 1 : bracket == '}' ? -1 : 0;
            parenthesisDepth += bracket == '(' ? 1 : bracket == ')' ? -1 : 0;
            bracketDepth += bracket == '[' ? 1 : bracket == ']' ? -1 : 0;
            check(braceDepth + parenthesisDepth + bracketDepth, MAX_BRACKETS, "nested brackets");
        }
        current = ahead.isEmpty() ? read() : ahead.remove(0);
        return previous;
    }

    /** Notes one more level of the tree. It counts until the innermost {@link #subtree} ends. */
    void deepen() {
        check(++treeDepth, MAX_TREE_DEPTH, "operands or statements within one another");
    }

    <T> T subtree(Supplier<T> part) {
        int outer = treeDepth;
        try {
            deepen();
            return part.get();
        } finally {
            treeDepth = outer;
        }
    }

    private void check(int depth, int limit, String what) {
        if (depth > limit) {
            Limits.check(depth, limit, what, previous.position());
        }
    }

    boolean accept(String word) {
        boolean found = at(word);
        if (found) {
            next();
        }
        return found;
    }

    Token expect(String word) {
        if (!at(word)) {
            throw expected("'" + word + "'");
        }
        return next();
    }

    Token expectIdentifier() {
        if (!atIdentifier()) {
            throw expected("a name");
        }
        return next();
    }

    /** One or more neighbouring string literals. */
    List<Token> expectStrings() {
        if (!at(TokenKind.STRING)) {
            throw expected("a string");
        }
        List<Token> pieces = new ArrayList<>();
        while (at(TokenKind.STRING)) {
            pieces.add(next());
        }
        return pieces;
    }

    /** A semicolon that is missing at the end of a line or a block is reported there, and then taken as read. */
    void expectSemicolon() {
        if (accept(";")) {
            return;
        } else if (!token().startsLine() && !at("}") && !Keywords.STATEMENTS.contains(word())) {
            throw expected("';'");
        }
        reportOnce(previous, MISSING_SEMICOLON, shown(previous));
    }

    SyntaxError expected(String what) {
        if (at(TokenKind.OTHER)) {
            boolean quote = token().text().matches("(L|u8?|U)?[\"'].*");
            return error(token(), quote ? UNCLOSED_LITERAL : STRAY_CHARACTER, shown(token()));
        }
        boolean end = at(TokenKind.END);
        return error(end ? previous : token(), SYNTAX, what, end ? "the end of the file" : shown(token()));
    }

    SyntaxError error(Token at, Message message, Object... arguments) {
        reportOnce(at, message, arguments);
        return new SyntaxError();
    }

    /** A second complaint with no token read in between would be about the same mistake. */
    private void reportOnce(Token at, Message message, Object... arguments) {
        if (!token().equals(lastError) && !(at(TokenKind.END) && lastError != null)) {
            checker.report(at, message, arguments);
        }
        lastError = token();
    }

    private static String shown(Token token) {
        String text = SourceText.toUnicode(token.text());
        return "'" + (text.length() > 32 ? text.substring(0, 32) + "..." : text) + "'";
    }

    int braceDepth() {
        return braceDepth;
    }

    int parenthesisDepth() {
        return parenthesisDepth;
    }

    /** Skips the rest of a statement or declaration that began at this depth of braces. */
    void skipConstruct(int depth) {
        while (!at(TokenKind.END) && !(at("}") && braceDepth == depth && depth > 0)) {
            Token skipped = next();
            braceDepth = Math.max(braceDepth, 0);
            boolean blockEnded = skipped.is("}") && token().startsLine() && !at(";");
            // An unclosed literal has swallowed the rest of its line, with the semicolon.
            boolean ended = skipped.is(";")
                    || blockEnded
                    || (skipped.kind() == TokenKind.OTHER && skipped.text().contains(";"));
            if (braceDepth <= depth && ended && !at("else")) {
                return;
            }
        }
    }

    /** Skips to just after the parenthesis that returns to this depth, or to the brace that shows it is missing. */
    void skipParentheses(int depth, boolean semicolonsInside) {
        while (parenthesisDepth > depth) {
            if (at(TokenKind.END) || at("}") || (at(";") && !semicolonsInside)) {
                throw new SyntaxError();
            } else if (at("{")) {
                parenthesisDepth = depth;
                return;
            }
            next();
        }
    }

    private Item item(int distance) {
        while (ahead.size() < distance) {
            ahead.add(read());
        }
        return distance == 0 ? current : ahead.get(distance - 1);
    }

    private Item read() {
        List<Runnable> before = List.of();
        Token token = source.next();
        // A second __extension__ says nothing new, and would only deepen the look-ahead and the recursion.
        for (;
                token.kind() == TokenKind.PRAGMA || (afterExtension && token.is("__extension__"));
                token = source.next()) {
            if (token.kind() == TokenKind.PRAGMA) {
                before = before.isEmpty() ? new ArrayList<>() : before;
                before.add(pragmas.read());
            }
        }
        afterExtension = token.is("__extension__");
        String word = switch (token.kind()) {
            case PUNCTUATOR -> token.text();
            case IDENTIFIER -> keywords.getOrDefault(token.text(), "");
            default -> "";
        };
        Observer observer = checker.observer();
        if (observer != null && token.kind() != TokenKind.PUNCTUATOR) {
            observer.word(token, word);
        }
        return new Item(token, word, before);
    }
}
