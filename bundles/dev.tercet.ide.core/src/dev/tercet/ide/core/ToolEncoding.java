package dev.tercet.ide.core;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.jface.text.IDocument;
import org.jspecify.annotations.Nullable;

/**
 * How an editor's text reaches the tools, which read bytes and count columns in them: in the code page that it is saved
 * in, or as UTF-8 if it is saved in any form of Unicode.
 */
public record ToolEncoding(Charset charset) {
    public static final ToolEncoding UNICODE = new ToolEncoding(StandardCharsets.UTF_8);

    public static ToolEncoding of(IDocument document) {
        return ofBuffer(FileBuffers.getTextFileBufferManager().getTextFileBuffer(document));
    }

    /** What the tools would read from each changed editor's file if it were saved now. */
    public static Map<Path, byte[]> ofUnsavedFiles() {
        Map<Path, byte[]> unsaved = new HashMap<>();
        for (ITextFileBuffer buffer : BufferListener.openBuffers()) {
            IDocument document = buffer.getDocument();
            if (buffer.isDirty() && document != null) {
                BufferListener.fileOf(buffer)
                        .ifPresent(file -> unsaved.put(file, ofBuffer(buffer).bytesOf(document.get())));
            }
        }
        return unsaved;
    }

    public byte[] bytesOf(String text) {
        return text.getBytes(charset);
    }

    /** The index in a line of a tool's column, which counts from 1. It is at most the line's length. */
    public int indexOf(String line, int column) {
        byte[] bytes = bytesOf(line);
        int before = Math.max(0, Math.min(column - 1, bytes.length));
        return Math.min(new String(bytes, 0, before, charset).length(), line.length());
    }

    private static ToolEncoding ofBuffer(@Nullable ITextFileBuffer buffer) {
        String name = buffer == null ? null : buffer.getEncoding();
        Charset saved = name == null ? StandardCharsets.UTF_8 : Charset.forName(name);
        return saved.name().contains("UTF") ? UNICODE : new ToolEncoding(saved);
    }
}
