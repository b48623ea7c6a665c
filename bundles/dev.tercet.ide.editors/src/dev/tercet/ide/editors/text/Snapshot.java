package dev.tercet.ide.editors.text;

import dev.tercet.ide.core.EditorTools;
import dev.tercet.ide.core.ToolEncoding;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;

/**
 * An editor's text at one moment, for work on another thread.
 *
 * @param file absent for text that a tool has generated
 */
public record Snapshot(Optional<Path> file, String text, ToolEncoding encoding) {
    /** The file, or a stand-in for places in generated text. */
    public Path path() {
        return file.orElse(Path.of("generated"));
    }

    /** The tools, seeing this text and that of all other changed editors. */
    public EditorTools tools(BooleanSupplier cancelled) {
        Map<Path, byte[]> unsaved = ToolEncoding.ofUnsavedFiles();
        unsaved.put(path(), encoding.bytesOf(text));
        return new EditorTools(path(), unsaved, cancelled);
    }

    /** The run of letters, digits, underscores and {@code others} around an offset. */
    public IRegion wordAt(int offset, String others) {
        IntPredicate inWord = c -> Character.isLetterOrDigit(c) || c == '_' || others.indexOf(c) >= 0;
        int start = Math.min(offset, text.length());
        int end = start;
        while (start > 0 && inWord.test(text.charAt(start - 1))) {
            start--;
        }
        while (end < text.length() && inWord.test(text.charAt(end))) {
            end++;
        }
        return new Region(start, end - start);
    }

    public String textOf(IRegion region) {
        return text.substring(region.getOffset(), region.getOffset() + region.getLength());
    }
}
