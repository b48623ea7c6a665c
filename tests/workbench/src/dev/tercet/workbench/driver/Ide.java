package dev.tercet.workbench.driver;

import dev.tercet.ide.core.build.Builds;
import dev.tercet.ide.ui.Background;
import dev.tercet.ide.ui.Editors;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.console.IConsoleConstants;
import org.eclipse.ui.console.IConsoleView;
import org.eclipse.ui.console.IHyperlink;
import org.eclipse.ui.console.TextConsole;
import org.eclipse.ui.texteditor.ITextEditor;

/** The workbench window: its menus, tool bar, views and editors, and the dialogs over it. */
public final class Ide {
    private Ide() {}

    public static void menu(String... path) {
        Ui.run(() -> Widgets.activate(shell()));
        Menus.click(() -> shell().getMenuBar(), path);
    }

    public static List<String> menuLabels(String title) {
        return Ui.get(() -> Menus.labels(shell().getMenuBar(), title));
    }

    /** Clicks the tool bar's button whose tip starts with these words. */
    public static void button(String tip) {
        Ui.run(() -> Widgets.activate(shell()));
        ToolItem button = Ui.find(
                "enabled button " + tip,
                () -> Widgets.visible(shell(), ToolBar.class)
                        .flatMap(bar -> Stream.of(bar.getItems()))
                        .filter(item -> item.isEnabled()
                                && String.valueOf(item.getToolTipText()).matches(tip + "( \\(.*)?"))
                        .findFirst());
        Ui.start(() -> Widgets.send(button, SWT.Selection, null));
    }

    public static DialogDriver dialog(String title) {
        return new DialogDriver(Ui.find(
                "dialog " + title,
                () -> Stream.of(Ui.display().getShells())
                        .filter(shell -> shell.isVisible() && shell.getText().equals(title))
                        .max(Comparator.comparingInt(Ide::depth))));
    }

    /** Brings a view to the front and gives its tree. */
    public static TreeDriver tree(String view) {
        return new TreeDriver(inView(view, Tree.class));
    }

    public static TreeDriver projects() {
        return tree("Project Space");
    }

    /** Waits for an editor to come to the front. */
    public static EditorDriver editor(String title) {
        return new EditorDriver(Ui.find(
                "editor " + title,
                () -> Optional.ofNullable(Editors.page().getActiveEditor())
                        .filter(editor -> editor.getTitle().equals(title))
                        .map(ITextEditor.class::cast)));
    }

    /** The text that a view, or an editor that is no text editor, is showing. */
    public static String textOf(String part) {
        return Ui.get(() -> contentOf(part)
                .flatMap(content -> Widgets.visible(content, StyledText.class))
                .map(StyledText::getText)
                .collect(Collectors.joining()));
    }

    public static String title() {
        return Ui.get(() -> shell().getText());
    }

    public static String console() {
        return textOf("Console");
    }

    public static String statusLine() {
        return Ui.get(() -> Widgets.visible(shell(), CLabel.class)
                .map(CLabel::getText)
                .toList()
                .toString());
    }

    public static void typeInConsole(String line) {
        StyledText text = inView("Console", StyledText.class);
        Ui.run(() -> text.append(line + "\n"));
    }

    /** Clicks the link that covers this text of the console. */
    public static void clickInConsole(String text) {
        IHyperlink link = Ui.find("link on " + text, () -> {
            IConsoleView view = (IConsoleView) Editors.page().findView(IConsoleConstants.ID_CONSOLE_VIEW);
            TextConsole console = (TextConsole) view.getConsole();
            int offset = console.getDocument().get().indexOf(text);
            return Optional.ofNullable(offset < 0 ? null : console.getHyperlink(offset));
        });
        Ui.start(link::linkActivated);
    }

    /** Waits until no build, save or analysis is under way, nor has left work for the UI thread. */
    public static void awaitIdle() {
        BooleanSupplier noJobs = () -> Stream.of(Background.FAMILY, Builds.FAMILY)
                .allMatch(family -> Job.getJobManager().find(family).length == 0);
        Ui.await("all jobs end", () -> noJobs.getAsBoolean() && Ui.get(noJobs::getAsBoolean));
    }

    /** Leaves the window with no dialog and no editor, whatever a test has done. */
    public static void tidy() {
        Ui.await(
                "all dialogs close",
                () -> Ui.get(() -> {
                    List<Shell> dialogs = Stream.of(Ui.display().getShells())
                            .filter(shell -> shell.getData() instanceof Dialog)
                            .toList();
                    dialogs.stream().max(Comparator.comparingInt(Ide::depth)).ifPresent(Shell::close);
                    return dialogs.isEmpty();
                }));
        Ui.run(() -> Editors.page().closeAllEditors(false));
    }

    private static <T extends Control> T inView(String title, Class<T> type) {
        return Ui.find("view " + title, () -> {
            Widgets.activate(shell());
            Stream.of(Editors.page().getViewReferences())
                    .filter(view -> view.getPartName().equals(title))
                    .forEach(view -> Editors.page().activate(view.getView(true)));
            return contentOf(title)
                    .flatMap(content -> Widgets.visible(content, type))
                    .findFirst();
        });
    }

    private static Stream<Control> contentOf(String title) {
        return Widgets.visible(shell(), CTabFolder.class)
                .map(CTabFolder::getSelection)
                .filter(tab -> tab != null && tab.getText().equals(title) && tab.getControl() != null)
                .map(CTabItem::getControl);
    }

    /** A dialog that another has opened lies deeper, and in front of it. */
    private static int depth(Control shell) {
        return shell.getParent() == null ? 0 : 1 + depth(shell.getParent());
    }

    private static Shell shell() {
        return Editors.page().getWorkbenchWindow().getShell();
    }
}
