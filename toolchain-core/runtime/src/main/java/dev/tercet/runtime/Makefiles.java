package dev.tercet.runtime;

import java.util.List;
import java.util.stream.Collectors;

/** Writes the makefile with which a user rebuilds a library. It runs the commands that built the shipped one. */
final class Makefiles {
    private Makefiles() {}

    /** The makefile's place below {@code lib/src}. */
    static String path(Library library) {
        return library.folder() + "/" + library.name() + "/makefile";
    }

    static String text(Library library, List<String> headers) {
        String sources = "../".repeat(path(library).split("/").length - 1);
        StringBuilder text = new StringBuilder();
        text.append("# Type mktc here to build %s, then copy it to lib/%s.\n\n"
                .formatted(library.archiveName(), library.folder()));
        text.append("CFLAGS = ").append(String.join(" ", Unit.C_OPTIONS)).append("\nASFLAGS =\n\n");
        text.append(list("HEADERS", headers.stream().map(sources::concat).toList()));
        text.append(
                list("OBJECTS", library.units().stream().map(Unit::objectName).toList()));
        text.append(library.archiveName()).append(": $(OBJECTS)\n\tartc -crD $@ $(OBJECTS)\n");
        library.units().forEach(unit -> text.append(rule(unit, sources + unit.source())));
        return text.toString();
    }

    private static String list(String macro, List<String> words) {
        return words.stream().map(word -> " \\\n    " + word).collect(Collectors.joining("", macro + " =", "\n\n"));
    }

    private static String rule(Unit unit, String source) {
        String head = "\n" + unit.objectName() + ": " + source + " $(HEADERS)\n";
        String assembly = unit.isC() ? unit.stem() + ".src" : source;
        String compile = unit.isC() ? command("ctc $(CFLAGS)", unit.ownOptions(), assembly, source) : "";
        return head + compile + command("astc $(ASFLAGS)", unit.assemblerOptions(), "$@", assembly);
    }

    private static String command(String tool, List<String> options, String output, String input) {
        String words = options.stream().map(option -> option + " ").collect(Collectors.joining());
        return "\t" + tool + " " + words + "-o " + output + " " + input + "\n";
    }
}
