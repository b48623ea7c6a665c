package dev.tercet.utilities;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tercet.base.source.SourceText;
import dev.tercet.base.tool.Host;
import dev.tercet.formats.FormatException;
import dev.tercet.formats.archive.Archive;
import dev.tercet.formats.archive.ArchiveMember;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchiverTest {
    @TempDir
    Path folder;

    @BeforeEach
    void makeLibrary() throws IOException {
        for (String name : List.of("one", "two", "three", "four")) {
            Files.write(folder.resolve(name + ".o"), Samples.object(name));
            Files.setLastModifiedTime(folder.resolve(name + ".o"), FileTime.fromMillis(1_000_000_000_000L));
        }
        assertEquals("0 I130", artc("-r lib.a one.o two.o three.o"));
    }

    private String artc(String command) {
        return Samples.run(new ArchiverTool(), Samples.host(folder), command);
    }

    @ParameterizedTest
    @CsvSource({
        "-r lib.a four.o, 0, one two three four",
        "-r lib.a one.o, 0, one two three",
        "-ra one.o lib.a four.o, 0, one four two three",
        "-r -b one.o lib.a four.o two.o, 0, four one two three",
        "rcs lib.a four.o four.o, 0, one two three four",
        "-rn lib.a four.o, 0, four",
        "-m lib.a one.o, 0, two three one",
        "-mb one.o lib.a three.o two.o, 0, three two one",
        "-am two.o lib.a one.o, 0, two one three",
        "-ma two.o lib.a two.o one.o, 0, two one three",
        "-d lib.a two.o, 0, one three",
        "-d lib.a five.o one.o, 0 W120, two three",
        "-d -w0 lib.a five.o, 0, one two three",
        "-m lib.a one.o five.o, 1 E105, one two three",
        "-ra five.o lib.a four.o, 1 E105, one two three",
        "-r lib.a four.o five.o, 1 F005, one two three",
        "-r lib.a lib.a, 1 F013, one two three",
        "lib.a, 1 F100, one two three",
        "-r -d lib.a one.o, 1 F100, one two three",
        "-r, 1 F101, one two three",
        "-r one.o two.o, 1 F102, one two three",
        "-du lib.a one.o, 1 F103, one two three",
        "-d lib.a, 1 F104, one two three"
    })
    void commandLeavesTheseModules(String command, String outcome, String modules) {
        assertEquals(outcome, artc(command));
        assertEquals("0\n" + modules.replace(" ", ".o\n") + ".o", artc("-t lib.a"));
    }

    @Test
    void listsSymbolsAndDates() {
        assertEquals("0\ntwo.o\n    two", artc("-t -s0 lib.a two.o"));
        assertEquals("0\nlib.a:one.o:one\nlib.a:two.o:two\nlib.a:three.o:three", artc("-ts1 lib.a"));
        assertTrue(artc("-tv lib.a one.o").endsWith("2001-09-09 01:46:40 UTC  one.o"));
    }

    @Test
    void replacesOnlyByNewerFilesOnRequest() throws IOException {
        Files.setLastModifiedTime(folder.resolve("two.o"), FileTime.fromMillis(1_100_000_000_000L));
        assertEquals("0\nr - two.o\na - four.o", artc("-ruv lib.a one.o two.o four.o"));
    }

    @Test
    void bytesDoNotDependOnDatesOnRequest() throws IOException {
        artc("-rcD first.a one.o");
        Files.setLastModifiedTime(folder.resolve("one.o"), FileTime.fromMillis(5000));
        artc("-rcD second.a one.o");
        assertEquals(-1, Files.mismatch(folder.resolve("first.a"), folder.resolve("second.a")));
    }

    @Test
    void extractsAndPrints() throws IOException {
        Files.delete(folder.resolve("one.o"));
        Files.writeString(folder.resolve("note.txt"), "hello");
        Files.writeString(folder.resolve("names"), "lib.a\nnote.txt\n");
        assertEquals("0 W122", artc("-r -f names"));
        assertEquals("0\nhello", artc("-p lib.a note.txt"));
        assertEquals("0", artc("-xo lib.a"));
        assertArrayEquals(Samples.object("one"), Files.readAllBytes(folder.resolve("one.o")));
        assertEquals(
                1_000_000_000_000L,
                Files.getLastModifiedTime(folder.resolve("one.o")).toMillis());
    }

    @Test
    void keepsNamesakesFromDifferentFolders() throws IOException {
        Files.write(Files.createDirectory(folder.resolve("sub")).resolve("one.o"), Samples.object("other"));
        artc("-rc twins.a one.o sub/one.o");
        artc("-r twins.a one.o sub/one.o");
        assertEquals("0\none.o\n    one\none.o\n    other", artc("-ts twins.a"));
        assertEquals("0 W121", artc("-x twins.a"));
    }

    @Test
    void extractionStaysInsideTheFolder() throws IOException, FormatException {
        Path inner = Files.createDirectory(folder.resolve("inner"));
        Files.createSymbolicLink(inner.resolve("link.o"), folder.resolve("one.o"));
        List<ArchiveMember> members = Stream.of("../a_long_name_outside.o", "..\\up.o", "odd.a", "link.o")
                .map(name -> new ArchiveMember(name, 0, new byte[] {1}))
                .toList();
        Files.write(inner.resolve("odd.a"), Archive.of(members).write());
        assertEquals("1 E106 E106 E106", Samples.run(new ArchiverTool(), Samples.host(inner), "-x odd.a"));
        assertFalse(Files.exists(folder.resolve("a_long_name_outside.o")) || Files.exists(folder.resolve("up.o")));
        assertArrayEquals(Samples.object("one"), Files.readAllBytes(folder.resolve("one.o")));
        assertArrayEquals(new byte[] {1}, Files.readAllBytes(inner.resolve("link.o")));
    }

    @Test
    void anInterruptedUpdateLeavesTheOldLibrary() throws IOException {
        byte[] before = Files.readAllBytes(folder.resolve("lib.a"));
        Host cancelled = Samples.host(folder).withCancellation(() -> true);
        assertEquals("1 F009", Samples.run(new ArchiverTool(), cancelled, "-r lib.a four.o"));
        assertArrayEquals(before, Files.readAllBytes(folder.resolve("lib.a")));
    }

    @Test
    void gnuArListsOurLibrary() throws IOException, InterruptedException {
        Process ar = new ProcessBuilder("ar", "t", "lib.a")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        assertEquals("one.o\ntwo.o\nthree.o\n", new String(ar.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
        assertEquals(0, ar.waitFor());
    }

    @Test
    void namesAreStoredInUtf8AndThoseOfEarlierReleasesAreRead() throws IOException, FormatException {
        Path library = folder.resolve("lib.a");
        String name = "größe表.o";
        for (String stored : List.of(name, SourceText.fromUnicode(name))) {
            Files.write(
                    library,
                    Archive.of(List.of(new ArchiveMember(stored, 0, Samples.object("f"))))
                            .write());
            assertEquals("0\n" + name, artc("-t lib.a " + name));
            assertEquals("0", artc("-r lib.a one.o"));
            assertTrue(new String(Files.readAllBytes(library), StandardCharsets.UTF_8).contains(name + "/"));
        }
    }
}
