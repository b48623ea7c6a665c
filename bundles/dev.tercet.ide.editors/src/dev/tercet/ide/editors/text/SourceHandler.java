package dev.tercet.ide.editors.text;

import dev.tercet.ide.ui.commands.Targets;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;

/** The commands that every language has: Open Declaration, Go to Matching Bracket and Toggle Comment. */
public final class SourceHandler extends AbstractHandler {
    @Override
    public @Nullable Object execute(ExecutionEvent event) {
        if (HandlerUtil.getActiveEditor(event) instanceof SourceEditor editor) {
            switch (Targets.verb(event)) {
                case "toggleComment" -> editor.toggleComment();
                case "bracket" -> editor.goToMatchingBracket();
                default -> editor.openDeclaration(editor.caret());
            }
        }
        return null;
    }
}
