package dev.tercet.project.script;

import dev.tercet.base.diag.Abort;
import dev.tercet.base.diag.CommonMessages;
import dev.tercet.base.option.Option;
import dev.tercet.base.options.ControlOptions;
import dev.tercet.base.options.ProcessorOptions;
import dev.tercet.isa.Derivative;
import dev.tercet.project.model.Project;
import dev.tercet.project.model.ProjectFiles;
import dev.tercet.project.options.OptionGroup;
import dev.tercet.project.options.Settings;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** {@code _project.lsl}: the linker script that the Script File pages describe. */
public final class ProjectScript {
    private static final String USUAL_NAME = "_project.lsl";
    private static final String OPENING = "// Written from the Script File pages of ";
    private static final String ADVICE = """
            // The next build undoes any edit. For a script of your own, copy this one and name the copy
            // under Project Options > Linker > Script File.
            """;

    private ProjectScript() {}

    /**
     * Where the script goes; nowhere for a library, or for a project that names scripts of its own. A file that is not
     * this project's generated script is never the answer, so nothing of the user's is overwritten.
     */
    public static Optional<Path> fileOf(Project project) {
        if (project.kind() != Project.Kind.EXECUTABLE || namesOwnScript(project.settings())) {
            return Optional.empty();
        }
        Path file = project.folder().resolve(USUAL_NAME);
        for (int n = 2; Files.exists(file) && !firstLineOf(file).equals(firstLine(project)); n++) {
            file = project.folder().resolve("_project" + n + ".lsl");
        }
        return Optional.of(file);
    }

    /** Whether the pages have no say. */
    public static boolean namesOwnScript(Settings settings) {
        return OptionGroup.LINKER.words(settings).stream().anyMatch(word -> word.matches("-d.*|--lsl-file(=.*)?"));
    }

    public static boolean isGenerated(String text) {
        return text.startsWith(OPENING);
    }

    /** Throws {@link Abort} if the project's file holds a value that the pages would have refused. */
    public static void write(Project project) {
        fileOf(project).ifPresent(file -> ProjectFiles.write(file, text(project)));
    }

    public static String text(Project project) {
        Settings settings = project.settings();
        for (Option<?> option : ScriptOptions.ALL) {
            Settings.fault(option, settings.arguments(option)).ifPresent(reason -> {
                throw new Abort(CommonMessages.BAD_OPTION_VALUE.of(option.key(), reason));
            });
        }
        List<String> parts = new ArrayList<>(List.of(firstLine(project) + "\n" + ADVICE, macros(settings)));
        parts.addAll(processor(settings));
        settings.get(ScriptOptions.EXTERNAL_MEMORY)
                .forEach(row -> parts.add(
                        MemoryRow.of(row).definition().onBoard(aurix(settings).isPresent())));
        parts.addAll(layouts(settings));
        parts.removeIf(String::isEmpty);
        return String.join("\n", parts);
    }

    /** The name of the processor's script, without its extension. */
    static String processorOf(Settings settings) {
        if (settings.get(ControlOptions.BOARD).equals("qemu")) {
            return Derivative.testBoard().name();
        }
        String cpu = settings.get(ProcessorOptions.CPU).toLowerCase(Locale.ROOT);
        return cpu.isEmpty() ? "tc1796" : cpu;
    }

    static String block(String head, String body) {
        return head + "\n{\n" + body.indent(4).replaceAll("(?m)^ +$", "") + "}\n";
    }

    private static Optional<Derivative> aurix(Settings settings) {
        return Derivative.named(processorOf(settings))
                .filter(chip -> chip.family().isAurix());
    }

    private static String macros(Settings settings) {
        StringBuilder text = new StringBuilder();
        for (ScriptOptions.MacroOption each : ScriptOptions.MACROS) {
            if (settings.has(each.option())) {
                String definition = "#define " + each.macro() + " " + settings.get(each.option());
                text.append(String.format(
                        Locale.ROOT, "%-31s // %s\n", definition, each.option().label()));
            }
        }
        return text.toString();
    }

    private static List<String> processor(Settings settings) {
        String chip = processorOf(settings);
        boolean isTestBoard = chip.equals(Derivative.testBoard().name());
        boolean standardMemory = !isTestBoard && !settings.get(ScriptOptions.NO_STANDARD_MEMORY);
        String includes = "#include \"" + chip + ".lsl\"\n" + (standardMemory ? "#include \"extmem.lsl\"\n" : "");
        if (!settings.has(ScriptOptions.INTERNAL_MEMORY)) {
            return List.of(includes);
        }
        if (isTestBoard) {
            throw new Abort(CommonMessages.BAD_OPTION_VALUE.of(
                    ScriptOptions.INTERNAL_MEMORY.key(), "the memories of the test board cannot be changed"));
        }
        // The simulator knows a chip by its derivative's name, so that name must stay.
        String memories = settings.get(ScriptOptions.INTERNAL_MEMORY).stream()
                .map(row -> MemoryRow.of(row).definition())
                .map(memory -> aurix(settings).map(memory::onAurix).orElseGet(memory::onSingleCoreChip))
                .collect(Collectors.joining("\n"));
        return List.of(
                "#define __REDEFINE_ON_CHIP_ITEMS\n" + includes,
                block(aurix(settings).isPresent() ? "processor mpe" : "processor spe", "derivative = " + chip + ";"),
                memories);
    }

    private static List<String> layouts(Settings settings) {
        Map<String, List<String>> bySpace = new LinkedHashMap<>();
        for (List<String> range : settings.get(ScriptOptions.RESERVED)) {
            String area = "reserved \"" + range.get(0) + "\" (size = " + range.get(2) + ");";
            bySpace.computeIfAbsent("linear", space -> new ArrayList<>())
                    .add(block("group (ordered, run_addr = " + range.get(1) + ")", area));
        }
        for (List<String> cells : settings.get(ScriptOptions.SECTIONS)) {
            SectionRow row = SectionRow.of(cells);
            bySpace.computeIfAbsent(row.space(), space -> new ArrayList<>()).add(row.statement());
        }
        String core = aurix(settings).isPresent() ? ":vtc:" : "::";
        return bySpace.entrySet().stream()
                .map(space -> block("section_layout " + core + space.getKey(), String.join("\n", space.getValue())))
                .toList();
    }

    private static String firstLine(Project project) {
        return OPENING + project.file().getFileName() + ".";
    }

    private static String firstLineOf(Path file) {
        try {
            return new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
                    .lines()
                    .findFirst()
                    .orElse("");
        } catch (IOException unreadable) {
            return "";
        }
    }
}
