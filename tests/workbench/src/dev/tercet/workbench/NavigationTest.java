package dev.tercet.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tercet.workbench.driver.DialogDriver;
import dev.tercet.workbench.driver.EditorDriver;
import dev.tercet.workbench.driver.Ide;
import dev.tercet.workbench.driver.TreeDriver;
import dev.tercet.workbench.driver.Ui;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What CDT's parser and index add to the C editor. */
class NavigationTest extends Workbench {
    private static final String HEADER = """
            #define SCALE(x) ((x) * GAIN)
            #define GAIN 4
            typedef struct {
                int speed;
                __fract slip;
            } motor_t;
            int drive(motor_t *motor);
            """;
    private static final String DRIVE = """
            #include "motor.h"
            static int limit(int speed) { return __min(speed, 100); }
            int drive(motor_t *motor)
            {
                return limit(SCALE(motor->speed));
            }
            """;
    private static final String USER = """
            #include "motor.h"
            __near motor_t left;
            void __interrupt(3) tick(void) { drive(&left); }
            int main(void)
            {
                left.speed = 1;
                return drive(&left);
            }
            """;

    @BeforeEach
    void openAProject() {
        openProject("main.c", USER, "drive.c", DRIVE, "motor.h", HEADER);
    }

    @Test
    void outlinesAndOpensDeclarations() {
        EditorDriver main = edit("main.c");
        Ui.awaitEquals(
                List.of("motor.h", "left : motor_t", "tick(void)", "main(void)"),
                () -> Ide.tree("Outline").rows());
        Ide.tree("Outline").select("tick");
        assertEquals("tick", main.selectedText());

        main.caretBefore("drive").press(SWT.NONE, SWT.F3);
        EditorDriver drive = Ide.editor("drive.c");
        Ui.awaitEquals(3, drive::caretLine);
        drive.caretAfter("motor->sp").popUp("Open Declaration");
        Ui.awaitEquals(4, Ide.editor("motor.h")::caretLine);
        Ui.awaitEquals(
                List.of("speed : int", "slip : __fract"),
                () -> Ide.tree("Outline").rows("motor_t"));
    }

    @Test
    void outlinesDeeplyNestedCodeAndSurvivesAMacroThatExplodes() {
        write(
                "main.c",
                "int deep(int a) {\n" + "if (a == 1) return 2; else\n".repeat(3000) + "return " + "-(".repeat(3000)
                        + "a" + ")".repeat(3000) + ";\n}\n");
        EditorDriver editor = edit("main.c");
        Ui.awaitEquals(List.of("deep(int a)"), () -> Ide.tree("Outline").rows());
        assertEquals("int a", editor.hoverOn("a =="));

        String doubling = IntStream.range(0, 40)
                .mapToObj(n -> "#define M" + n + " M" + (n + 1) + " M" + (n + 1) + "\n")
                .collect(Collectors.joining());
        editor.replaceAll(doubling + "#define M40 1,\nint table[] = {M0};\n");
        Ui.awaitText("expands to more than", () -> editor.problems().toString());
        Ide.awaitIdle();
    }

    @Test
    void findsReferencesAndCalls() {
        EditorDriver main = edit("main.c");
        main.caretBefore("speed").popUp("Find References");
        Ui.awaitEquals(
                List.of("drive.c:5", "main.c:6", "motor.h:4"),
                () -> firstWords(Ide.tree("References").rows()));

        main.caretBefore("drive").popUp("Open Call Hierarchy");
        TreeDriver calls = Ide.tree("Call Hierarchy");
        Ui.awaitEquals(List.of("tick", "main"), () -> firstWords(calls.rows("Callers of drive")));
        Ui.awaitEquals(List.of("limit"), () -> firstWords(calls.rows("Calls from drive")));
        calls.doubleClick("Calls from drive", "limit");
        Ui.awaitEquals("limit", Ide.editor("drive.c")::selectedText);
    }

    @Test
    void completesMembersRegisterBitsAndIntrinsics() {
        EditorDriver editor = edit("main.c").caretAfter("= 1;").type("\nleft.s");
        assertEquals(List.of("slip", "speed"), firstWords(editor.complete("slip")));
        editor.type(" = 0;\nSTM_ICR.B.CMP0").complete("CMP0EN");
        editor.type(" = __cl").complete("__clz");
        Ui.awaitText("left.slip = 0;\n    STM_ICR.B.CMP0EN = __clz", editor::text);
    }

