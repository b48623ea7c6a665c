package dev.tercet.project.model;

import dev.tercet.base.diag.Diagnostic;
import dev.tercet.base.diag.Position;
import dev.tercet.base.option.Option;
import dev.tercet.base.options.ProcessorOptions;
import dev.tercet.isa.Derivative;
import dev.tercet.project.options.OptionGroup;
import dev.tercet.project.options.Settings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * The options in a project file from EDE. Its names for them are not published, so one is taken over only if its value
 * names a processor, or its name is that of one of our options: {@code cc.tradeoff}, {@code CcTradeoff} or the like.
 */
final class EdeOptions {
    private static final String PROJECT_WIDE = "DefaultOptions";
    private static final String FILE_SUFFIX = "_Options";

    private final SectionedText text;

    EdeOptions(SectionedText text) {
        this.text = text;
    }

    /** The project with our two configurations, each holding what could be taken over. */
    Project applyTo(Project bare) {
        Settings processor = Settings.parse(text.lines(Project.PROCESSOR));
        Project project = bare.withStandardConfigurations(processor.overriddenBy(mapped(PROJECT_WIDE)));
        for (String configuration : List.of("Release", "Debug")) {
            project = project.withConfiguration(configuration);
            for (String section : text.names()) {
                if (isFileSection(section)) {
                    Path member = project.resolve(section.substring(0, section.length() - FILE_SUFFIX.length()));
                    project = project.withOverrides(member, mapped(section).differenceFrom(project.settings()));
                }
            }
        }
        return project;
    }

    /** A warning for each of EDE's options that was not taken over, and each in our sections that we do not know. */
    List<Diagnostic> unmapped(Path file) {
        List<Diagnostic> warnings = new ArrayList<>();
        for (String line : text.lines(BuildOptions.SECTION)) {
            if (line.matches("(?i)\\s*(ExtMakefile|UseMakeOptions|ExtDebugger)\\s*=\\s*True\\s*")) {
                warnings.add(warning(file, BuildOptions.SECTION, line));
            }
        }
        for (String section : text.names()) {
            boolean ours = section.equalsIgnoreCase(Project.PROCESSOR) || Configurations.holds(section);
            if (!ours && !section.equalsIgnoreCase(PROJECT_WIDE) && !isFileSection(section)) {
                continue;
            }
            for (String line : optionLines(section)) {
                String key = SectionedText.keyOf(line).replaceFirst("^!", "");
                boolean known = key.equalsIgnoreCase(Project.EXCLUDE)
                        || OptionGroup.find(key).isPresent();
                if (ours ? !known : map(line).isEmpty()) {
                    warnings.add(warning(file, section, line));
                }
            }
        }
        return warnings;
    }

    private Diagnostic warning(Path file, String section, String line) {
        Position where = new Position(file.toString(), text.lineNumber(section, line), 1);
        return ProjectMessages.UNMAPPED_OPTION.at(where, line.strip());
    }

    private static boolean isFileSection(String section) {
        return section.regionMatches(
                true, section.length() - FILE_SUFFIX.length(), FILE_SUFFIX, 0, FILE_SUFFIX.length());
    }

    private List<String> optionLines(String section) {
        return text.lines(section).stream()
                .filter(line -> !SectionedText.keyOf(line).equalsIgnoreCase("OptionList"))
                .toList();
    }

    private Settings mapped(String section) {
        return optionLines(section).stream().map(EdeOptions::map).reduce(Settings.EMPTY, Settings::overriddenBy);
    }

    private static Settings map(String line) {
        String name = letters(SectionedText.keyOf(line));
        String value = SectionedText.valueOf(line).strip();
        Optional<Derivative> processor = Derivative.named(value);
        if (processor.isPresent() && name.matches(".*(cpu|processor|target|derivative).*")) {
            return Settings.EMPTY.with(
                    ProcessorOptions.CPU, List.of(processor.get().name()));
        }
        for (Option<?> option : OptionGroup.allOptions()) {
            if (!letters(option.key()).equals(name) || option.refusal() != null) {
                continue;
            }
            if (!option.takesArgument() && value.matches("[01]")) {
                return Settings.EMPTY.with(option, value.equals("1") ? List.of("") : List.of());
            }
            if (option.takesArgument() && Settings.fault(option, List.of(value)).isEmpty()) {
                return Settings.EMPTY.with(option, List.of(value));
            }
        }
        return Settings.EMPTY;
    }

    private static String letters(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    }
}
