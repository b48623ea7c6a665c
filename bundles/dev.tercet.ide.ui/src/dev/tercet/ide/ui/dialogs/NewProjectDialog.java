package dev.tercet.ide.ui.dialogs;

import dev.tercet.base.option.BadValueException;
import dev.tercet.base.tool.FileNames;
import dev.tercet.isa.Derivative;
import dev.tercet.project.model.Project;
import dev.tercet.project.model.ProjectTemplate;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.widgets.Form;

/** Asks for a new project's file, template and processor. */
public final class NewProjectDialog extends FormDialog<NewProjectDialog.Wish> {
    /** The project to create. */
    public record Wish(Path file, ProjectTemplate template, Derivative processor) {}

    private final Path spaceFolder;

    public NewProjectDialog(Shell parent, Path spaceFolder) {
        super(parent, "New Project", "The project gets a folder of its own, unless the name is a path ending in .pjt.");
        this.spaceFolder = spaceFolder;
    }

    /** The processors that a user can choose, as the dialogs spell them. */
    public static List<String> processorNames() {
        return Derivative.names().stream()
                .filter(chip -> !chip.equals(Derivative.testBoard().name()))
                .map(chip -> chip.toUpperCase(Locale.ROOT))
                .toList();
    }

    @Override
    protected Form<Wish> createForm(Composite grid) {
        List<ProjectTemplate> templates = List.of(ProjectTemplate.values());
        List<String> chips = processorNames();
        Text name = text(grid, "&Name:", "");
        Text folder = folder(grid, "&Create in:", spaceFolder.toString(), spaceFolder);
        Combo template = choice(
                grid,
                "&Template:",
                templates.stream().map(ProjectTemplate::label).toList(),
                templates.indexOf(ProjectTemplate.HELLO));
        Combo processor = choice(grid, "&Processor:", chips, chips.indexOf("TC1796"));
        return () -> new Wish(
                fileNamed(name, pathIn(folder, spaceFolder, "a folder")),
                templates.get(template.getSelectionIndex()),
                Derivative.named(processor.getText()).orElseThrow());
    }

    private static Path fileNamed(Text name, Path base) throws BadValueException {
        String typed = name.getText().strip();
        boolean isPath = !FileNames.folder(typed).isEmpty() || typed.endsWith(Project.EXTENSION);
        return newFileIn(name, isPath ? base : pathIn(name, base, "a name"), Project.EXTENSION);
    }
}
