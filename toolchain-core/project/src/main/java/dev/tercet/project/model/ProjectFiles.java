package dev.tercet.project.model;

import dev.tercet.base.diag.Abort;
import dev.tercet.base.diag.CommonMessages;
import dev.tercet.base.source.DiskFiles;
import dev.tercet.base.source.SourceText;
import dev.tercet.base.tool.ToolContext;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Naming, finding and writing the files around a project. Failures are thrown as {@link Abort}. */
public final class ProjectFiles {
    private static final Pattern ABSOLUTE = Pattern.compile("([A-Za-z]:)?/.*");

    private ProjectFiles() {}

    public static Path folderOf(Path file) {
        return Objects.requireNonNull(file.toAbsolutePath().normalize().getParent());
    }

    /** The file that a name in a project means: it may have backslashes and the wrong letter case. */
    public static Path resolve(Path folder, String name) {
        Path path;
        try {
            path = folder.resolve(name.replace('\\', '/')).normalize();
        } catch (InvalidPathException e) {
            throw new Abort(ProjectMessages.BAD_NAME.of(name, "a file name"));
        }
        return Files.exists(path) ? path : respelt(path);
    }

    /** How a project names a file: relative to its folder wherever the two share a root, with forward slashes. */
    public static String nameOf(Path folder, Path file) {
        Path absolute = folder.resolve(file).normalize();
        boolean sameRoot = Objects.equals(folder.getRoot(), absolute.getRoot());
        String name =
                (sameRoot ? folder.relativize(absolute) : absolute).toString().replace('\\', '/');
        if (name.isEmpty()) {
            return ".";
        }
        // Such a name would be read as an option, a comment or a heading, or lose its first blank.
        return "-;[ ".indexOf(name.charAt(0)) >= 0 ? "./" + name : name;
    }

    /** Whether the name starts at a root, here or on Windows. */
    public static boolean isAbsolute(String name) {
        return ABSOLUTE.matcher(name.replace('\\', '/')).matches();
    }

    public static byte[] read(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new Abort(CommonMessages.CANNOT_READ.of(file, ToolContext.reason(e)));
        }
    }

    /** The text of a file, however it was saved. */
    public static String readText(Path file) {
        return SourceText.toUnicode(SourceText.decode(read(file)));
    }

    /** Writes the file in one step, with its folders, unless it has this content already. */
    public static void write(Path file, byte[] content) {
        try {
            if (!Files.isRegularFile(file) || !Arrays.equals(Files.readAllBytes(file), content)) {
                Files.createDirectories(folderOf(file));
                new DiskFiles().write(file, content);
            }
        } catch (IOException e) {
            throw new Abort(CommonMessages.CANNOT_WRITE.of(file, ToolContext.reason(e)));
        }
    }

    public static void write(Path file, String text) {
        write(file, text.getBytes(StandardCharsets.UTF_8));
    }

    /** Copies a file unless the target exists, since the user may have edited that. */
    public static void copyIfAbsent(Path from, Path to) {
        if (!Files.exists(to)) {
            write(to, read(from));
        }
    }

    public static void delete(Path file) {
        try {
            new DiskFiles().delete(file);
        } catch (IOException e) {
            throw new Abort(CommonMessages.CANNOT_WRITE.of(file, ToolContext.reason(e)));
        }
    }

    /**
     * An absolute name from the machine where a project lay in {@code oldFolder}, made relative to that folder. Other
     * names are returned as they are.
     */
    static String rebase(String name, String oldFolder) {
        String[] parts = name.split("[/\\\\]");
        String[] old = oldFolder.split("[/\\\\]");
        int shared = 0;
        while (shared < Math.min(parts.length, old.length) && parts[shared].equalsIgnoreCase(old[shared])) {
            shared++;
        }
        if (shared < 2 || !isAbsolute(name)) {
            return name;
        }
        List<String> rest = List.of(parts).subList(shared, parts.length);
        return "./" + "../".repeat(old.length - shared) + String.join("/", rest);
    }

    private static Path respelt(Path path) {
        Path parent = path.getParent();
        if (parent == null || Files.exists(path)) {
            return path;
        }
        Path folder = respelt(parent);
        String wanted = String.valueOf(path.getFileName());
        try (Stream<Path> entries = Files.list(folder)) {
            List<Path> matches = entries.filter(entry -> wanted.equalsIgnoreCase(String.valueOf(entry.getFileName())))
                    .toList();
            return matches.size() == 1 ? matches.get(0) : folder.resolve(wanted);
        } catch (IOException noSuchFolder) {
            return folder.resolve(wanted);
        }
    }
}
