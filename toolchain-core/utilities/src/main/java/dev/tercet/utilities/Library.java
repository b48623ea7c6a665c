package dev.tercet.utilities;

import dev.tercet.base.diag.Abort;
import dev.tercet.base.diag.Diagnostic;
import dev.tercet.base.diag.Suggestions;
import dev.tercet.base.option.CommandLine;
import dev.tercet.base.options.ArchiverOptions;
import dev.tercet.base.tool.FileNames;
import dev.tercet.base.tool.ToolContext;
import dev.tercet.formats.FormatException;
import dev.tercet.formats.archive.Archive;
import dev.tercet.formats.archive.ArchiveMember;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The library that a run of the archiver works on. */
record Library(String name, CommandLine options, ToolContext context) {
    /** The name that a file has as a module. */
    static String moduleName(String file) {
        return FileNames.lastPart(file);
    }

    /** An empty file counts as an empty library. */
    Archive read() {
        byte[] bytes = context.read(name, null);
        try {
            return bytes.length == 0 ? Archive.of(List.of()) : Archive.read(bytes);
        } catch (FormatException e) {
            throw damaged(e);
        }
    }

    /** Replaces the file in one step, so that an interrupted run leaves the old library whole. */
    void write(List<ArchiveMember> members) {
        try {
            byte[] bytes = Archive.of(members).write();
            context.checkCancelled();
            context.outputs().writeNow(name, bytes);
        } catch (FormatException e) {
            throw damaged(e);
        }
    }

    /** Reports each of the files that is not a module, and gives the module names of all. */
    Set<String> require(List<String> files, List<ArchiveMember> members) {
        Set<String> present = members.stream().map(ArchiveMember::name).collect(Collectors.toSet());
        Set<String> wanted = new LinkedHashSet<>();
        for (String file : files) {
            if (wanted.add(moduleName(file)) && !present.contains(moduleName(file))) {
                context.report(ArchiverMessages.NO_SUCH_MODULE.of(file, name, Suggestions.hint(file, present)));
            }
        }
        return wanted;
    }

    void warn(int level, Diagnostic warning) {
        if (level <= options.get(ArchiverOptions.WARNING_LEVEL)) {
            context.report(warning);
        }
    }

    /** With -v, prints the letter of what was done to a module. */
    void tell(char action, ArchiveMember member) {
        if (options.get(ArchiverOptions.VERBOSE)) {
            context.print(action + " - " + member.name() + "\n");
        }
    }

    private Abort damaged(FormatException cause) {
        return new Abort(ArchiverMessages.BAD_LIBRARY.of(name, cause.reason()));
    }
}
