package dev.tercet.project.eclipse;

import dev.tercet.base.diag.Abort;
import dev.tercet.base.diag.Diagnostic;
import dev.tercet.base.options.LinkerOptions;
import dev.tercet.isa.Derivative;
import dev.tercet.project.model.BuildOptions;
import dev.tercet.project.model.FileKind;
import dev.tercet.project.model.Project;
import dev.tercet.project.model.SearchPath;
import dev.tercet.project.options.OptionGroup;
import dev.tercet.project.options.ProjectOptions;
import dev.tercet.project.options.Settings;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Makes our project for one of Eclipse's. It only reads. */
final class ProjectImporter {
    /** The other IDE's results lie in folders that are named after the configurations, and must stay. */
    static final String OUTPUT_FOLDER = "tercet-build";

    private final EclipseProject origin;
    private final List<EclipseProject> workspace;
    private final Consumer<Diagnostic> findings;
    private final Map<String, Configuration> configurations = new LinkedHashMap<>();
    private final Configuration first;
    private final SortedMap<String, Path> resources;

    ProjectImporter(EclipseProject origin, List<EclipseProject> workspace, Consumer<Diagnostic> findings) {
        this.origin = origin;
        this.workspace = workspace;
        this.findings = findings;
        Element cproject = Element.read(origin.folder().resolve(EclipseProject.BUILD_SETTINGS));
        List<Configuration> all = Configuration.allIn(cproject);
        this.first = all.stream()
                .filter(Configuration::isTasking)
                .findFirst()
                .orElseThrow(() -> new Abort(ImportMessages.NO_CONFIGURATION.at(cproject.position(), origin.name())));
        all.forEach(this::addConfiguration);
        this.resources = Resources.of(origin, all);
    }

    Project toProject(Path file) {
        origin.findings().forEach(findings);
        Project.Kind kind = first.isLibrary() ? Project.Kind.LIBRARY : Project.Kind.EXECUTABLE;
        // The other IDE would take kept .src files for sources.
        BuildOptions building = new BuildOptions(OUTPUT_FOLDER + "/" + BuildOptions.CONFIGURATION, false, false, true);
        Project project = Project.create(file, kind, first.processor())
                .withBuildOptions(building)
                .withConfigurations(List.copyOf(configurations.keySet()));
        Map<String, ImportedOptions> options = new LinkedHashMap<>();
        for (Map.Entry<String, Configuration> each : configurations.entrySet()) {
            options.put(each.getKey(), optionsOf(each.getValue(), "", project));
        }
        List<Path> linked = options.values().stream()
                .flatMap(each -> each.linkedFiles().stream())
                .toList();
        project = withSharedIncludes(project.withMembers(members(linked)), options);
        for (Map.Entry<String, ImportedOptions> each : options.entrySet()) {
            project = configured(project.withConfiguration(each.getKey()), each.getValue());
        }
        project = project.withConfiguration(project.configurations().get(0));
        reportOn(project, linked);
        return project;
    }

    private void addConfiguration(Configuration configuration) {
        if (!configuration.isTasking()) {
            findings.accept(ImportMessages.SKIPPED_CONFIGURATION.at(
                    configuration.element().position(), configuration.name()));
            return;
        }
        String name = configuration.plainName();
        for (int n = 2; configurations.keySet().stream().anyMatch(name::equalsIgnoreCase); n++) {
            name = configuration.plainName() + "_" + n;
        }
        configurations.put(name, configuration);
        configuration.findings(first.processor()).forEach(findings);
    }

    /** Objects and libraries count only where an option names them: most that lie about are left-overs. */
    private List<Path> members(List<Path> linked) {
        Stream<Path> texts = resources.values().stream()
                .filter(file -> FileKind.of(file) != FileKind.OBJECT && FileKind.of(file) != FileKind.LIBRARY);
        return Stream.concat(texts, linked.stream()).toList();
    }

    /** What the other IDE finds by itself, or else a list that all configurations have, goes under Directories. */
    private Project withSharedIncludes(Project project, Map<String, ImportedOptions> options) {
        Set<String> shared = new LinkedHashSet<>(IncludeFolders.automatic(origin, project));
        Set<List<Path>> lists = new HashSet<>();
        options.values().forEach(each -> lists.add(each.includeFolders(OptionGroup.COMPILER)));
        if (shared.isEmpty() && !first.isStudio()) {
            shared.add(project.nameOf(origin.folder()));
        }
        if (!origin.discoversIncludes() && lists.size() == 1) {
            lists.iterator().next().forEach(folder -> shared.add(project.nameOf(folder)));
        }
        shared.add(SearchPath.INCLUDES.byDefault());
        return project.withDirectories(SearchPath.INCLUDES, List.copyOf(shared));
    }

