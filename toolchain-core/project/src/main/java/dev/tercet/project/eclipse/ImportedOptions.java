package dev.tercet.project.eclipse;

import dev.tercet.base.diag.Abort;
import dev.tercet.base.diag.Diagnostic;
import dev.tercet.base.option.CommandLine.Item;
import dev.tercet.base.option.CommandLineParser;
import dev.tercet.base.option.Option;
import dev.tercet.base.option.OptionTable;
import dev.tercet.base.option.Words;
import dev.tercet.base.options.AssemblerOptions;
import dev.tercet.base.options.ControlOptions;
import dev.tercet.base.options.LinkerOptions;
import dev.tercet.base.options.PreprocessorOptions;
import dev.tercet.base.options.ProcessorOptions;
import dev.tercet.driver.Tools;
import dev.tercet.project.model.FileKind;
import dev.tercet.project.model.Project;
import dev.tercet.project.options.OptionGroup;
import dev.tercet.project.options.ProjectOptions;
import dev.tercet.project.options.Settings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Our settings for the options that hold in one place of a configuration: the project, a folder or a file. */
final class ImportedOptions {
    /** The control program picks these itself, to suit the processor and the floating-point model. */
    private static final String SYSTEM_LIBRARY = "(c|cs|fp|fpt)(_fpu)?|rt";

    private final Project project;
    private final Variables variables;
    private final Consumer<Diagnostic> findings;
    private final Map<OptionGroup, Set<Path>> includeFolders = new LinkedHashMap<>();
    private final List<Path> staleFolders = new ArrayList<>();
    private final List<Path> linkedFiles = new ArrayList<>();
    /** Merged once at the end, since a list may have thousands of entries. */
    private final Map<Option<?>, List<String>> occurrences = new LinkedHashMap<>();

    private Settings settings;

    /** An option of a later scope replaces the same option of an earlier one, lists included. */
    ImportedOptions(
            Project project,
            Settings defaults,
            List<Element> scopes,
            Variables variables,
            Consumer<Diagnostic> findings) {
        this.project = project;
        this.settings = defaults;
        this.variables = variables;
        this.findings = findings;
        Map<String, VendorOption> options = new LinkedHashMap<>();
        scopes.stream()
                .flatMap(scope -> scope.all("option").stream())
                .flatMap(element -> VendorOption.of(element).stream())
                .forEach(option -> options.put(option.group() + option.name(), option));
        for (VendorOption option : options.values()) {
            try {
                addWords(option.group(), OptionTranslator.words(option, defaults.get(ProcessorOptions.CPU)), option);
            } catch (Untranslatable e) {
                report(option, option.label(), e.reason());
            }
        }
        occurrences.forEach((option, arguments) -> settings = settings.adding(option, arguments));
    }

    /** All but the include folders. */
    Settings settings() {
        return settings;
    }

    List<Path> includeFolders(OptionGroup tool) {
        return List.copyOf(includeFolders.getOrDefault(tool, Set.of()));
    }

    /** The include folders that the project should hold, but does not. */
    List<Path> staleFolders() {
        return staleFolders;
    }

    /** The objects and libraries that the linker's options name. */
    List<Path> linkedFiles() {
        return linkedFiles;
    }

    /** One word at a time, so that one which we lack does not take the others with it. */
    private void addWords(OptionGroup tool, List<String> given, VendorOption origin) {
        OptionTable table = OptionTable.of(
                Tools.named(tool.tool()).options().options(),
                List.of(ProjectOptions.INTEL_HEX, ProjectOptions.S_RECORDS),
                ControlOptions.ALL);
        List<String> words =
                given.stream().flatMap(word -> expand(word, origin).stream()).toList();
        int at = 0;
        while (at < words.size()) {
            String word = words.get(at);
            boolean off = word.startsWith(OptionTranslator.OFF);
            int end = at + (needsNext(word, table) && at + 1 < words.size() ? 2 : 1);
            List<String> one = off ? List.of(word.substring(1)) : words.subList(at, end);
            try {
                for (Item item : CommandLineParser.parse(table, one).items()) {
                    add(tool, item, off, origin);
                }
            } catch (Abort refused) {
                report(origin, String.join(" ", one), refused.diagnostic().text());
            }
            at = end;
        }
    }

    private static boolean needsNext(String word, OptionTable table) {
        return table.options().stream()
                .filter(option -> option.flags().contains(word))
                .limit(1)
                .anyMatch(option -> option.takesArgument() && option.impliedArgument() == null);
    }

    private Optional<String> expand(String word, VendorOption origin) {
        if (Variables.isInProduct(word)) {
            return Optional.empty();
        }
        Optional<String> expanded = variables.expand(word);
        if (expanded.isEmpty()) {
            report(origin, word, "it holds a variable that the project does not define");
        }
        return expanded.filter(text -> !text.isEmpty());
    }

