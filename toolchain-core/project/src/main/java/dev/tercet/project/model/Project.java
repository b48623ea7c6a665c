package dev.tercet.project.model;

import dev.tercet.base.diag.Abort;
import dev.tercet.base.diag.Diagnostic;
import dev.tercet.base.options.ProcessorOptions;
import dev.tercet.base.tool.FileNames;
import dev.tercet.project.options.OptionGroup;
import dev.tercet.project.options.ProjectOptions;
import dev.tercet.project.options.Settings;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A {@code .pjt} file. It is immutable: each {@code with} gives a changed copy, which {@link #save} writes. */
public final class Project {
    public static final String EXTENSION = ".pjt";

    /** What a build makes. */
    public enum Kind {
        EXECUTABLE,
        LIBRARY
    }

    static final String PROCESSOR = "Processor";

    /** The one key of a configuration that is not an option. */
    static final String EXCLUDE = "exclude";

    private static final String FILES = "Files";
    private static final String DIRECTORIES = "Directories";
    private static final String GENERAL = FormatVersion.SECTION;

    private final Path file;
    private final SectionedText text;
    private final Configurations configurations;
    private final List<Path> members;
    private final Exclusions exclusions;

    private Project(Path file, SectionedText text, List<Path> members) {
        this.file = file;
        this.text = text;
        this.configurations = new Configurations(text);
        this.members = members;
        List<String> excluded = configurations().isEmpty() ? List.of() : text.values(activeSection(), EXCLUDE);
        this.exclusions =
                new Exclusions(Set.copyOf(excluded.stream().map(this::resolve).toList()));
    }

    /** An empty project with the configurations Debug and Release. Nothing is written yet. */
    public static Project create(Path file, Kind kind, String processor) {
        SectionedText text = FormatVersion.stamp(SectionedText.startingWith(";Tercet Project File\n"));
        return new Project(file.toAbsolutePath().normalize(), text, List.of())
                .withKind(kind)
                .withMembers(List.of())
                .withStandardConfigurations(Settings.EMPTY.with(ProcessorOptions.CPU, List.of(processor)));
    }

    /** Reads one of our files or one of EDE's, which stays as it is until the project is saved. */
    public static Project load(Path file) {
        SectionedText text = FormatVersion.read(file, EXTENSION, "project");
        Project bare = new Project(file.toAbsolutePath().normalize(), FormatVersion.stamp(text), List.of());
        List<Path> members = text.lines(FILES).stream()
                .map(String::strip)
                .map(bare::resolve)
                .distinct()
                .toList();
        SectionedText respelt = Configurations.respelt(bare.text, member -> bare.nameOf(bare.resolve(member.strip())));
        Project project = new Project(bare.file, respelt, members);
        return project.configurations().isEmpty() ? new EdeOptions(text).applyTo(project) : project;
    }

    /** Refuses a file from a later release, which must not be written over. */
    public static void requireNotNewer(Path file) {
        FormatVersion.requireNotNewer(file);
    }

    public void save() {
        FormatVersion.write(file, text);
    }

    public Path file() {
        return file;
    }

    public Path folder() {
        return ProjectFiles.folderOf(file);
    }

    public String name() {
        return FileNames.stem(file.toString());
    }

    /** The file that a name in this project stands for. */
    public Path resolve(String name) {
        return ProjectFiles.resolve(
                folder(),
                ProjectFiles.rebase(
                        name, text.value(BuildOptions.SECTION, "ProjectDir").orElse("")));
    }

    /** How this project's file and commands name a file. */
    public String nameOf(Path other) {
        return ProjectFiles.nameOf(folder(), other);
    }

    /** A warning for each stored option that has no effect. */
    public List<Diagnostic> warnings() {
        return new EdeOptions(text).unmapped(file);
    }

    public Kind kind() {
        return text.value(GENERAL, "Kind").orElse("").equalsIgnoreCase("library") ? Kind.LIBRARY : Kind.EXECUTABLE;
    }

    public Project withKind(Kind kind) {
        return with(text.withValue(GENERAL, "Kind", kind.name().toLowerCase(Locale.ROOT)));
    }

    /** The project's files, as absolute paths, in link order. */
    public List<Path> members() {
        return members;
    }

    /** Members that stay keep their spelling; those that go lose their options. */
    public Project withMembers(List<Path> files) {
        List<Path> wanted = files.stream()
                .map(each -> folder().resolve(each).normalize())
                .distinct()
                .toList();
        Map<Path, String> spelling = new HashMap<>();
        text.lines(FILES).forEach(line -> spelling.putIfAbsent(resolve(line.strip()), line));
        List<String> lines = wanted.stream()
                .map(member -> spelling.getOrDefault(member, nameOf(member)))
                .toList();
        Set<Path> gone = new HashSet<>(members);
        wanted.forEach(gone::remove);
        SectionedText changed = configurations.withoutMembers(member -> gone.contains(resolve(member)));
        return new Project(file, changed.withLines(FILES, lines), wanted);
    }

    public Project adding(List<Path> files) {
        return withMembers(Stream.concat(members.stream(), files.stream()).toList());
    }

    public Project removing(Collection<Path> files) {
        Set<Path> gone = Set.copyOf(files);
        return withMembers(
                members.stream().filter(member -> !gone.contains(member)).toList());
    }

    /** What the active configuration leaves out. */
    public Exclusions exclusions() {
        return exclusions;
    }

    /** The members that the active configuration does not leave out. */
    public List<Path> builtMembers() {
        return members.stream().filter(member -> !exclusions.covers(member)).toList();
    }

    /** Leaves the members in these files and folders out of the active configuration, or takes them back in. */
    public Project withExcluded(Collection<Path> paths, boolean excluded) {
        Exclusions given = new Exclusions(Set.copyOf(paths));
        List<Path> chosen = members.stream()
                .filter(member -> given.covers(member) ? excluded : exclusions.covers(member))
                .toList();
        List<String> names = Exclusions.covering(chosen, members, folder()).paths().stream()
                .map(this::nameOf)
                .sorted()
                .toList();
        return with(text.withValues(activeSection(), EXCLUDE, names));
    }

    /** The files of the projects that are built first. The libraries among them are linked. */
    public List<Path> dependencies() {
        return text.values(GENERAL, "Uses").stream().map(this::resolve).toList();
    }

    public Project withDependencies(List<Path> projects) {
        return with(text.withValues(
                GENERAL, "Uses", projects.stream().map(this::nameOf).toList()));
    }

    /** The folders as the user wrote them. */
    public List<String> directories(SearchPath path) {
        return SearchPath.split(text.value(DIRECTORIES, path.key()).orElse(path.byDefault()));
    }

    public Project withDirectories(SearchPath path, List<String> folders) {
        return folders.equals(directories(path))
                ? this
                : with(text.withValue(DIRECTORIES, path.key(), String.join(";", folders)));
    }

    public BuildOptions buildOptions() {
        return BuildOptions.readFrom(text);
    }

    public Project withBuildOptions(BuildOptions options) {
        return options.equals(buildOptions()) ? this : with(options.writeTo(text));
    }

    /** Where the active configuration's results go. */
    public Path outputFolder() {
        return resolve(buildOptions().outputFolder().replace(BuildOptions.CONFIGURATION, configuration()));
    }

    /** The active configuration's executable or archive. */
    public Path product() {
        return outputFolder().resolve(name() + (kind() == Kind.LIBRARY ? ".a" : ".elf"));
    }

    public List<String> configurations() {
        return configurations.names();
    }

    /** The active configuration, to which settings and builds refer. */
    public String configuration() {
        return configurations.active();
    }

    public Project withConfiguration(String name) {
        String known = configurations().stream()
                .filter(name::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> new Abort(
                        ProjectMessages.UNKNOWN_CONFIGURATION.of(name(), name, String.join(", ", configurations()))));
        return with(configurations.activating(known));
    }

    /** Replaces all configurations by empty ones of these names, the first of which is active. */
    public Project withConfigurations(List<String> names) {
        Configurations none = new Configurations(text.without(Configurations::holds));
        return with(none.addingEmpty(names)).withConfiguration(names.get(0));
    }

    /** Adds a copy of the active configuration, file options included, and makes it the active one. */
    public Project withNewConfiguration(String name) {
        return with(configurations.addingCopyOfActive(name)).withConfiguration(name);
    }

    /** The last configuration cannot be removed. */
    public Project withoutConfiguration(String name) {
        Project changed = with(configurations.without(name));
        return changed.configurations().isEmpty() ? this : changed.withConfiguration(changed.configuration());
    }

    /** The options of the active configuration, with the processor's, which all configurations share. */
    public Settings settings() {
        return optionsIn(text.lines(PROCESSOR)).overriddenBy(optionsIn(text.lines(activeSection())));
    }

    /** What Defaults restores: a new project's options for this configuration, on the same processor. */
    public Settings defaultSettings() {
        Settings processor = settings().select(ProjectOptions.CHIP_KEYS::contains);
        boolean debug = configuration().equalsIgnoreCase("Debug");
        return processor.overriddenBy(debug ? ProjectOptions.forDebug() : ProjectOptions.forRelease());
    }

    public Project withSettings(Settings settings) {
        Settings given = settings.withoutResets();
        Set<String> shared = OptionGroup.PROCESSOR.keys();
        return storing(PROCESSOR, given.select(shared::contains))
                .storing(activeSection(), given.select(key -> !shared.contains(key)));
    }

    /** The options in which a member differs from the project. */
    public Settings overrides(Path member) {
        return Settings.parse(text.lines(sectionOf(member)));
    }

    public Project withOverrides(Path member, Settings overrides) {
        return withOverrides(Map.of(member, overrides));
    }

    public Project withOverrides(Map<Path, Settings> byMember) {
        Set<String> emptied = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        Map<String, List<String>> changed = new LinkedHashMap<>();
        byMember.forEach((member, overrides) -> {
            if (overrides.isEmpty()) {
                emptied.add(sectionOf(member));
            } else if (!overrides.equals(overrides(member))) {
                changed.put(sectionOf(member), overrides.lines());
            }
        });
        return with(text.without(emptied::contains).withLines(changed));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Project project
                && file.equals(project.file)
                && Arrays.equals(text.bytes(), project.text.bytes());
    }

    @Override
    public int hashCode() {
        return file.hashCode();
    }

    Project withStandardConfigurations(Settings common) {
        Configurations none = new Configurations(text.withLines(PROCESSOR, List.of()));
        Project project = with(none.addingEmpty(List.of("Debug", "Release")));
        return project.withConfiguration("Release")
                .withSettings(ProjectOptions.forRelease().overriddenBy(common))
                .withConfiguration("Debug")
                .withSettings(ProjectOptions.forDebug().overriddenBy(common));
    }

    /** A section whose options stay as they are is not touched. */
    private Project storing(String section, Settings options) {
        List<String> old = text.lines(section);
        if (text.has(section) && optionsIn(old).equals(options)) {
            return this;
        }
        Stream<String> excluded =
                old.stream().filter(line -> SectionedText.keyOf(line).equalsIgnoreCase(EXCLUDE));
        return with(text.withLines(
                section, Stream.concat(options.lines().stream(), excluded).toList()));
    }

    private static Settings optionsIn(List<String> lines) {
        return Settings.parse(lines).select(key -> !key.equalsIgnoreCase(EXCLUDE));
    }

    private String activeSection() {
        return configurations.activeSection();
    }

    private String sectionOf(Path member) {
        return configurations.activeSectionOf(nameOf(member));
    }

    private Project with(SectionedText changed) {
        return new Project(file, changed, members);
    }
}
