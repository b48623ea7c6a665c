package dev.tercet.ide.lsl.editor;

import dev.tercet.ide.editors.text.Snapshot;
import dev.tercet.ide.editors.text.SourceConfiguration;
import dev.tercet.ide.editors.text.SourceEditor;
import dev.tercet.lsl.text.Edit;
import dev.tercet.lsl.text.ScriptFormatter;
import dev.tercet.lsl.text.ScriptText;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.jface.text.RewriteSessionEditProcessor;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.text.edits.TextEdit;

/** The editor for linker scripts. */
public final class LslEditor extends SourceEditor {
    private final LslLanguage script;

    public LslEditor() {
        this(new LslLanguage());
    }

    private LslEditor(LslLanguage script) {
        super(script);
        this.script = script;
        setSourceViewerConfiguration(new LslConfiguration(this));
    }

    LslLanguage script() {
        return script;
    }

    /** One step for Undo. */
    void format() {
        if (!validateEditorInputState()) {
            return;
        }
        Snapshot source = snapshot();
        String oneLevel =
                SourceConfiguration.oneLevel(getSourceViewerConfiguration().getTabWidth(getSourceViewer()));
        MultiTextEdit all = new MultiTextEdit();
        for (Edit edit : ScriptFormatter.format(new ScriptText(source.path(), source.text()), oneLevel)) {
            all.addChild(new ReplaceEdit(edit.span().offset(), edit.span().length(), edit.text()));
        }
        IRewriteTarget target = getAdapter(IRewriteTarget.class);
        target.beginCompoundChange();
        try {
            new RewriteSessionEditProcessor(document(), all, TextEdit.NONE).performEdits();
        } catch (BadLocationException e) {
            throw new IllegalStateException(e);
        } finally {
            target.endCompoundChange();
        }
    }
}
