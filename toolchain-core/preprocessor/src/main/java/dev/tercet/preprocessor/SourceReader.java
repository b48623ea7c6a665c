package dev.tercet.preprocessor;

import static dev.tercet.preprocessor.PreprocessorMessages.UNKNOWN_DIRECTIVE;
import static dev.tercet.preprocessor.PreprocessorMessages.USER_ERROR;
import static dev.tercet.preprocessor.PreprocessorMessages.USER_WARNING;

import dev.tercet.base.diag.Abort;
import dev.tercet.base.diag.Message;
import dev.tercet.base.diag.Suggestions;
import dev.tercet.base.source.SourceText;
import dev.tercet.preprocessor.PreprocessorSettings.Feature;
import dev.tercet.preprocessor.Token.Origin;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Gives the tokens of the source and its include files with the directives carried out, but macros unexpanded. */
final class SourceReader {
    private static final List<String> DIRECTIVES = List.of(
            "define", "undef", "include", "if", "ifdef", "ifndef", "elif", "else", "endif", "line", "error", "pragma");

    private final Workspace workspace;
    private final Includes includes;
    private final Conditionals conditionals;
    private final Pragmas pragmas;
    private final boolean keepComments;
    private final Deque<String> preIncludes;
    private final Deque<Token> waiting = new ArrayDeque<>();

    SourceReader(Workspace workspace, Includes includes, Conditionals conditionals, Pragmas pragmas) {
        this.workspace = workspace;
        this.includes = includes;
        this.conditionals = conditionals;
        this.pragmas = pragmas;
        this.keepComments = workspace.settings.has(Feature.KEEP_COMMENTS);
        this.preIncludes = new ArrayDeque<>(workspace.settings.preIncludes());
        workspace.settings.macros().forEach(this::applyEdit);
    }

    Token next() {
        while (waiting.isEmpty()) {
            if (!preIncludes.isEmpty() && includes.inMainFile()) {
                includes.enterPreInclude(preIncludes.remove());
                continue;
            }
            OpenFile file = includes.current();
            Token token = file.lexer.next(keepComments);
            if (token.kind() == TokenKind.END) {
                conditionals.checkAllClosed();
                if (includes.inMainFile()) {
                    return token;
                }
                includes.leave();
                continue;
            }
            file.noteItem();
            if (!token.startsLine() || !token.is("#")) {
                return token;
            }
            recovering(() -> directive(token, file.lexer));
        }
        return waiting.remove();
    }

    private void applyEdit(PreprocessorSettings.MacroEdit edit) {
        String text = SourceText.fromUnicode(edit.text()).replace('\n', ' ');
        int equals = text.indexOf('=');
        String definition = equals < 0 ? text + " 1" : text.substring(0, equals) + " " + text.substring(equals + 1);
        Token place = new Token(TokenKind.OTHER, "", MacroTable.COMMAND_LINE, 1, 1, 0, null);
        DirectiveLine line = new DirectiveLine(place, workspace.tokenize(definition, place));
        recovering(() -> {
            if (edit.define()) {
                workspace.macros.define(Macro.parse(line, workspace.hasExtensions()));
            } else {
                workspace.macros.undefine(line.expectIdentifier("a macro name"));
            }
        });
    }

    private void recovering(Runnable directive) {
        try {
            directive.run();
        } catch (Abort abort) {
            workspace.recoverFrom(abort);
        }
    }

    private void directive(Token hash, Lexer lexer) {
        Token name = lexer.nextOnLine(false);
        if (name == null) {
            return;
        }
        if (Conditionals.isConditional(name)) {
            conditionals.handle(name);
        } else if (name.is("include") || (name.is("include_next") && workspace.hasExtensions())) {
            include(name, lexer);
        } else {
            simpleDirective(hash, name, new DirectiveLine(name, lexer.restOfLine()));
        }
    }

    private void simpleDirective(Token hash, Token name, DirectiveLine line) {
        switch (name.text()) {
            case "define" -> workspace.macros.define(Macro.parse(line, workspace.hasExtensions()));
            case "undef" -> {
                workspace.macros.undefine(line.expectIdentifier("a macro name"));
                line.checkEnd(workspace);
            }
            case "line" -> {
                DirectiveLine expanded = expanded(name, line.rest());
                renumber(expanded.next(), expanded);
                expanded.checkEnd(workspace);
            }
            case "pragma" -> waiting.addAll(pragmas.handle(hash, line.rest()));
            case "error" -> userMessage(USER_ERROR, name, line);
            default -> extension(name, line);
        }
    }

    private void extension(Token name, DirectiveLine line) {
        if (name.kind() == TokenKind.NUMBER) {
            // The line marker of another preprocessor's output; flags may follow the file name.
            renumber(name, line);
        } else if (name.is("warning") && workspace.hasExtensions()) {
            userMessage(USER_WARNING, name, line);
        } else if (!(name.is("ident") && workspace.hasExtensions())) {
            String hint = Suggestions.hint(name.text(), DIRECTIVES);
            throw new Abort(name.diagnose(UNKNOWN_DIRECTIVE, SourceText.toUnicode(name.text()), hint));
        }
    }

    private void include(Token name, Lexer lexer) {
        Token literal = lexer.headerName();
        List<Token> rest = lexer.restOfLine();
        DirectiveLine line = literal == null ? expanded(name, rest) : new DirectiveLine(name, rest);
        HeaderName header = HeaderName.read(literal == null ? line : new DirectiveLine(name, List.of(literal)));
        line.checkEnd(workspace);
        includes.enter(header, name.is("include_next"));
    }

    private void renumber(Token number, DirectiveLine line) {
        if (!number.text().matches("[0-9]{1,10}") || Long.parseLong(number.text()) > Integer.MAX_VALUE) {
            throw DirectiveLine.expected("a line number", number);
        }
        Lexer lexer = includes.current().lexer;
        Origin origin = lexer.origin();
        if (line.peek().kind() == TokenKind.STRING) {
            String file = SourceText.toUnicode(Literals.destringize(line.next()));
            origin = new Origin(file, origin.system(), origin.includedAt());
        }
        lexer.renumber(Integer.parseInt(number.text()), origin);
    }

    private void userMessage(Message message, Token name, DirectiveLine line) {
        workspace.report(name.diagnose(message, SourceText.toUnicode(Literals.spell(line.rest()))));
    }

    private DirectiveLine expanded(Token name, List<Token> tokens) {
        return new DirectiveLine(name, new Expander(workspace, this::next).expandAll(tokens));
    }
}
