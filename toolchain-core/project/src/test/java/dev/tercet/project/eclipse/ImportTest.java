package dev.tercet.project.eclipse;

import static dev.tercet.project.eclipse.EclipseFiles.DISCOVERY;
import static dev.tercet.project.eclipse.EclipseFiles.STUDIO;
import static dev.tercet.project.eclipse.EclipseFiles.STUDIO_C;
import static dev.tercet.project.eclipse.EclipseFiles.STUDIO_TOOLS;
import static dev.tercet.project.eclipse.EclipseFiles.TASKING;
import static dev.tercet.project.eclipse.EclipseFiles.TASKING_TOOLS;
import static dev.tercet.project.eclipse.EclipseFiles.choice;
import static dev.tercet.project.eclipse.EclipseFiles.configuration;
import static dev.tercet.project.eclipse.EclipseFiles.list;
import static dev.tercet.project.eclipse.EclipseFiles.option;
import static dev.tercet.project.eclipse.EclipseFiles.sources;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tercet.base.diag.Abort;
import dev.tercet.base.diag.Diagnostic;
import dev.tercet.base.diag.Message;
import dev.tercet.base.options.LinkerOptions;
import dev.tercet.base.tool.Installation;
import dev.tercet.project.build.ToolCommands;
import dev.tercet.project.model.Project;
import dev.tercet.project.model.ProjectMessages;
import dev.tercet.project.model.ProjectSpace;
import dev.tercet.project.options.ProjectOptions;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportTest {
    private static final String STUDIO_SCRIPT = "Lcf_Tasking_Tricore_Tc.lsl";

    @TempDir
    Path workspace;

    private Path folder;
    private EclipseFiles files;

    @BeforeEach
    void describeAProject() {
        folder = workspace.resolve("my ${pump} #1");
        files = new EclipseFiles(folder).describe("pump", "").touch("main.c", STUDIO_SCRIPT, "pump.lsl");
    }

    @Test
    void aStudioProjectKeepsItsOptionsAndTheDefaultsThatItIsSilentAbout() {
        String options = list(STUDIO_C + "preprocessor.definedSymbols", "__CPU__=tc27xd", "NAME=\\\"a b\\\"")
                + choice(STUDIO_C + "optimization.tradeoff", "2")
                + option(STUDIO_C + "integerEnumeration", "boolean", "true")
                + option(STUDIO_C + "ccExceptions", "boolean", "false");
        String release = option(STUDIO_C + "optimization.level.debug", "enumerated", STUDIO_C + "optimization.level.3");
        files.configure(
                configuration("TriCore Debug (TASKING)", STUDIO_TOOLS, options, ""),
                configuration("TriCore Release (TASKING)", STUDIO_TOOLS, release, ""),
                configuration("TriCore Debug (GCC)", STUDIO + "external.gcc.configuration.debug", "", ""));
        Project project = imported(ImportMessages.SKIPPED_CONFIGURATION);

        assertEquals(List.of("Debug", "Release"), project.configurations());
        assertEquals(folder.resolve("tercet-build/Debug/pump.elf"), project.product());
        assertEquals(List.of(STUDIO_SCRIPT), project.settings().get(LinkerOptions.LSL_FILE));
        assertTrue(project.settings().get(ProjectOptions.INTEL_HEX));
        assertEquals(List.of(), project.warnings());
        assertHas(
                words(project, "main.c"),
                "-Ctc27xd",
                "-D__CPU__=tc27xd",
                "-DNAME=\"a b\"",
                "-t2",
                "-O0",
                "-g",
                "-N0",
                "--fp-model=3",
                "--integer-enumeration");
        assertHas(words(project.withConfiguration("Release"), "main.c"), "-O3", "-t4");
    }

    @Test
    void excludedFoldersAndBuildResultsAreNotBuilt() {
        files.touch(
                        "Libraries/Can/can.c",
                        "Libraries/Can/Std/std.c",
                        "Libraries/Port/port.c",
                        "old/a.c",
                        "src/a_test.c")
                .touch(
                        "src/b.c",
                        "Debug/main.src",
                        "Renamed/makefile",
                        "Renamed/sources.mk",
                        "Renamed/main.src",
                        "stray.o")
                .configure(
                        configuration("Debug", STUDIO_TOOLS, "", sources("", "libraries/can|old/|**/*_test.c")),
                        configuration("Only src", STUDIO_TOOLS, "", sources("src", "b.c")));
        Project project = imported();

        assertEquals(List.of("Libraries/Port/port.c", "main.c", "src/b.c"), sourcesOf(project));
        assertEquals(List.of("src/a_test.c"), sourcesOf(project.withConfiguration("Only_src")));
        assertTrue(project.exclusions().paths().contains(folder.resolve("Libraries/Can")));
        assertFalse(project.members().contains(folder.resolve("stray.o")));
    }

    @Test
    void automaticIncludeFoldersFollowTheMembers() {
        String listed = list(
                STUDIO_C + "include",
                "\"${ProjDirPath}/Libraries/Can\"",
                "\"${workspace_loc:/${ProjName}/new board}\"",
                "\"${workspace_loc:/${ProjName}/Libraries/Port}\"",
                "\"${ProjDirPath}/base\"");
        files.describe("pump", DISCOVERY)
                .touch(
                        "Libraries/Can/can.h",
                        "Libraries/Port/port.h",
                        "base/pins.h",
                        "new board/pins.h",
                        "unlisted/x.h")
                .configure(configuration("Debug", STUDIO_TOOLS, listed, sources("", "Libraries/Can")));
        Project project = imported();

        assertEquals(
                List.of("new board", "base", ".", "Libraries", "Libraries/Port", "unlisted"),
                includes(project, "main.c"));
        Project withCan = project.withExcluded(List.of(folder.resolve("Libraries/Can")), false);
        assertTrue(includes(withCan, "main.c").contains("Libraries/Can"));
    }

    @Test
    void namesFromTheAuthorsComputerAreFoundHere() {
        String options = list(
                        TASKING + "cc.includePaths",
                        "D:\\Work\\copy\\Src\\INC",
                        "\"${workspace_loc:/old name/src}\"",
                        "..\\board",
                        "\"${PRODDIR}/include\"",
                        "\"${ProjDirPath}/gone\"",
                        "E:\\elsewhere\\include")
                + option(TASKING + "lk.lslFile", "string", "D:\\Work\\copy\\own.lsl")
                + list(TASKING + "lk.libraries", "\"${workspace_loc:/${ProjName}/lib/motor.a}\"")
                + option(TASKING + "lk.additionalOptions", "string", "-lrt -lfp_fpu --lsl-core=vtc -Wl-DSLOT=2");
        files.touch("src/inc/a.h", "board/b.h", "own.lsl", "lib/motor.a", "lib/unused.a")
                .configure(
                        configuration("Debug", TASKING_TOOLS, options, ""),
                        configuration("Bare", TASKING_TOOLS, "", ""));
        Project project =
                imported(ImportMessages.MISSING_PATH, ImportMessages.STALE_FOLDERS, ImportMessages.NOT_LINKED);

        assertEquals(List.of("src/inc", "src", "board", "."), includes(project, "main.c"));
        assertEquals(List.of("own.lsl"), project.settings().get(LinkerOptions.LSL_FILE));
        assertEquals(List.of("SLOT=2"), project.settings().get(LinkerOptions.DEFINE));
        assertEquals(List.of(), project.settings().get(LinkerOptions.LIBRARY));
        assertTrue(project.builtMembers().contains(folder.resolve("lib/motor.a")));
        Project bare = project.withConfiguration("Bare");
        assertEquals(List.of("pump.lsl"), bare.settings().get(LinkerOptions.LSL_FILE));
        assertFalse(bare.builtMembers().contains(folder.resolve("lib/motor.a")));
    }

    @Test
    void theOptionsOfAFolderOrFileReplaceTheProjects() {
        String common = list(TASKING + "cc.definedSymbols", "ALL") + option(TASKING + "cc.uchar", "boolean", "true");
        String scopes = "<fileInfo resourcePath=\"fast/b.c\">" + option(TASKING + "cc.uchar.123", "boolean", "false")
                + "</fileInfo><folderInfo resourcePath=\"fast\"><option superClass=\"" + TASKING + "cpu.77\"/>"
                + list(TASKING + "cc.definedSymbols", "FAST") + list(TASKING + "cc.includePaths", "../fast")
                + "</folderInfo>";
        files.touch("fast/a.c", "fast/b.c", "faster/c.c")
                .configure(configuration("Debug", TASKING_TOOLS, common, scopes));
        Project project = imported();

        assertHas(words(project, "faster/c.c"), "-DALL", "-u");
        assertHas(words(project, "fast/a.c"), "-DFAST", "-u", "-Ifast");
        assertFalse(words(project, "fast/a.c").contains("-DALL"));
        assertEquals(
                List.of("!cc.uchar", "cc.define=FAST", "cc.include-folder=fast"),
                project.overrides(folder.resolve("fast/b.c")).lines().stream()
                        .sorted()
                        .toList());
    }

    @Test
    void aProjectThatLinksIsAnExecutableWhateverItsArtefactIsCalled() {
        String tools = "<tool commandLinePattern=\"${COMMAND} ${FLAGS}\"/><tool commandLinePattern=\"${COMMAND} -x\"/>";
        files.configure(configuration("Debug", STUDIO_TOOLS, tools, "")
                .replace("name=", "buildArtefactType=\"" + STUDIO + "buildArtefactType.lib\" name="));
        assertEquals(
                Project.Kind.EXECUTABLE,
                imported(ImportMessages.COMMAND_NOT_RUN).kind());
    }

    @Test
    void aLibraryThatVersionControlLeftOutIsReported() {
        String library = list(STUDIO + "tool.c.linker.tasking.libraries.libraries", "${ProjDirPath}/absent.a");
        files.configure(configuration("Debug", STUDIO_TOOLS, library, ""));
        assertTrue(imported(ImportMessages.MISSING_PATH).members().contains(folder.resolve("absent.a")));
    }

    @Test
    void manyStarsInAnExclusionAreMatchedAtOnce() {
        String kept = "a".repeat(100) + ".c";
        files.touch(kept, "a".repeat(100) + "b.c", "x/y/old1.c", "x/old12.c")
                .configure(configuration("Debug", TASKING_TOOLS, "", sources("", "*a".repeat(20) + "b.c|**/old?.c")));
        assertEquals(List.of(kept, "main.c", "x/old12.c"), sourcesOf(imported()));
    }

    @Test
    void thousandsOfMacrosAreImported() {
        String[] macros = IntStream.range(0, 2000).mapToObj(n -> "M" + n).toArray(String[]::new);
        files.configure(configuration("Debug", TASKING_TOOLS, list(TASKING + "cc.definedSymbols", macros), ""));
        assertHas(words(imported(), "main.c"), "-DM0", "-DM1999");
    }

    @Test
    void aThousandFilesWithOptionsOfTheirOwnAreImported() {
        String unsigned = option(TASKING + "cc.uchar", "boolean", "true");
        String scopes = IntStream.range(0, 1000)
                .mapToObj(n -> "<fileInfo resourcePath=\"f" + n + ".c\">" + unsigned + "</fileInfo>")
                .collect(Collectors.joining());
        IntStream.range(0, 1000).forEach(n -> files.touch("f" + n + ".c"));
        files.configure(configuration("Debug", TASKING_TOOLS, "", scopes));
        assertHas(words(imported(), "f999.c"), "-u");
    }

    @Test
    void linkedResourcesJoinTheProject() {
        new EclipseFiles(workspace).touch("common code/a.c", "common code/old/b.c", "single/c.c");
        String links = """
                <link><name>lib</name><locationURI>PARENT-1-PROJECT_LOC/common%20code</locationURI></link>
                <link><name>extra</name><locationURI>virtual:/virtual</locationURI></link>
                <link><name>extra/c.c</name><locationURI>SINGLE/c.c</locationURI></link>
                <link><name>lost</name><location>Z:/lost</location></link>
                <variable><name>SINGLE</name><value>$%7BPARENT-1-PROJECT_LOC%7D/single</value></variable>
                """;
        String options = list(TASKING + "cc.includePaths", "${workspace_loc:/${ProjName}/lib}");
        files.describe("pump", links).configure(configuration("Debug", TASKING_TOOLS, options, sources("", "lib/old")));
        Project project = imported(ImportMessages.MISSING_PATH);

        assertEquals(List.of("../single/c.c", "../common code/a.c", "main.c"), sourcesOf(project));
        assertEquals(List.of(".", "../common code"), includes(project, "main.c"));
    }

    @Test
    void whatCannotBeCarriedOverIsReportedWithItsLineAndNothingIsRun() throws IOException {
        String options = option(TASKING + "cc.novelty", "boolean", "true")
                + option(TASKING + "cc.additionalOptions", "string", "--novel -D KEPT -I${NOWHERE}/x -Wc-w508");
        Files.delete(folder.resolve("pump.lsl"));
        files.touch("app.cpp")
                .configure(
                        configuration("Debug", TASKING_TOOLS, options, "").replace("tc27xd", "tc99x"),
                        configuration("Other", TASKING_TOOLS, "", "")
                                .replace("name=\"Other\"", "name=\"Other\" prebuildStep=\"touch ran\""));
        Import found = Import.of(folder, folder);
        found.save(false);

        List<Message> messages =
                found.findings().stream().map(Diagnostic::message).toList();
        assertTrue(messages.containsAll(List.of(
                ImportMessages.COMMAND_NOT_RUN,
                ImportMessages.OTHER_PROCESSOR,
                ImportMessages.UNKNOWN_PROCESSOR,
                ImportMessages.NO_SCRIPT,
                ImportMessages.CPLUSPLUS)));
        assertEquals(
                List.of(6, 7, 7, 7),
                found.findings().stream()
                        .filter(finding -> finding.message().equals(ImportMessages.UNMAPPED_OPTION))
                        .map(finding ->
                                Objects.requireNonNull(finding.position()).line())
                        .toList());
        assertHas(words(found.main(), "main.c"), "-DKEPT");
        assertFalse(Files.readString(found.main().file()).contains("touch"));
    }

    @Test
    void aFolderOfProjectsBecomesASpaceWithItsLibrariesLinked() {
        files.describe("pump", "<projects><project>maths</project></projects>")
                .configure(configuration("Debug", TASKING_TOOLS, "", ""));
        new EclipseFiles(workspace.resolve("libs/m"))
                .describe("maths", "")
                .touch("m.c")
                .configure(configuration("Debug", TASKING + "lib.debug", "", ""));
        new EclipseFiles(workspace.resolve("gnu")).configure(configuration("Debug", "other.gcc", "", ""));
        Import found = Import.of(workspace, workspace.resolve("out"));
        found.save(false);

        assertEquals(
                List.of(ImportMessages.SKIPPED_PROJECT),
                found.findings().stream().map(Diagnostic::message).toList());
        Project pump =
                Project.load(ProjectSpace.load(found.spaceFile()).current().orElseThrow());
        assertEquals(List.of(workspace.resolve("out/libs/m/maths.pjt")), pump.dependencies());
        assertTrue(pump.members().contains(folder.resolve("main.c")));
        assertFalse(Files.exists(folder.resolve("pump.pjt")));
    }

    @Test
    void aProjectFileIsReplacedOnlyOnRequestAndANewerOneNever() throws IOException {
        files.configure(configuration("Debug", STUDIO_TOOLS, "", "")).write("pump.pjt", "[Files]\nmine.c\n");
        assertRefused(ImportMessages.EXISTS, () -> Import.of(folder, folder).save(false));
        assertEquals("[Files]\nmine.c\n", Files.readString(folder.resolve("pump.pjt")));
        assertFalse(Files.exists(folder.resolve("pump.psp")));
        Import.of(folder, folder).save(true);
        assertEquals(List.of("main.c"), sourcesOf(Project.load(folder.resolve("pump.pjt"))));

        files.write("pump.pjt", "[Tercet]\nFormatVersion=99\n");
        assertRefused(
                ProjectMessages.NEWER_FORMAT, () -> Import.of(folder, folder).save(true));
        assertEquals("[Tercet]\nFormatVersion=99\n", Files.readString(folder.resolve("pump.pjt")));
    }

    @Test
    void theProjectsNameCannotLeadOutOfItsFolder() {
        files.describe("../../pump", "").configure(configuration("../x", STUDIO_TOOLS, "", ""));
        Project project = imported();
        assertEquals(folder, project.folder());
        assertEquals(folder.resolve("tercet-build/x"), project.outputFolder());
    }

    @Test
    void refusesWhatIsNoProjectAndReadsNoEntity() {
        assertRefused(ImportMessages.NO_PROJECT, () -> Import.of(folder, folder));
        files.configure(configuration("Debug", "other.gcc", "", ""));
        assertRefused(ImportMessages.NO_CONFIGURATION, () -> Import.of(folder, folder));
        for (String text : List.of(
                "<!DOCTYPE c [<!ENTITY e SYSTEM \"main.c\">]><cproject>&e;</cproject>",
                "<cproject>\n<<<<<<< HEAD\n</cproject>",
                "<a>".repeat(10_000),
                "")) {
            files.write(".cproject", text);
            assertRefused(ImportMessages.BAD_XML, () -> Import.of(folder, folder));
        }
    }

    @Test
    void theWayThatTheFileWasSavedMakesNoDifference() throws IOException {
        files.configure(configuration("Debug", STUDIO_TOOLS, list(STUDIO_C + "definedSymbols", "UNIT=°C"), ""));
        Project expected = Import.of(folder, folder).main();
        String text = Files.readString(folder.resolve(".cproject"));
        for (byte[] variant : List.of(
                ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_8),
                ("\n" + text.replace('\n', '\r') + "\u001A").getBytes(StandardCharsets.UTF_8),
                text.getBytes(StandardCharsets.UTF_16),
                text.strip().getBytes(StandardCharsets.ISO_8859_1))) {
            Files.write(folder.resolve(".cproject"), variant);
            assertEquals(expected, Import.of(folder, folder).main());
        }
    }

    /** The project as it reads back, after just these findings. */
    private Project imported(Message... expected) {
        Import found = Import.of(folder, folder);
        assertEquals(
                List.of(expected),
                found.findings().stream().map(Diagnostic::message).toList(),
                found.findings().toString());
        found.save(false);
        return Project.load(found.main().file());
    }

    private List<String> words(Project project, String source) {
        return new ToolCommands(project, List.of(), new Installation(workspace.resolve("product")))
                .compilerWords(folder.resolve(source));
    }

    private List<String> includes(Project project, String source) {
        return words(project, source).stream()
                .filter(word -> word.startsWith("-I"))
                .map(word -> word.substring(2))
                .toList();
    }

    private static List<String> sourcesOf(Project project) {
        return project.builtMembers().stream()
                .map(project::nameOf)
                .filter(name -> name.matches(".*\\.(c|src)"))
                .toList();
    }

    private static void assertHas(List<String> words, String... expected) {
        assertTrue(words.containsAll(List.of(expected)), words.toString());
    }

    private static void assertRefused(Message expected, Runnable action) {
        assertEquals(
                expected, assertThrows(Abort.class, action::run).diagnostic().message());
    }
}
