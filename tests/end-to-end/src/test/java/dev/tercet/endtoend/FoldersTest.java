package dev.tercet.endtoend;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tercet.base.source.SourceText;
import dev.tercet.base.tool.MakeRule;
import dev.tercet.conformance.Outcome;
import dev.tercet.conformance.Places;
import dev.tercet.conformance.Workshop;
import dev.tercet.formats.FormatException;
import dev.tercet.formats.dwarf.read.DebugInfo;
import dev.tercet.formats.elf.ElfFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Neither the names of folders nor the locale, the time or the number of threads changes what the tools do. */
class FoldersTest {
    private static final String ODD = "Jörg's $HOME #1 (İı); 表 & `x`";

    @AutoClose
    private final Workshop workshop = new Workshop();

    @ParameterizedTest
    @CsvSource({"tr_TR, 1, Asia/Istanbul", "de_DE, 7, Europe/Berlin"})
    void theSameSourcesGiveTheSameBytes(String language, int threads, String zone) {
        Firmware.write(workshop, ODD);
        Firmware.write(workshop, "plain");
        workshop.outside(Places.launcher("mktc"), "-Gplain").orThrow();
        String options = "TERCET_JAVA_OPTIONS=-XX:ActiveProcessorCount=" + threads;
        String mktc = Places.launcher("mktc");
        String name = language + ".UTF-8";
        workshop.outside("localedef", "-fUTF-8", "-i", language, "./" + name).orThrow();
        String where = "LOCPATH=" + workshop.path("");
        String locale = "LC_ALL=" + name;
        assertEquals(
                ",\n",
                workshop.outside("env", where, locale, "locale", "decimal_point")
                        .output());
        workshop.outside("env", options, where, locale, "TZ=" + zone, mktc, "-j0", "-G", ODD)
                .orThrow();
        for (String file : List.of(Firmware.IMAGE, "pump.map", "main.d", "src/main.o", "src/bias.o")) {
            assertArrayEquals(workshop.bytes("plain/" + file), workshop.bytes(ODD + "/" + file), file);
        }
    }

    @Test
    void oddNamesPassThroughDependencyFilesCommandsMapsAndDebugInformation() throws IOException, FormatException {
        workshop.write(ODD + "/main.c", "#include \"gain.h\"\nint main(void) { return GAIN; }\n");
        Path header = workshop.write(ODD + "/gain.h", "#define GAIN 3\n");
        workshop.write("makefile", """
                pump.elf: @/main.o
                \tcctc -g -Wl-M -o $@ $!
                \t@echo $! "$<" '$(<D)' >names
                @/main.o: @/main.c
                \tcctc -g -s -c --dep-file=main.d -f <<END
                \t-o "$@" $<
                \tEND
                -include main.d
                """.replace("@/", MakeRule.escape(ODD) + "/"));
        assertEquals(new Outcome(0, "", ""), workshop.tool("mktc", "-s"));
        assertEquals("%s/main.o %<s/main.o %<s\n".formatted(ODD), workshop.text("names"));
        assertEquals(3, workshop.tool("simtc", "pump.elf").status());
        String recorded = DebugInfo.read(ElfFile.read(workshop.bytes("pump.elf")))
                .rows()
                .get(0)
                .file();
        assertEquals(workshop.path(ODD + "/main.c").toString(), SourceText.toUnicode(recorded));

        assertEquals(0, workshop.tool("mktc", "-q").status());
        Files.setLastModifiedTime(header, FileTime.from(Instant.now().plusSeconds(10)));
        assertEquals(1, workshop.tool("mktc", "-q").status());
    }

    @ParameterizedTest
    @ValueSource(strings = {"größe #1 $x", "a\"b;c", "it's <&>"})
    void aSourcesNameStaysTextInAssemblyAndReports(String name) {
        workshop.write(name + ".c", "int count = 4;\nint main(void) { return count; }\n");
        List<String> options =
                List.of("-g", "-s", "-t", "-Wa-l", "-Wa-gs", "-Wl--map-file=map.xml:XML", "-o", "a.elf", name + ".c");
        assertEquals(new Outcome(0, "", ""), workshop.tool("cctc", options));
        assertEquals(4, workshop.tool("simtc", "a.elf").status());
        assertDoesNotThrow(() -> DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(workshop.path("map.xml").toFile()));
    }

    @Test
    void aFolderNamedInAnotherEncodingIsBlamed() {
        String latin = "f=$(printf 'gr\\374n'); mkdir $f; cd $f; touch a.c; \"$0\" a.c; cd ..; rm -r $f";
        String said = workshop.outside("env", "LC_ALL=C.UTF-8", "sh", "-c", latin, Places.launcher("ctc"))
                .errors();
        assertTrue(said.contains("not in the encoding of the locale"), said);
    }

    @Test
    void aHeaderInALinkedFolderFindsItsOwnNeighbours() throws IOException {
        workshop.write("vendor/v2/include/driver.h", "#include \"../common/rate.h\"\n");
        workshop.write("vendor/v2/common/rate.h", "#define RATE 7\n");
        workshop.write("a.c", "#include <driver.h>\nint main(void) { return RATE; }\n");
        Files.createSymbolicLink(workshop.path("drivers"), Path.of("vendor/v2/include"));
        workshop.tool("cctc", "-Idrivers", "a.c").orThrow();
        assertEquals(7, workshop.tool("simtc", "a.elf").status());
    }

    @Test
    void theMapSpellsNamesOutsideAsciiAsTheSourceDoes() {
        workshop.write("größe.c", "int zähler = 1;\nint main(void) { return zähler; }\n");
        workshop.tool("cctc", "größe.c").orThrow();
        String map = workshop.text("größe.map");
        assertTrue(map.contains("| zähler ") && map.contains("| größe.o "), map);
    }

    @Test
    void aNameWithALineBreakIsRefused() {
        workshop.write("a\n.word 1\n.c", "int a;\n");
        assertTrue(workshop.tool("ctc", "-s", "a\n.word 1\n.c").errors().contains("its name holds a line break"));
    }

    @Test
    void aLibraryDoesNotDependOnWhenItWasMade() throws IOException {
        workshop.write("a.c", "int a;\n");
        workshop.tool("cctc", "-c", "a.c").orThrow();
        workshop.tool("artc", "-rcD", "now.a", "a.o").orThrow();
        Files.setLastModifiedTime(workshop.path("a.o"), FileTime.from(Instant.EPOCH.plusSeconds(1000)));
        workshop.outside("env", "SOURCE_DATE_EPOCH=5", Places.launcher("artc"), "-rc", "then.a", "a.o")
                .orThrow();
        assertArrayEquals(workshop.bytes("now.a"), workshop.bytes("then.a"));
    }
}
