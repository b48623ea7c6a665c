package dev.tercet.project.build;

import dev.tercet.base.diag.Abort;
import dev.tercet.base.tool.FileNames;
import dev.tercet.project.model.Project;
import dev.tercet.project.model.ProjectMessages;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Sorts projects so that each comes after those it depends on. */
public final class BuildOrder {
    private record Variant(Path file, String configuration) {}

    private final Map<Variant, Project> done = new LinkedHashMap<>();
    private final Set<Path> dependencies = new HashSet<>();
    private final List<Path> underWay = new ArrayList<>();

    private BuildOrder() {}

    /**
     * The projects with all that they depend on. A dependency is read from disk, and takes its user's configuration if
     * it has one of that name. So it comes once for each configuration that is needed, and not for its own sake.
     */
    public static List<Project> of(List<Project> projects) {
        BuildOrder survey = new BuildOrder();
        projects.forEach(survey::visit);
        BuildOrder order = new BuildOrder();
        projects.stream()
                .filter(project -> !survey.dependencies.contains(project.file()))
                .forEach(order::visit);
        return List.copyOf(order.done.values());
    }

    /** A project after those that it uses, each in the first configuration that is asked of it. */
    static List<Project> onceEach(Project project) {
        BuildOrder order = new BuildOrder();
        order.visit(project);
        Map<Path, Project> byFile = new LinkedHashMap<>();
        order.done.values().forEach(each -> byFile.putIfAbsent(each.file(), each));
        return List.copyOf(byFile.values());
    }

    /** The library projects that this one uses, directly or not, in link order: each before those it needs. */
    public static List<Project> librariesOf(Project project) {
        List<Project> libraries = new ArrayList<>(onceEach(project));
        libraries.removeIf(
                each -> each.kind() != Project.Kind.LIBRARY || each.file().equals(project.file()));
        Collections.reverse(libraries);
        return libraries;
    }

    private void visit(Project project) {
        if (underWay.contains(project.file())) {
            String cycle = Stream.concat(underWay.stream(), Stream.of(project.file()))
                    .skip(underWay.indexOf(project.file()))
                    .map(file -> FileNames.stem(file.toString()))
                    .collect(Collectors.joining(" -> "));
            throw new Abort(ProjectMessages.DEPENDENCY_CYCLE.of(cycle));
        }
        Variant variant = new Variant(project.file(), project.configuration());
        if (done.containsKey(variant)) {
            return;
        }
        underWay.add(project.file());
        for (Path file : project.dependencies()) {
            Project used = Project.load(file);
            dependencies.add(used.file());
            boolean hasSame = used.configurations().contains(project.configuration());
            visit(hasSame ? used.withConfiguration(project.configuration()) : used);
        }
        underWay.remove(project.file());
        done.put(variant, project);
    }
}
