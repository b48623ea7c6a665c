package dev.tercet.preprocessor;

import static dev.tercet.preprocessor.PreprocessorMessages.AFTER_ELSE;
import static dev.tercet.preprocessor.PreprocessorMessages.STRAY_CONDITIONAL;
import static dev.tercet.preprocessor.PreprocessorMessages.UNCLOSED_CONDITIONAL;

import dev.tercet.base.diag.Abort;
import dev.tercet.preprocessor.OpenFile.Conditional;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Carries out {@code #if} and its relatives, and passes over the branches that are not taken. */
final class Conditionals {
    private final Workspace workspace;
    private final Includes includes;
    private final List<SkippedLines> skipped = new ArrayList<>();

    Conditionals(Workspace workspace, Includes includes) {
        this.workspace = workspace;
        this.includes = includes;
    }

    static boolean isConditional(Token directive) {
        return opens(directive) || continues(directive);
    }

    List<SkippedLines> skipped() {
        return List.copyOf(skipped);
    }

    /** Acts on a conditional directive in text that is being read, and returns when such text follows again. */
    void handle(Token directive) {
        Token next = directive;
        while (next != null && !entersLiveText(next)) {
            Lexer lexer = includes.current().lexer;
            lexer.setSkipping(true);
            next = skipBranch(next);
            lexer.setSkipping(false);
        }
    }

    void checkAllClosed() {
        OpenFile file = includes.current();
        while (!file.conditionals.isEmpty()) {
            Token start = file.conditionals.removeLast().start;
            workspace.report(start.diagnose(UNCLOSED_CONDITIONAL, start.text()));
        }
    }

    private static boolean opens(Token directive) {
        return directive.is("if") || directive.is("ifdef") || directive.is("ifndef");
    }

    private static boolean continues(Token directive) {
        return directive.is("elif") || directive.is("else") || directive.is("endif");
    }

    private boolean entersLiveText(Token directive) {
        OpenFile file = includes.current();
        DirectiveLine line = new DirectiveLine(directive, file.lexer.restOfLine());
        if (opens(directive)) {
            file.conditionals.push(new Conditional(directive));
        }
        Conditional conditional = file.conditionals.peek();
        if (conditional == null) {
            workspace.report(directive.diagnose(STRAY_CONDITIONAL, directive.text()));
            return true;
        }
        if (directive.is("endif")) {
            file.conditionals.pop();
            line.checkEnd(workspace);
            return true;
        }
        if (conditional.elseSeen) {
            workspace.report(directive.diagnose(AFTER_ELSE, directive.text()));
        }
        if (!opens(directive)) {
            file.noteElse();
        }
        conditional.elseSeen |= directive.is("else");
        boolean taken = !conditional.branchTaken && test(directive, line);
        conditional.branchTaken |= taken;
        return taken;
    }

    private boolean test(Token directive, DirectiveLine line) {
        try {
            if (directive.is("if") || directive.is("elif")) {
                return Condition.holds(line, workspace, includes);
            }
            boolean taken = true;
            if (!directive.is("else")) {
                Token name = line.expectIdentifier("a macro name");
                taken = Condition.isDefined(name, workspace) == directive.is("ifdef");
                if (directive.is("ifndef")) {
                    includes.current().noteIfndef(name.text());
                }
            }
            line.checkEnd(workspace);
            return taken;
        } catch (Abort abort) {
            workspace.recoverFrom(abort);
            return false;
        }
    }

    /** Gives the directive that ends the branch, or null at the end of the file. */
    private @Nullable Token skipBranch(Token start) {
        Lexer lexer = includes.current().lexer;
        int depth = 0;
        for (Token token = lexer.next(false); token.kind() != TokenKind.END; token = lexer.next(false)) {
            Token directive = token.startsLine() && token.is("#") ? lexer.nextOnLine(false) : null;
            if (directive == null) {
                continue;
            }
            if (depth == 0 && continues(directive)) {
                if (directive.line() > start.line() + 1) {
                    skipped.add(new SkippedLines(start.origin().name(), start.line() + 1, directive.line() - 1));
                }
                return directive;
            }
            depth += opens(directive) ? 1 : directive.is("endif") ? -1 : 0;
        }
        return null;
    }
}
