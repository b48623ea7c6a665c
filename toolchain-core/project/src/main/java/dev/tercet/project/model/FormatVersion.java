package dev.tercet.project.model;

import dev.tercet.base.diag.Abort;
import dev.tercet.base.tool.FileNames;
import java.nio.file.Files;
import java.nio.file.Path;

/** The version that our own files carry. A file without one comes from EDE. */
final class FormatVersion {
    static final String SECTION = "Tercet";

    private static final String KEY = "FormatVersion";
    private static final int CURRENT = 1;

    private FormatVersion() {}

    static SectionedText stamp(SectionedText text) {
        return text.withValue(SECTION, KEY, String.valueOf(CURRENT));
    }

    /** Reads a file, refusing one of another kind or from a later release. */
    static SectionedText read(Path file, String extension, String kind) {
        if (!FileNames.extension(file.toString()).equalsIgnoreCase(extension)) {
            throw new Abort(ProjectMessages.WRONG_KIND_OF_FILE.of(file, kind));
        }
        SectionedText text = SectionedText.read(file);
        if (text.names().isEmpty()) {
            throw new Abort(ProjectMessages.WRONG_KIND_OF_FILE.of(file, kind));
        }
        requireNotNewer(file, text);
        return text;
    }

    /** A later release may have written the file since it was read. */
    static void write(Path file, SectionedText text) {
        requireNotNewer(file);
        ProjectFiles.write(file, text.bytes());
    }

    static void requireNotNewer(Path file) {
        if (Files.isRegularFile(file)) {
            requireNotNewer(file, SectionedText.read(file));
        }
    }

    private static void requireNotNewer(Path file, SectionedText text) {
        String version = text.value(SECTION, KEY).orElse("0");
        if (!version.matches("[0-9]{1,6}") || Integer.parseInt(version) > CURRENT) {
            throw new Abort(ProjectMessages.NEWER_FORMAT.of(file, version, CURRENT));
        }
    }
}