    private Project configured(Project bare, ImportedOptions options) {
        Configuration configuration = configurations.getOrDefault(bare.configuration(), first);
        Set<Path> built = new HashSet<>(options.linkedFiles());
        resources.forEach((resource, file) -> {
            if (configuration.builds(resource) && FileKind.of(file) != FileKind.LIBRARY) {
                built.add(file);
            }
        });
        Project project = bare.withExcluded(
                bare.members().stream()
                        .filter(member -> !built.contains(member))
                        .toList(),
                true);
        IncludeFolders includes = new IncludeFolders(origin, project);
        Settings settings = withIncludes(options, includes);
        if (project.directories(SearchPath.INCLUDES).containsAll(settings.get(ProjectOptions.COMPILER_INCLUDES))) {
            settings = settings.with(ProjectOptions.COMPILER_INCLUDES, List.of());
        }
        if (project.kind() == Project.Kind.EXECUTABLE && !settings.has(LinkerOptions.LSL_FILE)) {
            settings = withUsualScript(settings, configuration, project);
        }
        if (!options.staleFolders().isEmpty()) {
            findings.accept(ImportMessages.STALE_FOLDERS.at(
                    configuration.element().position(),
                    configuration.name(),
                    options.staleFolders().size(),
                    project.nameOf(options.staleFolders().get(0))));
        }
        return withFileOptions(
                project.withSettings(settings), configuration, withIncludes(options, includes), includes);
    }

    private Project withFileOptions(
            Project plain, Configuration configuration, Settings common, IncludeFolders includes) {
        Map<Path, Settings> overrides = new LinkedHashMap<>();
        Map<List<Element>, Settings> byScopes = new HashMap<>(Map.of(configuration.scopesOf(""), common));
        for (Map.Entry<String, Path> resource : resources.entrySet()) {
            FileKind kind = FileKind.of(resource.getValue());
            Settings own = byScopes.computeIfAbsent(
                    configuration.scopesOf(resource.getKey()),
                    scopes -> withIncludes(optionsOf(configuration, resource.getKey(), plain), includes));
            if (kind.isSource() && !own.equals(common)) {
                Set<String> keys = (kind == FileKind.C ? OptionGroup.COMPILER : OptionGroup.ASSEMBLER).keys();
                Settings changed = common.asResets().overriddenBy(own).differenceFrom(common);
                overrides.put(resource.getValue(), changed.select(keys::contains));
            }
        }
        return plain.withOverrides(overrides);
    }

    private static Settings withIncludes(ImportedOptions options, IncludeFolders includes) {
        return options.settings()
                .with(ProjectOptions.COMPILER_INCLUDES, includes.needed(options.includeFolders(OptionGroup.COMPILER)))
                .with(
                        ProjectOptions.ASSEMBLER_INCLUDES,
                        includes.needed(options.includeFolders(OptionGroup.ASSEMBLER)));
    }

    /** Neither IDE stores the script's name while it is the usual one. */
    private Settings withUsualScript(Settings settings, Configuration configuration, Project project) {
        Path script = origin.locate(configuration.isStudio() ? "Lcf_Tasking_Tricore_Tc.lsl" : origin.name() + ".lsl");
        if (Files.isRegularFile(script)) {
            return settings.with(LinkerOptions.LSL_FILE, List.of(project.nameOf(script)));
        }
        findings.accept(ImportMessages.NO_SCRIPT.at(
                configuration.element().position(), configuration.name(), script.getFileName()));
        return settings;
    }

    private ImportedOptions optionsOf(Configuration configuration, String resource, Project project) {
        Variables variables = new Variables(origin, workspace, configuration);
        Settings defaults = configuration.defaults().overriddenBy(ProjectOptions.forChip(first.processor()));
        return new ImportedOptions(project, defaults, configuration.scopesOf(resource), variables, findings);
    }

    private void reportOn(Project project, List<Path> linked) {
        if (Derivative.named(first.processor()).isEmpty()) {
            findings.accept(ImportMessages.UNKNOWN_PROCESSOR.at(first.element().position(), first.processor()));
        }
        project.builtMembers().stream()
                .filter(member -> FileKind.of(member) == FileKind.UNSUPPORTED_SOURCE)
                .findFirst()
                .ifPresent(source -> findings.accept(ImportMessages.CPLUSPLUS.of(project.nameOf(source))));
        // One in another project's folder may be that project's result.
        linked.stream()
                .filter(file -> file.startsWith(origin.folder()) && !Files.exists(file))
                .forEach(file -> findings.accept(ImportMessages.MISSING_PATH.of("library", project.nameOf(file))));
        resources.forEach((resource, file) -> {
            if (FileKind.of(file) == FileKind.LIBRARY && first.builds(resource) && !linked.contains(file)) {
                findings.accept(ImportMessages.NOT_LINKED.of(resource));
            }
        });
    }
}
