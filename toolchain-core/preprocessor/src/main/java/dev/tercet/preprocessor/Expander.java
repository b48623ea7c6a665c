package dev.tercet.preprocessor;

import static dev.tercet.preprocessor.PreprocessorMessages.ARGUMENT_COUNT;
import static dev.tercet.preprocessor.PreprocessorMessages.EXPANSION_TOO_LARGE;
import static dev.tercet.preprocessor.PreprocessorMessages.PREVIOUS_DEFINITION;
import static dev.tercet.preprocessor.PreprocessorMessages.UNCLOSED_ARGUMENTS;
import static dev.tercet.preprocessor.PreprocessorMessages.VARIADIC_MISSING;

import dev.tercet.base.diag.Abort;
import dev.tercet.base.diag.CommonMessages;
import dev.tercet.base.diag.Diagnostic;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Replaces macros in a stream of tokens (C99 6.10.3). Replacements wait on a stack and are rescanned as they are read;
 * a macro is active until its replacement is used up, and its name, if met meanwhile, is marked never to expand.
 */
final class Expander {
    private static final int MAX_TOKENS_PER_USE = 4_000_000;
    private static final int MAX_ARGUMENT_DEPTH = 1000;
    private static final int LAYOUT = Token.SPACE_BEFORE | Token.STARTS_LINE;

    private record Frame(Iterator<Token> tokens, @Nullable Macro macro) {}

    private final Workspace workspace;
    private final Supplier<Token> source;
    private final Expander outermost;
    private final Deque<Frame> frames = new ArrayDeque<>();
    private @Nullable Token lookahead;
    private int tokensProduced;
    private int argumentDepth;

    Expander(Workspace workspace, Supplier<Token> source) {
        this(workspace, source, null);
    }

    private Expander(Workspace workspace, Supplier<Token> source, @Nullable Expander outermost) {
        this.workspace = workspace;
        this.source = source;
        this.outermost = outermost == null ? this : outermost;
    }

    /** The next token that is no macro. It takes the place in the layout of any macros before it. */
    Token next() {
        int layout = 0;
        while (true) {
            Token token = nextUnexpanded();
            layout |= token.flags() & LAYOUT;
            Macro macro = expandable(token);
            if (macro == null || !replace(token, macro)) {
                return token.withFlags(token.flags() | layout);
            }
        }
    }

    Token nextUnexpanded() {
        Token token = read();
        Macro macro = expandable(token);
        return macro != null && macro.active ? token.withFlags(token.flags() | Token.NEVER_EXPAND) : token;
    }

    /** The tokens with their macros replaced, as if nothing followed them. */
    List<Token> expandAll(List<Token> tokens) {
        if (tokens.isEmpty()) {
            return tokens;
        }
        DirectiveLine line = new DirectiveLine(tokens.get(0), tokens);
        Expander inner = new Expander(workspace, line::next, outermost);
        inner.argumentDepth = argumentDepth + 1;
        if (inner.argumentDepth > MAX_ARGUMENT_DEPTH) {
            throw new Abort(
                    CommonMessages.LIMIT.at(tokens.get(0).position(), MAX_ARGUMENT_DEPTH, "nested macro arguments"));
        }
        List<Token> expanded = new ArrayList<>(tokens.size());
        for (Token token = inner.next(); token.kind() != TokenKind.END; token = inner.next()) {
            expanded.add(token);
        }
        return expanded;
    }

    /** Makes these the next tokens. */
    void insert(List<Token> tokens) {
        frames.push(new Frame(tokens.iterator(), null));
    }

    /** Lets go of the replacements that an error left unread, so that their macros work again. */
    void abandon() {
        while (!frames.isEmpty()) {
            leaveFrame();
        }
    }

    private Token read() {
        Token held = lookahead;
        if (held != null) {
            lookahead = null;
            return held;
        }
        while (!frames.isEmpty()) {
            Iterator<Token> tokens = frames.element().tokens();
            if (tokens.hasNext()) {
                return tokens.next();
            }
            leaveFrame();
        }
        tokensProduced = 0;
        return source.get();
    }

    private void leaveFrame() {
        Macro macro = frames.pop().macro();
        if (macro != null) {
            macro.active = false;
        }
    }