    private void add(OptionGroup tool, Item item, boolean off, VendorOption origin) {
        Option<?> option = item.option();
        String text = item.text();
        if (option == null) {
            addFile(text, origin);
        } else if (off) {
            settings = settings.with(option, List.of());
            occurrences.remove(option);
        } else if (item.is(ControlOptions.PASS_COMPILER)) {
            addWords(OptionGroup.COMPILER, List.of(text), origin);
        } else if (item.is(ControlOptions.PASS_ASSEMBLER)) {
            addWords(OptionGroup.ASSEMBLER, List.of(text), origin);
        } else if (item.is(ControlOptions.PASS_LINKER)) {
            addWords(OptionGroup.LINKER, List.of(text), origin);
        } else if (item.is(PreprocessorOptions.INCLUDE_DIRECTORY) || item.is(AssemblerOptions.INCLUDE_DIRECTORY)) {
            place("include folder", text, origin).ifPresent(folder -> addIncludeFolder(tool, folder));
        } else if (item.is(LinkerOptions.INCLUDE_DIRECTORY) || item.is(LinkerOptions.LIBRARY_DIRECTORY)) {
            place("folder", text, origin).ifPresent(folder -> set(tool, option, project.nameOf(folder), origin));
        } else if (item.is(LinkerOptions.LSL_FILE)) {
            addScript(text, origin);
        } else if (item.is(PreprocessorOptions.INCLUDE_FILE) || item.is(AssemblerOptions.INCLUDE_FILE)) {
            set(
                    tool,
                    option,
                    variables
                            .place(text)
                            .filter(Files::exists)
                            .map(project::nameOf)
                            .orElse(text),
                    origin);
        } else if (item.is(ControlOptions.LSL_CORE) || item.is(LinkerOptions.CORE)) {
            if (!text.endsWith("vtc")) {
                set(OptionGroup.LINKER, LinkerOptions.CORE, text, origin);
            }
        } else if (option.flags().contains("--no-warnings") && !text.isEmpty()) {
            report(origin, item.spell(), OptionTranslator.OWN_NUMBERS);
        } else if (!(item.is(LinkerOptions.LIBRARY) && text.matches(SYSTEM_LIBRARY))) {
            set(tool, option, text, origin);
        }
    }

    private void addIncludeFolder(OptionGroup tool, Path folder) {
        if (Files.isDirectory(folder)) {
            includeFolders.computeIfAbsent(tool, none -> new LinkedHashSet<>()).add(folder);
        } else {
            staleFolders.add(folder);
        }
    }

    private void addFile(String name, VendorOption origin) {
        FileKind kind = FileKind.of(name);
        if (kind == FileKind.SCRIPT) {
            addScript(name, origin);
        } else if (kind == FileKind.LIBRARY || kind == FileKind.OBJECT) {
            place("library", name, origin).ifPresent(linkedFiles::add);
        } else {
            report(origin, name, "it is neither an option nor a file for the linker");
        }
    }

    private void addScript(String name, VendorOption origin) {
        Optional<Path> script = variables.place(name).filter(Files::isRegularFile);
        if (script.isEmpty()) {
            findings.accept(ImportMessages.MISSING_PATH.at(origin.element().position(), "linker script", name));
        }
        // Under another script the program would link, and lie in the wrong place.
        set(
                OptionGroup.LINKER,
                LinkerOptions.LSL_FILE,
                script.map(project::nameOf).orElse(name),
                origin);
    }

    private Optional<Path> place(String what, String name, VendorOption origin) {
        Optional<Path> place = variables.place(name);
        if (place.isEmpty()) {
            findings.accept(ImportMessages.MISSING_PATH.at(origin.element().position(), what, name));
        }
        return place;
    }

    private void set(OptionGroup tool, Option<?> option, String argument, VendorOption origin) {
        Optional<Option<String>> additional = tool.additional();
        if (argument.lines().count() > 1) {
            report(origin, option.flag(), "its value spans lines");
        } else if (OptionGroup.find(option.key()).isPresent()) {
            occurrences.computeIfAbsent(option, first -> new ArrayList<>()).add(argument);
        } else if (additional.isPresent() && Tools.named(tool.tool()).options().contains(option)) {
            String words = settings.get(additional.get()) + " " + Words.join(List.of(option.spell(argument)));
            settings = settings.with(additional.get(), List.of(words.strip()));
        } else {
            report(origin, option.spell(argument), "a project's build has no use for it");
        }
    }

    private void report(VendorOption origin, String what, String reason) {
        findings.accept(ImportMessages.UNMAPPED_OPTION.at(origin.element().position(), what, reason));
    }
}
