package dev.tercet.preprocessor;

import dev.tercet.base.diag.Abort;
import dev.tercet.base.source.SourceFile;
import dev.tercet.base.tool.ToolContext;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns a source file into tokens, one at a time. Errors are reported to the context and passed over; a fatal one,
 * such as a missing include file, is thrown as {@link Abort}.
 */
public final class Preprocessor {
    private final Workspace workspace;
    private final Includes includes;
    private final Conditionals conditionals;
    private final Pragmas pragmas;
    private final Expander expander;

    public Preprocessor(SourceFile source, PreprocessorSettings settings, ToolContext context) {
        this(source, settings, context, null);
    }

    public Preprocessor(
            SourceFile source, PreprocessorSettings settings, ToolContext context, @Nullable TextObserver observer) {
        workspace = new Workspace(settings, context, observer);
        includes = new Includes(workspace, source);
        conditionals = new Conditionals(workspace, includes);
        pragmas = new Pragmas(workspace.macros, includes);
        expander = new Expander(workspace, new SourceReader(workspace, includes, conditionals, pragmas)::next);
    }

    /** The next token; after the last, always one of kind {@code END}. */
    public Token next() {
        Token token = nextOfText();
        // Among the words of a pragma it is no operator.
        while (token.is("_Pragma") && (token.flags() & Token.NEVER_EXPAND) == 0) {
            pragmaOperator(token);
            token = nextOfText();
        }
        return token;
    }

    /** A pragma's arguments with their macros replaced, unless {@code #pragma nomacro} is in force. */
    public List<Token> expand(List<Token> tokens) {
        if (!pragmas.expandsMacros()) {
            return tokens;
        }
        return expander.expandAll(tokens.stream()
                .map(token -> token.withFlags(token.flags() & ~Token.NEVER_EXPAND))
                .toList());
    }

    /** The names of the files included so far, each once, in order. */
    public List<String> includedFiles() {
        return includes.includedFiles();
    }

    /** The branches passed over so far. */
    public List<SkippedLines> skippedLines() {
        return conditionals.skipped();
    }

    private Token nextOfText() {
        return pragmas.expandsMacros() ? expander.next() : expander.nextUnexpanded();
    }

    /** _Pragma "(" string ")" */
    private void pragmaOperator(Token operator) {
        Token wrong = nextOfText();
        if (wrong.is("(")) {
            Token literal = nextOfText();
            wrong = literal.kind() == TokenKind.STRING ? nextOfText() : literal;
            if (literal.kind() == TokenKind.STRING && wrong.is(")")) {
                String text = Literals.destringize(literal);
                if (workspace.observer != null && !operator.site().origin().system()) {
                    workspace.observer.pragmaOperator(operator, text);
                }
                expander.insert(pragmas.handle(operator, workspace.tokenize(text, operator)));
                return;
            }
        }
        workspace.report(
                DirectiveLine.expected("(\"text\") after _Pragma", wrong).diagnostic());
    }
}