    private @Nullable Macro expandable(Token token) {
        return token.kind() == TokenKind.IDENTIFIER && (token.flags() & Token.NEVER_EXPAND) == 0
                ? workspace.macros.find(token.text())
                : null;
    }

    /** Gives false if the name is to stay as it is. */
    private boolean replace(Token name, Macro macro) {
        if (macro.computed != null) {
            insert(List.of(macro.computed.apply(name)));
            return true;
        }
        List<List<Token>> arguments = List.of();
        if (macro.functionLike) {
            Token following = nextUnexpanded();
            if (!following.is("(")) {
                lookahead = following;
                return false;
            }
            arguments = readArguments(name, macro);
            if (arguments == null) {
                return false;
            }
            if (workspace.observer != null) {
                workspace.observer.macroCalled(name, macro.parameters.size(), arguments);
            }
        }
        if (workspace.observer != null && macro.name.origin().system()) {
            workspace.observer.libraryMacroUsed(name, macro.name);
        }
        if (outermost != this) {
            // The arguments of a call within an argument are a copy, which is held until the outer call ends.
            for (List<Token> argument : arguments) {
                count(argument.size(), name);
            }
        }
        List<Token> replacement = new Substitution(workspace, this, macro, name, arguments).result();
        count(replacement.size() + 1, name);
        macro.active = true;
        frames.push(new Frame(replacement.iterator(), macro));
        return true;
    }

    private void count(int tokens, Token name) {
        outermost.tokensProduced += tokens;
        checkSize(outermost.tokensProduced, name);
    }

    static void checkSize(int tokens, Token name) {
        if (tokens > MAX_TOKENS_PER_USE) {
            throw tooLarge(name);
        }
    }

    private static Abort tooLarge(Token name) {
        return new Abort(EXPANSION_TOO_LARGE.at(name.position(), name.site().text(), MAX_TOKENS_PER_USE));
    }

    /** Reads up to the closing parenthesis. Gives null after an error. */
    private @Nullable List<List<Token>> readArguments(Token name, Macro macro) {
        List<List<Token>> arguments = new ArrayList<>();
        List<Token> argument = new ArrayList<>();
        arguments.add(argument);
        int depth = 0;
        for (Token token = nextUnexpanded(); depth > 0 || !token.is(")"); token = nextUnexpanded()) {
            if (token.kind() == TokenKind.END) {
                workspace.report(name.diagnose(UNCLOSED_ARGUMENTS, name.text()));
                lookahead = token;
                return null;
            } else if (token.kind() == TokenKind.PRAGMA) {
                copyPragma(token, argument);
                continue;
            }
            depth += token.is("(") ? 1 : token.is(")") ? -1 : 0;
            boolean inVariadic = macro.variadic && arguments.size() == macro.parameters.size();
            if (depth == 0 && token.is(",") && !inVariadic) {
                argument = new ArrayList<>();
                arguments.add(argument);
            } else if (token.kind() != TokenKind.COMMENT) {
                argument.add(token.withFlags(token.flags() & ~Token.STARTS_LINE));
            }
        }
        return matchCount(name, macro, arguments) ? arguments : null;
    }

    /** A pragma among the arguments stays whole, whatever commas and parentheses it has. */
    private void copyPragma(Token start, List<Token> argument) {
        Token token = start;
        for (; token.kind() != TokenKind.PRAGMA_END; token = read()) {
            argument.add(token);
        }
        argument.add(token);
    }

    private boolean matchCount(Token name, Macro macro, List<List<Token>> arguments) {
        int wanted = macro.parameters.size();
        if (arguments.size() == wanted
                || (wanted == 0 && arguments.size() == 1 && arguments.get(0).isEmpty())) {
            return true;
        }
        if (macro.variadic && arguments.size() == wanted - 1) {
            if (!workspace.hasExtensions()) {
                workspace.report(name.diagnose(VARIADIC_MISSING, name.text()));
            }
            return true;
        }
        Diagnostic wrongCount = name.diagnose(ARGUMENT_COUNT, name.text(), wanted, arguments.size());
        workspace.report(wrongCount.withNote(PREVIOUS_DEFINITION.at(macro.name.position(), name.text())));
        return false;
    }
}
