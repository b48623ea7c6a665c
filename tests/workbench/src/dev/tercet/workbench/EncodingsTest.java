package dev.tercet.workbench;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.tercet.ide.core.CorePlugin;
import dev.tercet.ide.ui.Editors;
import dev.tercet.workbench.driver.EditorDriver;
import dev.tercet.workbench.driver.Ide;
import dev.tercet.workbench.driver.Ui;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.HexFormat;
import java.util.List;
import org.eclipse.swt.SWT;
import org.junit.jupiter.api.Test;

/** The editors show a file in the encoding that it came in, and save it so. */
class EncodingsTest extends Workbench {
    private static final String GERMAN = "Gr\u00f6\u00dfe in \u20ac";
    private static final String CHINESE = "\u7535\u673a\u901f\u5ea6";
    private static final String JAPANESE = "\u30e2\u30fc\u30bf\u306e\u901f\u5ea6";

    private record Sample(String name, String charset, String text) {
        byte[] bytes() {
            return text.getBytes(Charset.forName(charset));
        }

        Sample replacing(String from, String to) {
            return new Sample(name, charset, text.replace(from, to));
        }
    }

    private static final List<Sample> SAMPLES = List.of(
            new Sample("western.c", "windows-1252", "/* " + GERMAN + " */\r\nint size;\r\n\u001a"),
            new Sample("latin.c", "ISO-8859-1", "/* Gr\u00f6\u00dfe \u0081 */\r\nint size;\r\n"),
            new Sample("chinese.c", "GBK", "/* " + CHINESE + " */\rint size;"),
            new Sample("japanese.asm", "windows-31j", "; " + JAPANESE + "\nsize .equ 1\n"),
            new Sample("marked.h", "UTF-8", "\uFEFF/* " + GERMAN + " */\nint size;\n"),
            new Sample("little.lsl", "UTF-16LE", "\uFEFF// " + GERMAN + " size\r\n"),
            new Sample("little.c", "UTF-16LE", "\uFEFFint size;\r\n"),
            new Sample("unmarked.c", "UTF-16LE", "/* " + GERMAN + " */\r\nint size;\r\n"),
            new Sample("wide.c", "UTF-32LE", "\uFEFF/* " + GERMAN + " */\nint size;\n"),
            new Sample("marked.lsl", "UTF-8", "\uFEFF// size\n"),
            new Sample("big.c", "UTF-16BE", "\uFEFF/* " + CHINESE + " */\nint size;\n"),
            new Sample("notes.txt", "windows-1252", GERMAN + "\r\nsize\nmixed\r\n"));

    @Test
    void inAProject() throws IOException {
        openProject("main.c", MAIN);
        Ide.awaitIdle();
        editEach();
    }

    @Test
    void withNoProjectOpen() throws Exception {
        CorePlugin.session().close();
        editEach();
    }

    @Test
    void renameReachesFilesInEveryEncoding() throws IOException {
        Sample header = new Sample("motor.h", "GBK", "/* " + CHINESE + " */\r\nextern int size;\r\n");
        Sample source =
                new Sample("motor.c", "windows-31j", "#include \"motor.h\"\n/* " + JAPANESE + " */ int size;\n");
        openProject("main.c", "#include \"motor.h\"\nint main(void) { return size; }\n", "motor.c", "");
        save(header);
        save(source);
        edit("main.c").caretBefore("size").popUp("Rename...");
        Ide.dialog("Rename").type("New name:", "length").ok();
        awaitSaved(header.replacing("size", "length"));
        awaitSaved(source.replacing("size", "length"));
    }

    @Test
    void theToolsSeeTheBytesThatSavingWouldWrite() throws IOException {
        openProject("main.c", MAIN, "word.h", "");
        save(new Sample("word.h", "windows-1252", "#define WORD \"Gr\u00f6\u00dfe\"\n"));
        save(new Sample("main.c", "windows-1252", """
                #include "word.h"
                int own[sizeof "\u00e4\u00f6\u00fc" == 4 ? 1 : -1];
                int included[sizeof WORD == 7 ? 1 : -1];
                int main(void) { return absent; }
                """));
        edit("word.h").caretAfter("Gr").type("r");
        EditorDriver editor = edit("main.c");
        Ui.await(editor::problems, found -> found.size() == 1 && found.get(0).contains("absent"));
    }

    @Test
    void aMessagesLinkLeadsToItsColumnInEveryEncoding() throws IOException {
        openProject("main.c", MAIN);
        for (String charset : List.of("UTF-8", "windows-31j", "UTF-16")) {
            save(new Sample(
                    "main.c", charset, "/* " + JAPANESE + " */ int size = absent + 1; /* " + charset + " */\n"));
            build("Build", "build failed");
            Ide.clickInConsole("[\"main.c\" 1/");
            Ide.awaitIdle();
            EditorDriver editor = Ide.editor("main.c");
            Ui.awaitText(charset, editor::text);
            Ui.awaitText("= _absent", editor.type("_")::text);
            Ide.tidy();
        }
    }

    private void editEach() throws IOException {
        for (Sample sample : SAMPLES) {
            save(sample);
            Editors.open(folder.resolve(sample.name()));
            EditorDriver editor = Ide.editor(sample.name());
            assertEquals(sample.text().replace("\uFEFF", ""), editor.text());
            editor.caretAfter("size").type("2").press(SWT.MOD1, 's');
            awaitSaved(sample.replacing("size", "size2"));
        }
    }

    private void save(Sample sample) throws IOException {
        Files.write(folder.resolve(sample.name()), sample.bytes());
    }

    private void awaitSaved(Sample sample) {
        Ui.awaitEquals(HexFormat.of().formatHex(sample.bytes()), () -> {
            try {
                return HexFormat.of().formatHex(Files.readAllBytes(folder.resolve(sample.name())));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }
}
