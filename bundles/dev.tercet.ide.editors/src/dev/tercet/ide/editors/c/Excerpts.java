package dev.tercet.ide.editors.c;

import dev.tercet.ide.cmodel.Place;
import dev.tercet.ide.core.Encodings;
import dev.tercet.ide.editors.text.Snapshot;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;

/** The text around places: the editor's own for its file, and for others what is saved. Each file is read once. */
final class Excerpts {
    private final Map<Path, IDocument> documents = new HashMap<>();

    Excerpts(Snapshot edited) {
        documents.put(edited.path(), new Document(edited.text()));
    }

    /** As in {@code pump.c:88}. */
    String position(Place place) {
        try {
            return place.file().getFileName() + ":" + (documentOf(place).getLineOfOffset(place.offset()) + 1);
        } catch (BadLocationException fileHasShrunk) {
            return String.valueOf(place.file().getFileName());
        }
    }

    String line(Place place) {
        try {
            IRegion line = documentOf(place).getLineInformationOfOffset(place.offset());
            return text(new Place(place.file(), line.getOffset(), line.getLength()))
                    .strip();
        } catch (BadLocationException fileHasShrunk) {
            return "";
        }
    }

    String text(Place place) {
        try {
            return documentOf(place).get(place.offset(), place.length());
        } catch (BadLocationException fileHasShrunk) {
            return "";
        }
    }

    private IDocument documentOf(Place place) {
        return documents.computeIfAbsent(place.file(), file -> new Document(Encodings.savedText(file)));
    }
}
