package dev.tercet.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tercet.base.options.MisraOptions;
import dev.tercet.ide.ui.Background;
import dev.tercet.workbench.driver.DialogDriver;
import dev.tercet.workbench.driver.EditorDriver;
import dev.tercet.workbench.driver.Ide;
import dev.tercet.workbench.driver.TreeDriver;
import dev.tercet.workbench.driver.Ui;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;

/** MISRA-C in the workbench: the rules page, the view, quick fixes, deviations and the report. */
class MisraViewTest extends Workbench {
    private static final String VIEW = "MISRA-C";
    private static final String SOURCE = """
            int main(void)
            {
                volatile int a = 1; // start
                unsigned int mask = 0x80000000;
                if (a) a = 2;
                while (a > 5 && a) { a--; }
                a = a + a * -a;
                if (a) { a = 3; } else if (mask) { a = 4; }
                switch (a) {
                case 1:
                    break;
                }
                return a;
            }
            """;

    @Test
    void listsExplainsAndExportsTheFindingsOfABuild() {
        openProject("main.c", SOURCE);
        DialogDriver options = OptionsTest.projectOptions().page("C Compiler", "MISRA-C Rules");
        options.type(MisraOptions.RULES.label(), "14.9,12.1").pick("2.2");
        options.ok();
        assertEquals(List.of("14.9", "12.1", "2.2"), saved().settings().get(MisraOptions.RULES));
        build("Build", "rule 14.9");

        TreeDriver tree = Ide.tree(VIEW);
        List<String> rules = Ui.await(tree::rows, rows -> rows.size() == 3);
        assertTrue(rules.get(0).matches("2\\.2 .* \\(1\\)") && rules.get(2).startsWith("14.9 "), rules::toString);
        tree.select("14.9");
        String explanation = Ui.awaitText("Rule 14.9", () -> Ide.textOf(VIEW));
        assertTrue(explanation.contains("\nbad ") && explanation.contains("\ngood "), explanation);

        tree.choose("By category");
        Ui.awaitEquals(List.of("Required (2)", "Advisory (2)"), tree::rows);
        tree.choose("By file");
        tree.filter("braces");
        Ui.awaitEquals(List.of("main.c (1)"), tree::rows);

        tree.press("Export Report...");
        Ide.dialog("Export MISRA-C Report").type("File:", "report.sarif").ok();
        Ui.awaitText("has no braces", () -> read("report.sarif"));

        tree.doubleClick("main.c", "main.c:5");
        Ui.awaitEquals(5, Ide.editor("main.c")::caretLine);
        tree.filter("");
        tree.choose("By rule");
    }

    @Test
    void quickFixesAndADeviationEndTheFindingsWhileTyping() {
        openProject("main.c", SOURCE);
        Background.change(
                saved(),
                project -> project.withSettings(project.settings()
                        .with(MisraOptions.RULES, List.of("2.2,10.6,12.1,12.5,14.7,14.9,14.10,15.3"))));
        Ide.awaitIdle();
        EditorDriver editor = edit("main.c");
        fix(editor, "// start", "Change to a block comment", "1; /* start */\n");
        fix(editor, "0x8", "Add the suffix U", "0x80000000U;");
        fix(editor, "a = 2", "Add braces", "    if (a) {\n        a = 2;\n    }\n");
        fix(editor, "while", "Add parentheses", "((a > 5) && a)");
        fix(editor, "a + a", "Add parentheses", "a = a + (a * -a);");
        fix(editor, "else if", "Add a final else", "a = 4; } else {\n");
        fix(editor, "switch", "Add a default clause", "break;\n    default:\n        break;\n    }");
        Ui.awaitEquals(List.of(), editor::problems);

        editor.caretBefore("return a").type("if (a) return 1; ");
        Ide.awaitIdle();
        editor.caretBefore("return 1").choose('1', "Add Deviation from rule 14.9");
        Ide.dialog("Add Deviation").type("Reason:", "a guard").ok();
        Ui.awaitText("    /* misra deviate 14.9: a guard */\n    if (a) return 1;", editor::text);
        Ide.awaitIdle();
        Ui.await(Ide.tree(VIEW)::rows, rows -> rows.size() == 1 && rows.get(0).startsWith("14.7 "));
    }

    @Test
    void quickFixesFindTheirPlaceWhateverTheEncodingAndLineEnds() throws IOException {
        openProject("main.c", SOURCE);
        String text = "int a;\r/* Gr\u00f6\u00dfe \u00e4\u00f6\u00fc */ unsigned b = 0x80000000;\r"
                + "/* The\r mask. */ unsigned c = 0x90000000;\r";
        Files.writeString(folder.resolve("main.c"), text, StandardCharsets.ISO_8859_1);
        Background.change(
                saved(), project -> project.withSettings(project.settings().with(MisraOptions.RULES, List.of("10.6"))));
        Ide.awaitIdle();
        EditorDriver editor = edit("main.c");
        fix(editor, "0x8", "Add the suffix U", "0x80000000U;");
        Ide.awaitIdle();
        editor.caretBefore("0x9").choose('1', "Add Deviation from rule 10.6");
        Ide.dialog("Add Deviation").type("Reason:", "a mask").ok();
        Ui.awaitText("mask. */ /* misra deviate 10.6: a mask */ unsigned c", editor::text);
        Ui.awaitEquals(List.of(), editor::problems);
    }

    private static void fix(EditorDriver editor, String place, String proposal, String expected) {
        Ide.awaitIdle();
        editor.caretBefore(place).choose('1', proposal);
        Ui.awaitText(expected, editor::text);
    }
}
