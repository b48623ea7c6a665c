package dev.tercet.endtoend;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tercet.base.tool.BufferedConsole;
import dev.tercet.base.tool.Host;
import dev.tercet.base.tool.Installation;
import dev.tercet.base.tool.ToolRunner;
import dev.tercet.conformance.Outcome;
import dev.tercet.conformance.Places;
import dev.tercet.conformance.Workshop;
import dev.tercet.driver.Tools;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class ControlProgramTest {
    @AutoClose
    private final Workshop workshop = new Workshop();

    @BeforeEach
    void writeSources() {
        workshop.write("main.c", "int part(void);\nint main(void) { return part(); }\n");
        workshop.write("lib/main.c", "int part(void) { return VALUE; }\n");
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/control-program.txt", delimiterString = "=>", quoteCharacter = '`')
    void plans(String arguments, String expected) {
        Outcome outcome = cctc("-n " + arguments);
        String shown = (outcome.errors() + outcome.output())
                .replace("+ " + Places.installation() + "/bin/", "")
                .replace("-L" + Places.installation() + "/lib/tc1", "-LLIB");
        assertEquals(expected, String.join("; ", shown.lines().toList()));
    }

    @Test
    void sourcesOfOneNameLinkTogetherAndSpareFilesOfTheirIntermediatesNames() {
        workshop.write("main.o", "not ours");
        assertEquals(new Outcome(0, "", ""), cctc("-DVALUE=5 main.c lib/main.c"));
        assertEquals(5, workshop.tool("simtc", "main.elf").status());
        assertEquals("not ours", workshop.text("main.o"));
        assertTrue(workshop.has("main.map"));
    }

    @Test
    void anIntermediateFileIsNeitherAnOptionNorTheOutput() {
        workshop.write("-part.c", "int part(void) { return 4; }\n");
        assertEquals(new Outcome(0, "", ""), cctc("-o main.o main.c ./-part.c"));
        assertEquals(4, workshop.tool("simtc", "main.o").status());
        assertEquals(new Outcome(0, "", ""), cctc("./-part.c main.c"));
        assertEquals(new Outcome(0, "", ""), cctc("-c ./-part.c"));
        assertTrue(workshop.has("-part.elf") && workshop.has("-part.o"));
    }

    @Test
    void theStepsShownGiveTheSameProgram() {
        String steps = cctc("-v -DVALUE=5 main.c lib/main.c").output();
        byte[] inOneGo = workshop.bytes("main.elf");
        for (String step : steps.lines().toList()) {
            List<String> words = List.of(step.replaceFirst("^\\+ \\S*/", "").split(" "));
            workshop.tool(words.get(0), words.subList(1, words.size())).orThrow();
        }
        assertArrayEquals(inOneGo, workshop.bytes("main.elf"));
    }

    @Test
    void aLinkedObjectCanBeLocatedLater() {
        cctc("-cl -DVALUE=6 main.c lib/main.c").orThrow();
        cctc("main.out").orThrow();
        assertEquals(6, workshop.tool("simtc", "main.elf").status());
    }

    @Test
    void everySourceIsTriedAndOnlyTheFailedOnesLoseTheirObjects() {
        workshop.write("bad.c", "int x = ;\n");
        workshop.write("worse.c", "\nint y = ;\n");
        workshop.write("bad.o", "stale");
        Outcome outcome = cctc("-c bad.c main.c worse.c");
        assertLinesMatch(
                List.of(".*\"bad.c\" 1/9.*", ".*\"worse.c\" 2/9.*"),
                outcome.errors().lines().toList());
        assertEquals(1, outcome.status());
        assertTrue(workshop.has("main.o"));
        assertFalse(workshop.has("bad.o"));
    }

    @Test
    void theEnvironmentsOptionsComeFirst() {
        Map<String, String> environment = Map.of("CCTCOPT", "--no-map-file '-DVALUE=1 + 2' -oearly.elf");
        assertEquals(
                "", runWith(environment, "-olate.elf", "main.c", "lib/main.c").messages());
        assertEquals(3, workshop.tool("simtc", "late.elf").status());
        assertFalse(workshop.has("late.map"));
    }

    @Test
    void toolsInAnotherFolderTakeThePlaceOfOurs() {
        workshop.write("other/astc", "#!/bin/sh\necho \"other $*\"\ntest -s \"$3\"\n");
        Map<String, String> environment = Map.of("CCTCBIN", "other");
        assertTrue(runWith(environment, "-c", "main.c").messages().startsWith("cctc F606"));

        workshop.outside("chmod", "+x", "other/astc").orThrow();
        assertEquals(
                "other -o main.o main.src\n",
                runWith(environment, "-c", "main.c").errorOutput());
        assertFalse(workshop.has("main.src"));
    }

    private Outcome cctc(String arguments) {
        return workshop.tool("cctc", arguments.split(" "));
    }

    private BufferedConsole runWith(Map<String, String> environment, String... words) {
        BufferedConsole console = new BufferedConsole();
        Host host = Host.of(new Installation(Places.installation()), workshop.path(""), console);
        ToolRunner.run(Tools.named("cctc"), List.of(words), host.withEnvironment(environment));
        return console;
    }
}
