package dev.tercet.project.eclipse;

import dev.tercet.base.diag.Diagnostic;
import dev.tercet.base.options.CodeOptions;
import dev.tercet.base.options.LanguageOptions;
import dev.tercet.base.options.LinkerOptions;
import dev.tercet.base.options.OptimizationOptions;
import dev.tercet.project.options.ProjectOptions;
import dev.tercet.project.options.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One configuration of a {@code .cproject}. */
final class Configuration {
    private final Element whole;
    private final Element build;
    private final List<SourceFolder> sourceFolders;
    private final Map<String, List<Element>> scopesByPrefix;

    private Configuration(Element whole, Element build) {
        this.whole = whole;
        this.build = build;
        this.sourceFolders = build.children("sourceEntries")
                .flatMap(entries -> entries.children("entry"))
                .map(SourceFolder::of)
                .toList();
        this.scopesByPrefix = Stream.concat(build.children("folderInfo"), build.children("fileInfo"))
                .collect(Collectors.groupingBy(Configuration::prefixOf));
    }

    static List<Configuration> allIn(Element cproject) {
        List<Configuration> found = new ArrayList<>();
        for (Element whole : cproject.all("cconfiguration")) {
            whole.all("configuration").stream()
                    .findFirst()
                    .ifPresent(build -> found.add(new Configuration(whole, build)));
        }
        return found;
    }

    /** The element that holds the build's settings. */
    Element element() {
        return build;
    }

    String name() {
        return build.attribute("name");
    }

    /** The name in the letters that ours may have. "TriCore Debug (TASKING)" is simply Debug. */
    String plainName() {
        String plain = name().replaceAll("^TriCore | \\(TASKING\\)$", "")
                .replaceAll("[^\\w-]+", "_")
                .replaceAll("^_|_$", "");
        return plain.isEmpty() ? "Configuration" : plain;
    }

    boolean isStudio() {
        return toolchain().startsWith("com.infineon.aurix.") && toolchain().contains(".tasking");
    }

    boolean isTasking() {
        return isStudio() || toolchain().startsWith("com.tasking.ctc.");
    }

    String processor() {
        return build.all("option").stream()
                .filter(option -> option.attribute("superClass").equals("com.tasking.ctc.cpu"))
                .map(option -> option.attribute("value").strip().toLowerCase(Locale.ROOT))
                .filter(name -> name.matches("\\w+"))
                .findFirst()
                .orElse("");
    }

    /** What the other IDE passes to the tools where the file is silent, as far as it differs from our defaults. */
    Settings defaults() {
        boolean release = toolchain().contains(".release");
        return (release ? ProjectOptions.forRelease() : ProjectOptions.forDebug())
                .with(OptimizationOptions.OPTIMIZE, List.of(isStudio() && !release ? "0" : "2"))
                .with(OptimizationOptions.TRADEOFF, List.of("4"))
                .with(LanguageOptions.FP_MODEL, List.of("3"))
                .with(CodeOptions.NEAR_SIZE, List.of(isStudio() ? "0" : "8"))
                .with(LinkerOptions.OPTIMIZE, List.of("cLtxy"))
                .withSwitch(ProjectOptions.INTEL_HEX, isStudio());
    }

    /** What it asks for beyond options, and a build of ours does not do. */
    List<Diagnostic> findings(String projectProcessor) {
        List<Diagnostic> findings = new ArrayList<>();
        if (!processor().equals(projectProcessor) && !processor().isEmpty()) {
            findings.add(ImportMessages.OTHER_PROCESSOR.at(build.position(), name(), processor(), projectProcessor));
        }
        addCommand("the pre-build step", build, "prebuildStep", findings);
        addCommand("the post-build step", build, "postbuildStep", findings);
        for (Element builder : build.all("builder")) {
            if (builder.attribute("managedBuildOn").equals("false")) {
                findings.add(ImportMessages.COMMAND_NOT_RUN.at(
                        builder.position(), "the project's own makefile", "its options are unknown here"));
            }
        }
        for (Element tool : build.all("tool")) {
            if (!tool.attribute("command").matches("(.*[/\\\\])?(cctc|ctc|astc|ltc|artc|elfsize)(\\.exe)?\"?")) {
                addCommand("the command of '" + tool.attribute("name") + "'", tool, "command", findings);
            }
            if (!tool.attribute("commandLinePattern").matches("(\\s*+\\$\\{\\w+})*+\\s*")) {
                addCommand(
                        "the command line pattern of '" + tool.attribute("name") + "'",
                        tool,
                        "commandLinePattern",
                        findings);
            }
        }
        return findings;
    }

    /** The toolchain decides. The type of artefact is only a label, and some projects that link call it a library. */
    boolean isLibrary() {
        return toolchain().matches("(?i).*\\.(static)?lib.*");
    }

    /** A build variable of the user's. */
    Optional<String> variable(String name) {
        return whole.all("stringMacro").stream()
                .filter(macro -> macro.attribute("name").equals(name))
                .map(macro -> macro.attribute("value"))
                .findFirst();
    }

    /** The elements that hold options for a resource: the project's, then its folders', then its own. */
    List<Element> scopesOf(String resource) {
        String wanted = SourceFolder.prefixOf(resource);
        List<Element> scopes = new ArrayList<>(scopesByPrefix.getOrDefault("", List.of()));
        for (int slash = wanted.indexOf('/'); slash >= 0; slash = wanted.indexOf('/', slash + 1)) {
            scopes.addAll(scopesByPrefix.getOrDefault(wanted.substring(0, slash + 1), List.of()));
        }
        return scopes;
    }

    boolean builds(String resource) {
        String wanted = SourceFolder.prefixOf(resource);
        return (sourceFolders.isEmpty() || sourceFolders.stream().anyMatch(folder -> folder.holds(wanted)))
                && scopesOf(resource).stream()
                        .noneMatch(scope -> scope.attribute("exclude").equals("true"));
    }

    private static void addCommand(String what, Element element, String attribute, List<Diagnostic> findings) {
        if (!element.attribute(attribute).isBlank()) {
            findings.add(ImportMessages.COMMAND_NOT_RUN.at(element.position(), what, element.attribute(attribute)));
        }
    }

    private String toolchain() {
        return build.all("toolChain").stream()
                .findFirst()
                .map(each -> each.attribute("superClass"))
                .orElse("");
    }

    private static String prefixOf(Element scope) {
        return SourceFolder.prefixOf(scope.attribute("resourcePath"));
    }
}
