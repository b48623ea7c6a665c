package dev.tercet.ide.lsl.memory;

import dev.tercet.base.tool.FileNames;
import dev.tercet.ide.cmodel.CSource;
import dev.tercet.ide.cmodel.Definition;
import dev.tercet.ide.cmodel.Place;
import dev.tercet.ide.core.CorePlugin;
import dev.tercet.ide.core.Encodings;
import dev.tercet.ide.ui.Background;
import dev.tercet.ide.ui.Editors;
import dev.tercet.project.build.BuildOrder;
import dev.tercet.project.build.BuildPlan;
import dev.tercet.project.build.BuildStep;
import dev.tercet.project.model.FileKind;
import dev.tercet.project.model.Project;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.CoreException;

/** Opens where an entry comes from: its source, or the statement of a script that placed it. */
record Origins(Project project, Consumer<String> remark) {
    /** The depth of a module's key: memory, section, module. */
    private static final int MODULE_DEPTH = 3;

    /** A section leads to its rule if it has one; all else, and a section without, to its source. */
    void open(Entry entry) {
        boolean isCode = entry.kind() == Entry.Kind.MODULE || entry.kind() == Entry.Kind.SYMBOL;
        if (entry.rule().isPresent() && !isCode) {
            openRule(entry);
        } else {
            openSource(entry);
        }
    }

    void openRule(Entry entry) {
        entry.rule()
                .ifPresentOrElse(
                        rule -> Editors.openAtLine(project.resolve(rule.file()), rule.line(), rule.column()),
                        () -> remark.accept("No statement of a script places " + entry.name() + "."));
    }

    void openSource(Entry entry) {
        Entry innermost = entry;
        while (!innermost.children().isEmpty()) {
            innermost = innermost.children().get(0);
        }
        Entry target = innermost;
        boolean hasModule = target.kind() == Entry.Kind.MODULE || target.kind() == Entry.Kind.SYMBOL;
        String module = hasModule ? target.key().get(MODULE_DEPTH - 1).replaceFirst("\n.*", "") : "";
        Background.run("Opening the source", () -> {
            Optional<Path> source = hasModule ? sourceOf(module) : Optional.empty();
            if (source.isEmpty()) {
                remark.accept(entry.name() + " has no source in this project.");
            } else {
                reveal(source.get(), target.name());
            }
        });
    }

    /** A module is an object of the project's, or {@code library(member)} for one of a project that it uses. */
    private Optional<Path> sourceOf(String module) {
        List<Project> projects = new ArrayList<>(List.of(project));
        projects.addAll(BuildOrder.librariesOf(project));
        for (Project each : projects) {
            for (BuildStep step : BuildPlan.of(each, CorePlugin.installation()).translations()) {
                String object = String.valueOf(step.output().getFileName());
                String name = each.equals(project) ? object : each.product().getFileName() + "(" + object + ")";
                if (FileNames.lastPart(module).equals(name)) {
                    return Optional.of(step.inputs().get(0));
                }
            }
        }
        return Optional.empty();
    }

    private static void reveal(Path source, String symbol) throws CoreException {
        String text = Encodings.savedText(source);
        List<Definition> outline =
                FileKind.of(source) == FileKind.C ? CSource.parse(source, text).outline() : List.of();
        Optional<Place> defined = outline.stream()
                .filter(row -> row.title().equals(symbol) && row.kind() != Definition.Kind.DECLARATION)
                .map(Definition::name)
                .findFirst();
        Matcher label = Pattern.compile("(?m)^" + Pattern.quote(symbol) + "\\b").matcher(text);
        Place place = defined.orElseGet(
                () -> label.find() ? new Place(source, label.start(), symbol.length()) : new Place(source, 0, 0));
        Editors.openAt(source, place.offset(), place.length());
    }
}
