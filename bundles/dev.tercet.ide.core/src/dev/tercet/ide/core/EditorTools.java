package dev.tercet.ide.core;

import dev.tercet.base.diag.Abort;
import dev.tercet.base.option.CommandLine;
import dev.tercet.base.option.CommandLineParser;
import dev.tercet.base.options.CodeOptions;
import dev.tercet.base.options.DebugOptions;
import dev.tercet.base.source.DiskFiles;
import dev.tercet.base.source.OverlayFiles;
import dev.tercet.base.source.ReadOnlyFiles;
import dev.tercet.base.source.SourceFile;
import dev.tercet.base.source.SourceText;
import dev.tercet.base.tool.BufferedConsole;
import dev.tercet.base.tool.BufferedConsole.Report;
import dev.tercet.base.tool.Host;
import dev.tercet.base.tool.ToolContext;
import dev.tercet.base.tool.ToolRunner;
import dev.tercet.base.tool.Workers;
import dev.tercet.cfront.CFront;
import dev.tercet.driver.Tools;
import dev.tercet.preprocessor.Preprocessor;
import dev.tercet.preprocessor.PreprocessorSettings;
import dev.tercet.preprocessor.SkippedLines;
import dev.tercet.preprocessor.TokenKind;
import dev.tercet.project.build.BuildOrder;
import dev.tercet.project.build.Command;
import dev.tercet.project.build.ToolCommands;
import dev.tercet.project.model.FileKind;
import dev.tercet.project.model.Project;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;

/**
 * The real tools, run for one file with its project's options on text that may be unsaved. Nothing is written to disk.
 * A file that no project has gets the current project's options, or else the defaults.
 */
public final class EditorTools {
    /** What a run has said and made; the text is empty if it failed. */
    public record Outcome(List<Report> reports, String text) {}

    private final Path file;
    private final ToolCommands commands;
    private final OverlayFiles files = new OverlayFiles(new ReadOnlyFiles(new DiskFiles()));
    private final Host host;

    public EditorTools(Path file, Map<Path, byte[]> unsaved, BooleanSupplier cancelled) {
        Project project = CorePlugin.session()
                .projectFor(file)
                .orElseGet(() -> Project.create(file, Project.Kind.EXECUTABLE, "tc1796"));
        this.file = file;
        this.commands = new ToolCommands(project, librariesOf(project), CorePlugin.installation());
        this.host = CorePlugin.host(project.folder(), cancelled).withFiles(files);
        unsaved.forEach(files::hold);
    }

    /** Runs a tool that prints its result. */
    public static Outcome print(Command command, Path folder, BooleanSupplier cancelled) {
        return run(command, CorePlugin.host(folder, cancelled));
    }

    /** The host that the tools run in: it shows the unsaved text. */
    public Host host() {
        return host;
    }

    /** The file that a message's position, or a setting, names. */
    public Path resolve(String name) {
        return commands.project().resolve(name);
    }

    /** The messages for a source. A header is checked as part of a source that includes it, if there is one. */
    public List<Report> check() {
        Path unit = unit();
        return FileKind.of(unit).isSource() || isCHeader()
                ? run(commands.check(unit), host).reports()
                : List.of();
    }

    /** The compiler's output, with the source merged in and no debug information to hide it. */
    public Outcome assembly() {
        Path output = commands.project().folder().resolve(".editor.src");
        files.hold(output);
        Command compile = commands.compile(file, output);
        List<String> words = new ArrayList<>(compile.words());
        words.removeIf(word -> DebugOptions.DEBUG_INFO.flags().stream().anyMatch(word::startsWith));
        words.add(0, CodeOptions.SOURCE.flag());
        Outcome outcome = run(new Command(compile.tool(), words), host);
        return new Outcome(outcome.reports(), textOf(output));
    }

    /** How the compiler would set up its preprocessor. Throws {@link Abort} if the options are not valid. */
    public PreprocessorSettings preprocessorSettings() {
        CommandLine line = CommandLineParser.parse(
                Tools.named("ctc").options(),
                commands.compilerWords(unit()),
                name -> context().readSource(name, null).text());
        return CFront.preprocessorSettings(line, context());
    }

    /** The lines of this C file that conditionals leave out. */
    public List<SkippedLines> skippedLines() {
        try {
            ToolContext context = context();
            SourceFile source = context.readSource(unit().toString(), null);
            Preprocessor preprocessor = new Preprocessor(source, preprocessorSettings(), context);
            return Workers.call(() -> {
                while (preprocessor.next().kind() != TokenKind.END) {
                    context.checkCancelled();
                }
                return skippedEveryTime(preprocessor.skippedLines());
            });
        } catch (Abort reportedByTheCheck) {
            return List.of();
        }
    }

    private List<SkippedLines> skippedEveryTime(List<SkippedLines> all) {
        long lastLine = textOf(file).stripTrailing().lines().count();
        // A second inclusion skips all that a header's guard protects, which the first has read.
        return all.stream()
                .filter(lines -> resolve(lines.file()).equals(file))
                .filter(lines -> !isCHeader() || lines.lastLine() < lastLine - 1)
                .toList();
    }

    private ToolContext context() {
        return new ToolContext("ctc", host);
    }

    private boolean isCHeader() {
        return file.toString().matches("(?i).*\\.(h|sfr)");
    }

    private Path unit() {
        if (FileKind.of(file) != FileKind.HEADER) {
            return file;
        }
        Pattern inclusion = Pattern.compile(
                "(?i)include\\s*[\"'<](.*[/\\\\])?" + Pattern.quote(String.valueOf(file.getFileName())) + "[\"'>]");
        return commands.project().builtMembers().stream()
                .filter(member -> FileKind.of(member) == (isCHeader() ? FileKind.C : FileKind.ASSEMBLY))
                .filter(member -> inclusion.matcher(textOf(member)).find())
                .findFirst()
                .orElse(file);
    }

    private String textOf(Path path) {
        try {
            return SourceText.toUnicode(SourceText.decode(files.read(path)));
        } catch (IOException absent) {
            return "";
        }
    }

    private static List<Project> librariesOf(Project project) {
        try {
            return BuildOrder.librariesOf(project);
        } catch (Abort reportedByTheBuild) {
            return List.of();
        }
    }

    private static Outcome run(Command command, Host host) {
        BufferedConsole console = new BufferedConsole();
        ToolRunner.run(Tools.named(command.tool()), command.words(), host.withConsole(console));
        return new Outcome(console.reports(), console.output());
    }
}
