package dev.tercet.ide.ui.dialogs;

import dev.tercet.base.diag.Abort;
import dev.tercet.base.diag.Diagnostic;
import dev.tercet.base.diag.Position;
import dev.tercet.base.tool.FileNames;
import dev.tercet.ide.core.CorePlugin;
import dev.tercet.ide.ui.Background;
import dev.tercet.project.eclipse.Import;
import dev.tercet.project.model.Project;
import dev.tercet.project.model.ProjectFiles;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/** Asks for a folder of Eclipse projects, shows what they will become, and only then writes. */
public final class ImportWizard extends Wizard {
    private final Path base;
    private final Consumer<Background.Work> switchSpace;
    private final FolderPage folders = new FolderPage();
    private final ReportPage report = new ReportPage();
    private @Nullable Import found;

    /** Relative names start at {@code base}. {@code switchSpace} closes the open space and does the work. */
    public ImportWizard(Path base, Consumer<Background.Work> switchSpace) {
        this.base = base;
        this.switchSpace = switchSpace;
        setWindowTitle("Import");
        setNeedsProgressMonitor(true);
    }

    public void open(Shell parent) {
        WizardDialog dialog = new WizardDialog(parent, this);
        dialog.setHelpAvailable(false);
        dialog.open();
    }

    @Override
    public void addPages() {
        addPage(folders);
        addPage(report);
        ((WizardDialog) getContainer()).addPageChangingListener(event -> {
            event.doit = !report.equals(event.getTargetPage()) || read();
        });
    }

    @Override
    public boolean canFinish() {
        IWizardPage current = getContainer().getCurrentPage();
        return report.equals(current) && report.isPageComplete();
    }

    @Override
    public boolean performFinish() {
        Import chosen = Objects.requireNonNull(found);
        boolean overwrite = report.replaces();
        switchSpace.accept(() -> {
            chosen.save(overwrite);
            CorePlugin.session().open(chosen.spaceFile());
        });
        return true;
    }

    private boolean read() {
        found = null;
        try {
            Path source = folders.source();
            Path destination = folders.destination().orElse(source);
            getContainer().run(true, false, monitor -> found = Import.of(source, destination));
            report.show(Objects.requireNonNull(found));
        } catch (Abort abort) {
            folders.setErrorMessage(describe(abort.diagnostic()));
        } catch (InvocationTargetException e) {
            if (!(e.getCause() instanceof Abort abort)) {
                throw new IllegalStateException(e);
            }
            folders.setErrorMessage(describe(abort.diagnostic()));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return found != null;
    }

    private static String describe(Diagnostic finding) {
        Position at = finding.position();
        String where = at == null ? "" : " (" + FileNames.lastPart(at.file()) + ", line " + at.line() + ")";
        return Background.sentenceOf(finding.text()) + where;
    }

    private static Composite grid(Composite parent, int columns) {
        Composite grid = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults()
                .numColumns(columns)
                .margins(8, 8)
                .spacing(8, 8)
                .applyTo(grid);
        return grid;
    }

    private final class FolderPage extends WizardPage {
        private String source = "";
        private String destination = "";

        FolderPage() {
            super("folders", "Import", null);
            setDescription(
                    "Choose a project of AURIX Development Studio or TASKING's Eclipse IDE, or a folder of them.");
            setPageComplete(false);
        }

        Path source() {
            return ProjectFiles.resolve(base, source);
        }

        Optional<Path> destination() {
            return destination.isEmpty() ? Optional.empty() : Optional.of(ProjectFiles.resolve(base, destination));
        }

        @Override
        public void createControl(Composite parent) {
            Composite grid = grid(parent, 3);
            field(grid, "&Project folder:", name -> source = name);
            field(grid, "&Write to:", name -> destination = name).setMessage("The project folder");
            Label note = new Label(grid, SWT.WRAP);
            note.setText("Your files stay where and as they are, and the other IDE can still use them. Tercet adds a"
                    + " project file, and builds into a folder of its own.");
            GridDataFactory.fillDefaults()
                    .span(3, 1)
                    .indent(0, 8)
                    .hint(400, SWT.DEFAULT)
                    .applyTo(note);
            setControl(grid);
        }

        private Text field(Composite grid, String label, Consumer<String> onChange) {
            new Label(grid, SWT.NONE).setText(label);
            Text text = new Text(grid, SWT.BORDER);
            text.addListener(SWT.Modify, event -> {
                onChange.accept(text.getText().strip());
                setErrorMessage(null);
                setPageComplete(!source.isEmpty());
            });
            GridDataFactory.fillDefaults()
                    .align(SWT.FILL, SWT.CENTER)
                    .grab(true, false)
                    .applyTo(text);
            Button browse = new Button(grid, SWT.PUSH);
            browse.setText("Browse...");
            browse.addListener(SWT.Selection, event -> {
                DirectoryDialog chooser = new DirectoryDialog(getShell());
                chooser.setFilterPath(base.toString());
                Optional.ofNullable(chooser.open()).ifPresent(text::setText);
            });
            return text;
        }
    }

    private static final class ReportPage extends WizardPage {
        private @Nullable Text text;
        private @Nullable Button replace;

        ReportPage() {
            super("report", "Import", null);
            setDescription("Finish writes these projects and opens them.");
        }

        boolean replaces() {
            return Objects.requireNonNull(replace).getSelection();
        }

        @Override
        public void createControl(Composite parent) {
            Composite grid = grid(parent, 1);
            text = new Text(grid, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL | SWT.READ_ONLY);
            GridDataFactory.fillDefaults().grab(true, true).hint(680, 260).applyTo(text);
            Button box = new Button(grid, SWT.CHECK);
            box.setText("&Replace the project files that exist");
            box.addListener(SWT.Selection, event -> setPageComplete(box.getSelection()));
            replace = box;
            setControl(grid);
        }

        void show(Import found) {
            StringJoiner lines = new StringJoiner("\n");
            for (Project project : found.projects()) {
                lines.add(project.file().getFileName() + ": " + Import.summary(project));
            }
            lines.add(found.findings().isEmpty() ? "\nEverything is carried over." : "\nNote:");
            found.findings().forEach(finding -> lines.add("• " + describe(finding)));
            Objects.requireNonNull(text).setText(lines.toString());
            Optional<Path> existing = found.existing().stream().findFirst();
            Objects.requireNonNull(replace).setSelection(false);
            replace.setVisible(existing.isPresent());
            setMessage(
                    existing.map(file -> file.getFileName() + " exists already. Replacing it loses its changes.")
                            .orElse(null),
                    WARNING);
            setPageComplete(existing.isEmpty());
        }
    }
}
