package dev.tercet.ide.ui;

import dev.tercet.ide.core.CorePlugin;
import dev.tercet.ide.core.SampleSpace;
import dev.tercet.ide.core.Session;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IStartup;

/** Opens what the launcher names, or the space of the last run, or at the very first start the samples. */
public final class Startup implements IStartup {
    @Override
    public void earlyStartup() {
        Session session = CorePlugin.session();
        Optional<Path> named = Optional.of(System.getProperty("tercet.open", ""))
                .filter(name -> !name.isEmpty())
                .map(name -> Path.of(name).toAbsolutePath().normalize());
        Optional<Path> space = named.filter(file -> file.toString().matches("(?i).*\\.(psp|pjt)"));
        if (!hasSavedLayout()) {
            Background.onUiThread(Startup::enlargeWindow);
        }
        Background.run("Opening the project space", () -> {
            Optional<Path> wanted = space.or(() -> session.recent().leftOpen().filter(Files::exists));
            if (wanted.isPresent()) {
                session.open(wanted.get());
            } else if (session.recent().files().isEmpty()
                    && Files.isDirectory(CorePlugin.installation().examples())) {
                openSamples();
            }
            named.filter(file -> space.isEmpty()).ifPresent(Editors::open);
        });
    }

    /** There is none at the first start, nor after a first run that was killed. */
    private static boolean hasSavedLayout() {
        return Files.exists(Platform.getLocation()
                .append(".metadata/.plugins/org.eclipse.e4.workbench/workbench.xmi")
                .toPath());
    }

    /** Eclipse's first window is too small for three columns. */
    private static void enlargeWindow() {
        Shell shell = Editors.page().getWorkbenchWindow().getShell();
        Rectangle screen = shell.getMonitor().getClientArea();
        int width = Math.min(screen.width, 1400);
        int height = Math.min(screen.height, 900);
        shell.setBounds(screen.x + (screen.width - width) / 2, screen.y + (screen.height - height) / 2, width, height);
    }

    /** Opens the user's copy of the samples, and the first source of the current one. */
    public static void openSamples() throws CoreException {
        CorePlugin.session().open(SampleSpace.install());
        CorePlugin.session().currentProject().stream()
                .flatMap(project -> project.members().stream())
                .findFirst()
                .ifPresent(Editors::open);
    }
}
