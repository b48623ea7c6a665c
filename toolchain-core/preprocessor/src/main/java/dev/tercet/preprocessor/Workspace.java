package dev.tercet.preprocessor;

import dev.tercet.base.diag.Abort;
import dev.tercet.base.diag.Diagnostic;
import dev.tercet.base.diag.Diagnostics;
import dev.tercet.base.diag.Severity;
import dev.tercet.base.tool.ToolContext;
import dev.tercet.preprocessor.PreprocessorSettings.Feature;
import dev.tercet.preprocessor.Token.Origin;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the parts of one preprocessor share. */
final class Workspace implements Diagnostics {
    final PreprocessorSettings settings;
    final ToolContext context;
    final MacroTable macros;
    final @Nullable TextObserver observer;
    private final Spellings spellings = new Spellings();

    Workspace(PreprocessorSettings settings, ToolContext context, @Nullable TextObserver observer) {
        this.observer = observer;
        this.settings = settings;
        this.context = context;
        this.macros = new MacroTable(context);
    }

    boolean hasExtensions() {
        return settings.has(Feature.EXTENSIONS);
    }

    Lexer lexer(String fileText, Origin origin) {
        Lexer lexer = new Lexer(SplicedText.of(fileText, settings), origin, settings, spellings, this);
        if (observer != null && !origin.system()) {
            observer.opened(origin, fileText);
            lexer.observe(observer);
        }
        return lexer;
    }

    /** The tokens of one line that the preprocessor made itself, all placed at the given token. */
    List<Token> tokenize(String line, Token place) {
        SplicedText text = new SplicedText(line + "\n", new int[0]);
        return new Lexer(text, place.origin(), settings, spellings, unclosedComment -> {})
                .restOfLine().stream()
                        .map(token -> place.replacedBy(token.kind(), token.text())
                                .withFlags(token.flags() & Token.SPACE_BEFORE))
                        .toList();
    }

    /** A faulty directive is reported and left out; only a fatal fault ends the run. */
    void recoverFrom(Abort abort) {
        if (abort.diagnostic().severity() == Severity.FATAL) {
            throw abort;
        }
        report(abort.diagnostic());
    }

    @Override
    public void report(Diagnostic diagnostic) {
        context.report(diagnostic);
    }
}
