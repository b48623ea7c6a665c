package dev.tercet.preprocessor;

import static dev.tercet.preprocessor.PreprocessorMessages.BAD_PASTE;

import dev.tercet.base.diag.Abort;
import dev.tercet.base.diag.CommonMessages;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Makes the replacement for one use of a macro: arguments put in, and {@code #} and {@code ##} carried out. */
final class Substitution {
    private static final int MAX_TOKEN_LENGTH = 1 << 24;

    private final Workspace workspace;
    private final Expander expander;
    private final Macro macro;
    private final Token.Expansion expansion;
    private final List<List<Token>> arguments;
    private final Map<Integer, List<Token>> expandedArguments = new HashMap<>();
    private final List<Token> result = new ArrayList<>();
    /** Whether the left side of a coming {@code ##} is empty. */
    private boolean placemarker;
    /** The space before an argument that turned out empty passes to the next token. */
    private boolean spacePending;

    /** An omitted variable argument is missing from {@code arguments}. */
    Substitution(Workspace workspace, Expander expander, Macro macro, Token name, List<List<Token>> arguments) {
        this.workspace = workspace;
        this.expander = expander;
        this.macro = macro;
        this.expansion = new Token.Expansion(name, name.site());
        this.arguments = arguments;
    }

    List<Token> result() {
        List<Token> body = macro.body;
        int at = 0;
        while (at < body.size()) {
            boolean pasted = body.get(at).is("##");
            while (body.get(at).is("##")) {
                at++;
            }
            Token first = body.get(at);
            boolean stringified = macro.functionLike && first.is("#");
            int end = at + (stringified ? 2 : 1);
            boolean raw = pasted || (end < body.size() && body.get(end).is("##"));
            List<Token> operand = stringified ? List.of(stringify(at)) : operand(at, raw);
            if (!pasted) {
                append(operand, first.hasSpaceBefore() && at > 0);
            } else if (isCommaBeforeVariadic(at)) {
                appendVariadic(operand);
            } else {
                paste(operand);
            }
            Expander.checkSize(result.size(), expansion.name());
            at = end;
        }
        return result;
    }

    private List<Token> operand(int at, boolean raw) {
        int parameter = macro.parameterAt[at];
        if (parameter < 0) {
            return List.of(fromBody(at));
        }
        return raw
                ? argument(parameter)
                : expandedArguments.computeIfAbsent(parameter, index -> expander.expandAll(argument(index)));
    }

    private List<Token> argument(int index) {
        return index < arguments.size() ? arguments.get(index) : List.of();
    }

    private Token fromBody(int at) {
        Token token = macro.body.get(at);
        return new Token(
                token.kind(), token.text(), token.origin(), token.line(), token.column(), token.flags(), expansion);
    }

    private Token stringify(int at) {
        List<Token> escaped = new ArrayList<>();
        for (Token token : argument(macro.parameterAt[at + 1])) {
            boolean literal = token.kind() == TokenKind.STRING || token.kind() == TokenKind.CHARACTER;
            escaped.add(literal ? token.replacedBy(token.kind(), Literals.escape(token.text())) : token);
        }
        checkLength(escaped);
        return fromBody(at).replacedBy(TokenKind.STRING, '"' + Literals.spell(escaped) + '"');
    }

    private void checkLength(List<Token> parts) {
        long length = 0;
        for (Token part : parts) {
            length += part.text().length();
        }
        if (length > MAX_TOKEN_LENGTH) {
            throw new Abort(
                    CommonMessages.LIMIT.at(expansion.name().position(), MAX_TOKEN_LENGTH, "characters in a token"));
        }
    }

    private void append(List<Token> tokens, boolean spaceBefore) {
        placemarker = tokens.isEmpty();
        spacePending |= spaceBefore;
        if (!placemarker) {
            Token first = tokens.get(0);
            result.add(first.withFlags((first.flags() & Token.NEVER_EXPAND) | (spacePending ? Token.SPACE_BEFORE : 0)));
            result.addAll(tokens.subList(1, tokens.size()));
            spacePending = false;
        }
    }

    private void paste(List<Token> right) {
        if (placemarker || result.get(result.size() - 1).kind() == TokenKind.PRAGMA_END) {
            append(right, false);
            return;
        }
        if (right.isEmpty()) {
            return;
        }
        Token left = result.get(result.size() - 1);
        checkLength(List.of(left, right.get(0)));
        List<Token> joined = workspace.tokenize(left.text() + right.get(0).text(), left);
        if (joined.size() == 1 && joined.get(0).kind() != TokenKind.OTHER) {
            Token token = joined.get(0);
            Token.Expansion from = left.expansion() == null ? expansion : left.expansion();
            int flags = left.flags() & Token.SPACE_BEFORE;
            result.set(
                    result.size() - 1,
                    new Token(token.kind(), token.text(), left.origin(), left.line(), left.column(), flags, from));
            result.addAll(right.subList(1, right.size()));
            return;
        }
        // Older compilers let a paste such as a##.##b pass, and headers rely on it.
        if (!workspace.hasExtensions()) {
            workspace.report(expansion
                    .name()
                    .diagnose(BAD_PASTE, left.text(), right.get(0).text()));
        }
        append(right, false);
    }

    private boolean isCommaBeforeVariadic(int at) {
        return workspace.hasExtensions()
                && macro.variadic
                && macro.parameterAt[at] == macro.parameters.size() - 1
                && macro.body.get(at - 2).is(",");
    }

    /** {@code , ##__VA_ARGS__}: the comma goes if the variable arguments were left out. */
    private void appendVariadic(List<Token> tokens) {
        if (tokens.isEmpty() && (arguments.size() < macro.parameters.size() || macro.parameters.size() == 1)) {
            result.remove(result.size() - 1);
        }
        append(tokens, !tokens.isEmpty() && tokens.get(0).hasSpaceBefore());
    }
}