    @Test
    void hoversShowDeclarationsAndExpansions() {
        EditorDriver editor = edit("drive.c");
        assertEquals("static int limit(int speed)", editor.hoverOn("limit(SCALE"));
        assertEquals("#define SCALE(x) ((x) * GAIN)\n\nExpands to:\n((motor->speed) * 4)", editor.hoverOn("SCALE"));
        assertTrue(editor.hoverOn("__min").startsWith("int __min(int"));
    }

    @Test
    void renamesAMemberInEveryFileAndNoNamesake() {
        rename("main.c", "speed", "rpm");
        Ui.awaitEquals(HEADER.replace("speed", "rpm"), () -> read("motor.h"));
        assertEquals(DRIVE.replace("->speed", "->rpm"), read("drive.c"));
        assertEquals(USER.replace("speed", "rpm"), read("main.c"));
    }

    @Test
    void renamesFunctionsMacrosTypesAndParameters() {
        rename("drive.c", "drive(motor", "turn");
        rename("motor.h", "GAIN 4", "FACTOR");
        rename("main.c", "motor_t", "engine_t");
        rename("drive.c", "speed, 100", "wanted");
        UnaryOperator<String> renamed = text -> text.replace("drive", "turn")
                .replace("GAIN", "FACTOR")
                .replace("motor_t", "engine_t")
                .replace("speed) { return __min(speed", "wanted) { return __min(wanted");
        Ui.awaitEquals(renamed.apply(DRIVE), () -> read("drive.c"));
        assertEquals(renamed.apply(HEADER), read("motor.h"));
        assertEquals(renamed.apply(USER), read("main.c"));
    }

    @Test
    void renameWarnsOfAClashAndLeavesTheProductsHeadersAlone() {
        edit("main.c").caretBefore("left").popUp("Rename...");
        DialogDriver dialog = Ide.dialog("Rename").type("New name:", "while");
        assertFalse(dialog.isEnabled("OK"));
        dialog.type("New name:", "tick").press("OK");
        Ui.awaitText("'tick' is already the name", () -> Ide.dialog("Rename").text());
        Ide.tidy();

        edit("main.c").caretAfter("= 1;").type(" STM_ICR.U = 0;").press(SWT.MOD1, 's');
        Ide.editor("main.c").caretBefore("STM_ICR").popUp("Rename...");
        Ui.awaitText("belongs to the product's own headers", Ide::statusLine);
    }

    @Test
    void renameWarnsOfALocalThatWouldTakeOverAUse() {
        write("drive.c", DRIVE + """
                extern motor_t left;
                #define LEFT left.speed
                int slip(int turns) { return left.speed + turns; }
                int scale(void) { int factor = 2; return factor * LEFT; }
                """);
        assertClashes("main.c", "left", "turns");
        assertClashes("main.c", "left", "factor");
        assertClashes("motor.h", "GAIN 4", "slip");
        // A local of a function that does not use the name is no obstacle.
        rename("main.c", "left", "speed");
        Ui.awaitText("motor_t speed;", () -> read("drive.c"));
    }

    @Test
    void followsANameIntoALibraryProject() {
        Ide.menu("Help", "Open Sample Projects");
        Ide.projects().doubleClick("packets", "Source Files", "packets.c");
        Ide.editor("packets.c").caretBefore("crc16").press(SWT.NONE, SWT.F3);
        EditorDriver library = Ide.editor("checksum.c");
        Ui.awaitEquals("crc16", library::selectedText);
        library.popUp("Find References");
        Ui.await(() -> Ide.tree("References").rows(), rows -> rows.toString().contains("packets.c:"));
    }

    private static void assertClashes(String file, String place, String name) {
        edit(file).caretBefore(place).popUp("Rename...");
        Ide.dialog("Rename").type("New name:", name).press("OK");
        Ui.awaitText(
                "'" + name + "' is already the name", () -> Ide.dialog("Rename").text());
        Ide.tidy();
    }

    private static void rename(String file, String place, String name) {
        edit(file).caretBefore(place).popUp("Rename...");
        Ide.dialog("Rename").type("New name:", name).ok();
    }

    private static List<String> firstWords(List<String> rows) {
        return rows.stream().map(row -> row.split(" ")[0]).toList();
    }
}
