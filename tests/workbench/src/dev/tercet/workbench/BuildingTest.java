package dev.tercet.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tercet.workbench.driver.EditorDriver;
import dev.tercet.workbench.driver.Ide;
import dev.tercet.workbench.driver.Ui;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.core.model.IStreamMonitor;
import org.eclipse.swt.SWT;
import org.junit.jupiter.api.Test;

/** The build commands, the Build console and running. */
class BuildingTest extends Workbench {
    @Test
    void checksCompilesRebuildsAndCleans() {
        openProject("main.c", MAIN, "other.c", "int other;\n");
        EditorDriver editor = edit("other.c");
        build("Check Syntax", "other.c: no errors");
        assertFalse(Files.exists(folder.resolve("Debug/other.o")));
        editor.press(SWT.MOD1, SWT.F9);
        Ui.awaitText("Compiling other.c", Ide::console);

        editor.press(SWT.MOD1, 'b');
        assertFalse(Ui.awaitText("Flash:", Ide::console).contains("Compiling other.c"));
        assertTrue(read("compile_commands.json").contains("other.c"));
        Ide.menu("Build", "Rebuild");
        Ui.await(Ide::console, text -> text.contains("Compiling other.c") && text.contains("RAM:"));
        Ui.await(
                () -> Ide.projects().rows("app", "Output"),
                rows -> rows.containsAll(List.of("app.elf", "_project.lsl")));

        build("Clean", "Cleaning app");
        assertFalse(Files.exists(folder.resolve("Debug/app.elf")));
    }

    @Test
    void savesAnEditedHeaderAndRedoesOnlyItsUsers() {
        openProject("main.c", "#include \"rate.h\"\n" + MAIN, "other.c", "int other;\n", "rate.h", "#define RATE 1\n");
        build("Build", "RAM:");
        edit("rate.h").caretAfter("RATE 1").type("0");
        Ide.button("Build");
        Ui.await(Ide::console, text -> text.contains("Compiling main.c") && !text.contains("Compiling other.c"));
        assertEquals("#define RATE 10\n", read("rate.h"));
    }

    @Test
    void aWarningKeepsItsMarkerUntilItsFileIsCompiledAgain() {
        openProject("main.c", MAIN, "other.c", "#warning mind the gap\nint other;\n");
        build("Build", "RAM:");
        write("main.c", MAIN + "\n");
        Ide.button("Build");
        Ide.awaitIdle();
        assertEquals(1, markers().length);
        write("other.c", "int other;\n");
        Ide.button("Build");
        Ui.awaitEquals(0, () -> markers().length);
    }

    @Test
    void aMessageLinksToItsLineAndItsExplanation() {
        openProject("main.c", "\n#include \"absent.h\"\n" + MAIN);
        Ide.menu("Help", "Show Help on Tool Errors");
        build("Build", "build failed");
        Ide.clickInConsole("[\"main.c\" 2/");
        Ui.awaitEquals(2, Ide.editor("main.c")::caretLine);
        Ui.await(
                () -> Ide.textOf("Message Help"),
                text -> text.contains("absent.h") && text.lines().count() >= 4);
        Ide.menu("Help", "Show Help on Tool Errors");
    }

    @Test
    void aLinkErrorIsMarkedOnTheProject() {
        openProject("main.c", "int absent(void);\nint main(void) { return absent(); }\n");
        build("Build", "build failed");
        assertTrue(markers()[0].getAttribute(IMarker.MESSAGE, "").contains("absent"));
    }

    @Test
    void aProgramsExitStatusIsShown() {
        openProject("main.c", MAIN.replace('0', '3'));
        build("Run", "Exit status 3");
    }

    @Test
    void aRunningProgramsOutputDoesNotCoverABuildsErrors() {
        openProject("main.c", """
                #include <stdio.h>
                int main(void)
                {
                    for (;;) {
                        puts("tick");
                        for (volatile int i = 0; i < 100000; i++) {
                        }
                    }
                }
                """);
        build("Run", "tick");
        IStreamMonitor output = Stream.of(
                        DebugPlugin.getDefault().getLaunchManager().getProcesses())
                .filter(IProcess::canTerminate)
                .findFirst()
                .orElseThrow()
                .getStreamsProxy()
                .getOutputStreamMonitor();
        write("main.c", "int main(void) { return absent; }\n");
        build("Build", "build failed");
        AtomicInteger writes = new AtomicInteger();
        output.addListener((text, stream) -> writes.incrementAndGet());
        Ui.await("the program prints on", () -> writes.get() > 100);
        assertTrue(Ide.console().contains("build failed"));
    }

    @Test
    void stopCancelsABuild() throws IOException {
        openProject("main.c", MAIN);
        // The build waits for this lock, and so is certain to be under way when Stop is pressed.
        try (FileChannel other = FileChannel.open(write("Debug/.lock", ""), StandardOpenOption.WRITE)) {
            assertNotNull(other.lock());
            Ide.button("Build");
            Ui.awaitText("Waiting for another build", Ide::console);
            Ide.button("Stop");
            Ui.awaitText("app: cancelled", Ide::console);
        }
        assertEquals(0, markers().length);
        build("Build", "RAM:");
    }

    @Test
    void aProgramReadsTheConsoleAndCanBeStopped() {
        openProject("main.c", """
                #include <stdio.h>
                int main(void)
                {
                    int n;
                    puts("Number?");
                    scanf("%d", &n);
                    printf("Twice that is %d\\n", 2 * n);
                    for (;;) {
                    }
                }
                """);
        build("Run", "Number?");
        Ide.typeInConsole("21");
        Ui.awaitText("Twice that is 42", Ide::console);
        Ide.button("Stop");
        Ui.await(
                "the simulator ends",
                () -> Thread.getAllStackTraces().keySet().stream()
                        .noneMatch(thread -> thread.getName().equals("simtc")));
    }

    private static IMarker[] markers() {
        try {
            return ResourcesPlugin.getWorkspace()
                    .getRoot()
                    .findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_INFINITE);
        } catch (CoreException e) {
            throw new AssertionError(e);
        }
    }
}
