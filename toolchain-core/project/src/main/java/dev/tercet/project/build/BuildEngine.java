package dev.tercet.project.build;

import dev.tercet.base.diag.Abort;
import dev.tercet.base.source.ReadOnlyFiles;
import dev.tercet.base.tool.Host;
import dev.tercet.formats.FormatException;
import dev.tercet.formats.elf.ElfFile;
import dev.tercet.project.model.Project;
import dev.tercet.project.model.ProjectFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Builds projects in this process. A step is redone when its commands have changed, or any file that it read, looked
 * for in vain or wrote. Each method tells whether it succeeded; why not, the listener has heard.
 */
public final class BuildEngine {
    private final Host host;
    private final BuildListener listener;

    /** The host gives the installation, the environment and cancellation. */
    public BuildEngine(Host host, BuildListener listener) {
        this.host = host;
        this.listener = listener;
    }

    /** Builds the projects and those they depend on; {@code fromScratch} cleans each first. */
    public boolean build(List<Project> projects, boolean fromScratch) {
        List<Project> order = new ArrayList<>();
        if (!projects.isEmpty() && !guarded(projects.get(0), () -> order.addAll(BuildOrder.of(projects)))) {
            return false;
        }
        Set<Path> failed = new HashSet<>();
        for (Project project : order) {
            if (host.cancelled().getAsBoolean()) {
                return false;
            }
            if (project.dependencies().stream().anyMatch(failed::contains)) {
                listener.say("Skipping " + title(project) + ": a project that it uses has failed");
                failed.add(project.file());
            } else if (!guarded(project, () -> buildOne(project, fromScratch))) {
                listener.say(project.name() + (host.cancelled().getAsBoolean() ? ": cancelled" : ": build failed"));
                failed.add(project.file());
            }
        }
        return failed.isEmpty();
    }

    /** Translates one source, whether or not it has changed. */
    public boolean compile(Project project, Path source) {
        return guarded(project, () -> {
            BuildPlan plan = BuildPlan.of(project, host.installation());
            List<BuildStep> step = List.of(plan.stepFor(source));
            BuildFiles.write(plan, host.installation());
            listener.starting(project, 1);
            return withState(project, List.of(), state -> new StepRunner(project, host, state, listener).run(step));
        });
    }

    /** Reports one source's errors, and writes nothing. */
    public boolean check(Project project, Path source) {
        return guarded(project, () -> {
            BuildPlan plan = BuildPlan.of(project, host.installation());
            BuildStep step = new BuildStep(
                    "Checking " + source.getFileName(),
                    List.of(plan.commands().check(source)),
                    List.of(source),
                    plan.stepFor(source).output(),
                    List.of());
            listener.starting(project, 1);
            StepResult result = StepRunner.runCommands(
                    step, host.withWorkingDirectory(project.folder()).withFiles(new ReadOnlyFiles(host.files())));
            listener.finished(project, result);
            return result.succeeded();
        });
    }

    /** Deletes what builds of the active configuration have written, and nothing else. */
    public boolean clean(Project project) {
        listener.say("Cleaning " + title(project));
        return guarded(
                project,
                () -> withState(project, List.of(), state -> {
                    state.erase(output -> true);
                    ProjectFiles.delete(project.product());
                    return true;
                }));
    }

    private boolean buildOne(Project project, boolean fromScratch) {
        listener.say((fromScratch ? "Rebuilding " : "Building ") + title(project));
        project.warnings().forEach(warning -> listener.report(project, warning));
        BuildPlan plan = BuildPlan.of(project, host.installation());
        // Another build must not remove a library just as this one links it.
        return withState(project, plan.libraries(), state -> {
            BuildFiles.write(plan, host.installation());
            Set<Path> planned = plan.steps().stream().map(BuildStep::output).collect(Collectors.toSet());
            state.erase(output -> fromScratch || !planned.contains(output));
            return bringUpToDate(plan, state);
        });
    }

    private boolean bringUpToDate(BuildPlan plan, BuildState state) {
        Project project = plan.project();
        StepRunner runner = new StepRunner(project, host, state, listener);
        List<BuildStep> stale = plan.translations().stream()
                .filter(step -> !runner.isCurrent(step))
                .toList();
        if (stale.isEmpty() && runner.isCurrent(plan.last())) {
            listener.say(project.nameOf(project.product()) + " is up to date");
            return true;
        }
        listener.starting(project, stale.size() + 1);
        // It goes first, so that a build which is killed does not leave the old one behind.
        state.erase(project.product()::equals);
        ProjectFiles.delete(project.product());
        if (!runner.run(stale) || !runner.run(List.of(plan.last()))) {
            state.erase(project.product()::equals);
            return false;
        }
        listener.say("Built " + project.nameOf(project.product()));
        if (project.kind() == Project.Kind.EXECUTABLE) {
            sayMemoryUse(project.product());
        }
        return true;
    }

    private void sayMemoryUse(Path executable) {
        try {
            MemoryUse.summary(MemoryUse.of(ElfFile.read(host.files().read(executable))))
                    .forEach(listener::say);
        } catch (IOException | FormatException e) {
            listener.say("Memory use is unknown: " + e.getMessage());
        }
    }

    private boolean withState(Project project, List<Project> alsoHeld, Predicate<BuildState> work) {
        List<Path> folders = Stream.concat(Stream.of(project), alsoHeld.stream())
                .map(Project::outputFolder)
                .toList();
        BuildLock lock = BuildLock.acquire(
                folders, host.cancelled(), () -> listener.say("Waiting for another build of " + project.name()));
        try (lock) {
            BuildState state = BuildState.load(project, host.installation());
            try {
                return work.test(state);
            } finally {
                state.save();
            }
        }
    }

    private boolean guarded(Project project, BooleanSupplier work) {
        try {
            return work.getAsBoolean();
        } catch (Abort abort) {
            listener.report(project, abort.diagnostic());
            return false;
        }
    }

    private static String title(Project project) {
        return project.name() + " (" + project.configuration() + ")";
    }
}
