package dev.tercet.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tercet.workbench.driver.EditorDriver;
import dev.tercet.workbench.driver.Ide;
import dev.tercet.workbench.driver.Ui;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBufferListener;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.junit.jupiter.api.Test;

/** The user's files and unsaved text survive faults and odd folders. */
class SavingTest extends Workbench {
    @Test
    void aSaveThatFailsHalfWayLeavesTheFileAsItWas() throws IOException {
        openProject("main.c", MAIN);
        Path file = folder.resolve("main.c");
        FileTime time = Files.getLastModifiedTime(file);
        EditorDriver editor = edit("main.c").caretAfter("return ").type("1");
        ITextFileBufferManager manager = FileBuffers.getTextFileBufferManager();
        IFileBufferListener fullDisk = cuttingShort(file);
        manager.addFileBufferListener(fullDisk);
        try {
            assertThrows(CoreException.class, () -> manager.getFileBuffers()[0].commit(null, false));
        } finally {
            manager.removeFileBufferListener(fullDisk);
        }
        assertEquals(MAIN, read("main.c"));
        assertEquals(time, Files.getLastModifiedTime(file));
        assertTrue(editor.text().contains("return 10;"));
    }

    @Test
    void anEditorStillSavesWhenItsProjectTurnsOutNewer() {
        openProject("main.c", MAIN);
        EditorDriver editor = edit("main.c").caretAfter("return ").type("1");
        String newer = read("app.pjt").replace("FormatVersion=1", "FormatVersion=99");
        write("app.pjt", newer);
        Ui.awaitText("cannot be read", () -> Ide.projects().rows().toString());
        editor.press(SWT.MOD1, 's');
        Ui.awaitText("return 10;", () -> read("main.c"));
        assertEquals(newer, read("app.pjt"));
    }

    @Test
    void worksInAFolderWithSignsAndShowsItsPathInTheTitle() {
        folder = folder.resolve("my #1 $HOME ${x} 5%20");
        openProject("main.c", MAIN);
        edit("main.c").caretAfter("return ").type("1");
        build("Build", "RAM:");
        assertTrue(read("main.c").contains("return 10;"));
        Ui.awaitText(folder.resolve("main.c").toString(), Ide::title);
    }

    /** Stands in for a full disk: as a save begins, the file is cut short, and the save then fails. */
    private static IFileBufferListener cuttingShort(Path file) {
        return (IFileBufferListener) Proxy.newProxyInstance(
                SavingTest.class.getClassLoader(),
                new Class<?>[] {IFileBufferListener.class},
                (listener, method, arguments) -> switch (method.getName()) {
                    case "equals" -> listener == arguments[0];
                    case "stateChanging" ->
                        Files.setLastModifiedTime(Files.writeString(file, "int"), FileTime.fromMillis(1000));
                    default -> null;
                });
    }
}
