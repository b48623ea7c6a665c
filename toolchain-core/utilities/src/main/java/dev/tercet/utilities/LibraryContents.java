package dev.tercet.utilities;

import dev.tercet.base.diag.Abort;
import dev.tercet.base.diag.CommonMessages;
import dev.tercet.base.option.CommandLine;
import dev.tercet.base.options.ArchiverOptions;
import dev.tercet.base.source.SourceText;
import dev.tercet.base.tool.ToolContext;
import dev.tercet.formats.archive.Archive;
import dev.tercet.formats.archive.ArchiveMember;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;

/** The key options that only read a library. */
final class LibraryContents {
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss 'UTC'", Locale.ROOT)
            .withZone(ZoneOffset.UTC);

    private final Library library;
    private final CommandLine options;
    private final ToolContext context;
    private final Archive archive;

    LibraryContents(Library library) {
        this.library = library;
        this.options = library.options();
        this.context = library.context();
        this.archive = library.read();
    }

    void list(List<String> files) {
        Map<ArchiveMember, List<String>> symbols = new HashMap<>();
        for (Archive.IndexEntry entry : archive.index()) {
            symbols.computeIfAbsent(archive.members().get(entry.member()), member -> new ArrayList<>())
                    .add(SourceText.toUnicode(entry.symbol()));
        }
        boolean withSymbols = options.has(ArchiverOptions.SYMBOLS);
        boolean oneLineEach = options.get(ArchiverOptions.SYMBOLS) == 1;
        StringBuilder text = new StringBuilder();
        for (ArchiveMember member : selected(files)) {
            String name = member.name();
            if (!oneLineEach) {
                text.append(details(member)).append(name).append('\n');
            }
            String prefix = oneLineEach ? library.name() + ":" + name + ":" : "    ";
            for (String symbol : withSymbols ? symbols.getOrDefault(member, List.of()) : List.<String>of()) {
                text.append(prefix).append(symbol).append('\n');
            }
        }
        context.print(text.toString());
    }

    void print(List<String> files) {
        for (ArchiveMember member : selected(files)) {
            library.tell('p', member);
            context.print(member.bytes());
        }
    }

    void extract(List<String> files) {
        Set<String> written = new HashSet<>();
        for (ArchiveMember member : selected(files)) {
            context.checkCancelled();
            String name = member.name();
            if (!isPlainName(name)) {
                context.report(ArchiverMessages.UNSAFE_NAME.of(name, "its name is not that of a file in this folder"));
            } else if (context.resolve(name).equals(context.resolve(library.name()))) {
                context.report(ArchiverMessages.UNSAFE_NAME.of(name, "it would overwrite the library"));
            } else {
                if (!written.add(name)) {
                    library.warn(1, ArchiverMessages.OVERWRITTEN.of(name));
                }
                write(name, member);
            }
        }
    }

    private void write(String name, ArchiveMember member) {
        Path path = context.resolve(name);
        try {
            // Writing through a link could change a file in another folder.
            if (Files.isSymbolicLink(path)) {
                Files.delete(path);
            }
            context.outputs().writeNow(name, member.bytes());
            if (options.get(ArchiverOptions.KEEP_DATES)) {
                Files.setLastModifiedTime(path, FileTime.from(member.modified(), TimeUnit.SECONDS));
            }
        } catch (IOException e) {
            throw new Abort(CommonMessages.CANNOT_WRITE.of(name, ToolContext.reason(e)));
        }
        library.tell('x', member);
    }

    private static boolean isPlainName(String name) {
        return !name.matches("\\.{0,2}") && name.chars().noneMatch(c -> c < ' ' || "/\\:".indexOf(c) >= 0);
    }

    private String details(ArchiveMember member) {
        if (!options.get(ArchiverOptions.VERBOSE)) {
            return "";
        }
        return String.format(
                Locale.ROOT, "%9d  %s  ", member.size(), DATE.format(Instant.ofEpochSecond(member.modified())));
    }

    private List<ArchiveMember> selected(List<String> files) {
        Set<String> wanted = library.require(files, archive.members());
        return archive.members().stream()
                .filter(member -> wanted.isEmpty() || wanted.contains(member.name()))
                .toList();
    }
}
