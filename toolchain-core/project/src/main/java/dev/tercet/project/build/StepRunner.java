package dev.tercet.project.build;

import dev.tercet.base.source.OverlayFiles;
import dev.tercet.base.tool.BufferedConsole;
import dev.tercet.base.tool.Host;
import dev.tercet.base.tool.ToolRunner;
import dev.tercet.base.tool.Workers;
import dev.tercet.driver.Tools;
import dev.tercet.project.model.BuildOptions;
import dev.tercet.project.model.Project;
import dev.tercet.project.model.ProjectFiles;
import dev.tercet.project.script.ProjectScript;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Runs steps of one project, side by side, and records what each depended on. */
final class StepRunner {
    /** The environment variables that give the tools options or folders. */
    private static final Pattern TOOL_VARIABLE = Pattern.compile("CCTCOPT|CCTCBIN|(CTC|ASTC|ASPCP)INC|LIBTC\\w+");

    private final Project project;
    private final Path product;
    private final Host host;
    private final BuildState state;
    private final BuildListener listener;
    private final BuildOptions options;
    private final String variables;
    private final Stamps stamps = new Stamps();
    private final AtomicBoolean failed = new AtomicBoolean();

    StepRunner(Project project, Host host, BuildState state, BuildListener listener) {
        this.project = project;
        this.product = project.product();
        this.host = host.withWorkingDirectory(project.folder());
        this.state = state;
        this.listener = listener;
        this.options = project.buildOptions();
        this.variables = host.environment().entrySet().stream()
                .filter(variable -> TOOL_VARIABLE.matcher(variable.getKey()).matches())
                .map(variable -> variable.getKey() + "=" + variable.getValue() + "\0")
                .sorted()
                .collect(Collectors.joining());
    }

    /** Runs commands that write nothing worth remembering. */
    static StepResult runCommands(BuildStep step, Host host) {
        BufferedConsole console = new BufferedConsole();
        List<Command> run = new ArrayList<>();
        boolean succeeded = true;
        for (Iterator<Command> rest = step.commands().iterator(); succeeded && rest.hasNext(); ) {
            Command command = rest.next();
            run.add(command);
            succeeded = ToolRunner.run(Tools.named(command.tool()), command.words(), host.withConsole(console)) == 0;
        }
        return new StepResult(step, run, console.output() + console.errorOutput(), console.reports(), succeeded);
    }

    boolean isCurrent(BuildStep step) {
        return state.of(step.output())
                .filter(record -> record.isCurrent(signature(step), stamps))
                .isPresent();
    }

    /** Whether every step so far has run and succeeded. */
    boolean run(List<BuildStep> steps) {
        Workers.map(steps, step -> {
            boolean wanted = !host.cancelled().getAsBoolean() && !(options.stopAfterError() && failed.get());
            if (!wanted || !run(step)) {
                failed.set(true);
            }
            return step;
        });
        return !failed.get();
    }

    private boolean run(BuildStep step) {
        // An old list file must not outlive its option, nor an old result a failure.
        state.of(step.output()).ifPresent(last -> last.outputs().keySet().forEach(this::delete));
        delete(step.output());
        StampingFiles stamping = new StampingFiles(host.files(), stamps);
        OverlayFiles files = new OverlayFiles(stamping);
        if (!options.keepAssembly()) {
            step.intermediates().forEach(files::hold);
        }
        // Configurations share the generated script's file, and another may be building just now.
        script(step)
                .ifPresent(
                        script -> files.hold(script, ProjectScript.text(project).getBytes(StandardCharsets.UTF_8)));
        StepResult result = runCommands(step, host.withFiles(files));
        state.put(step.output(), stamping.toRecord(result.succeeded() ? signature(step) : ""), stamping.absent());
        if (result.succeeded() || !host.cancelled().getAsBoolean()) {
            synchronized (this) {
                listener.finished(project, result);
            }
        }
        return result.succeeded();
    }

    private void delete(Path file) {
        ProjectFiles.delete(file);
        stamps.forget(file);
    }

    private String signature(BuildStep step) {
        StringBuilder text =
                new StringBuilder(options.keepAssembly() || step.intermediates().isEmpty() ? "" : "~");
        text.append(variables);
        for (Command command : step.commands()) {
            text.append(command.tool());
            command.words().forEach(word -> text.append('\0').append(word));
        }
        script(step).ifPresent(script -> text.append(ProjectScript.text(project)));
        return UUID.nameUUIDFromBytes(text.toString().getBytes(StandardCharsets.UTF_8))
                .toString();
    }

    private Optional<Path> script(BuildStep step) {
        return step.output().equals(product) ? ProjectScript.fileOf(project) : Optional.empty();
    }
}
