package dev.tercet.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.tercet.ide.core.CorePlugin;
import dev.tercet.ide.core.SampleSpace;
import dev.tercet.ide.core.run.Simulations;
import dev.tercet.project.model.Project;
import dev.tercet.project.model.ProjectFiles;
import dev.tercet.workbench.driver.EditorDriver;
import dev.tercet.workbench.driver.Ide;
import dev.tercet.workbench.driver.Ui;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** The frame of each test: a folder of its own, a clean window, and no entry in the error log. */
abstract class Workbench {
    static final String MAIN = "int main(void)\n{\n    return 0;\n}\n";

    @TempDir
    Path folder;

    private final UiThreadWatch watch = new UiThreadWatch();

    @BeforeEach
    void awaitTheSamplesOfTheFirstStart() {
        Path samples = SampleSpace.projectsFolder().resolve("examples/examples.psp");
        Ui.await("the samples are copied", () -> Files.exists(samples));
        Ide.awaitIdle();
        Ide.tidy();
    }

    @AfterEach
    void checkAndTidy() throws CoreException, IOException {
        Ide.tidy();
        Simulations.stopAll();
        Ide.awaitIdle();
        CorePlugin.session().close();
        watch.close();
        Path log = Platform.getLogFileLocation().toPath();
        String entries = Files.exists(log) ? Files.readString(log) : "";
        Files.deleteIfExists(log);
        // Entries of severity 1 are information, such as that CDT has indexed a project.
        assertFalse(Pattern.compile("!ENTRY \\S+ [^1]").matcher(entries).find(), entries);
        assertEquals(Set.of(), watch.offences(), "what the UI thread has run");
    }

    Path write(String name, String text) {
        Path file = folder.resolve(name);
        ProjectFiles.write(file, text);
        return file;
    }

    String read(String name) {
        try {
            return Files.readString(folder.resolve(name));
        } catch (IOException e) {
            return e.toString();
        }
    }

    /** Makes the project app from pairs of file name and text, and opens it. */
    void openProject(String... namesAndTexts) {
        openProjectFor("tc1796", namesAndTexts);
    }

    void openProjectFor(String chip, String... namesAndTexts) {
        List<Path> members = new ArrayList<>();
        for (int i = 0; i < namesAndTexts.length; i += 2) {
            members.add(write(namesAndTexts[i], namesAndTexts[i + 1]));
        }
        Project.create(folder.resolve("app.pjt"), Project.Kind.EXECUTABLE, chip)
                .adding(members)
                .save();
        open(folder.resolve("app.pjt"));
    }

    static void open(Path file) {
        Ide.menu("File", "Open Project Space...");
        Ide.dialog("Open Project Space").type("File:", file.toString()).ok();
    }

    static EditorDriver edit(String name) {
        Ide.projects().doubleClick("app", name.endsWith(".h") ? "Header Files" : "Source Files", name);
        return Ide.editor(name);
    }

    /** Clicks a button that builds, and gives what the console says once the expected words are there. */
    static String build(String button, String expected) {

        Ide.button(button);
        Ide.awaitIdle();
        return Ui.awaitText(expected, Ide::console);
    }

    Project saved() {
        return Project.load(folder.resolve("app.pjt"));
    }
}
