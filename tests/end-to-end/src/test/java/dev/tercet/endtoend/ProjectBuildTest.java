package dev.tercet.endtoend;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tercet.base.diag.Abort;
import dev.tercet.base.diag.Message;
import dev.tercet.base.options.CodeOptions;
import dev.tercet.base.options.LanguageOptions;
import dev.tercet.base.options.LinkerOptions;
import dev.tercet.base.options.PreprocessorOptions;
import dev.tercet.base.options.ProcessorOptions;
import dev.tercet.base.tool.Host;
import dev.tercet.base.tool.ToolRunner;
import dev.tercet.driver.Tools;
import dev.tercet.isa.Derivative;
import dev.tercet.project.build.BuildFiles;
import dev.tercet.project.build.BuildPlan;
import dev.tercet.project.build.BuildTool;
import dev.tercet.project.model.BuildOptions;
import dev.tercet.project.model.Project;
import dev.tercet.project.model.ProjectFiles;
import dev.tercet.project.model.ProjectMessages;
import dev.tercet.project.model.ProjectSpace;
import dev.tercet.project.model.ProjectTemplate;
import dev.tercet.project.model.SearchPath;
import dev.tercet.project.options.OptionGroup;
import dev.tercet.project.options.ProjectOptions;
import dev.tercet.project.options.Settings;
import dev.tercet.project.script.ScriptOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The build engine, through {@code ede --build}. It is here because it needs the installed libraries. */
class ProjectBuildTest extends ProjectFixture {
    private static final List<String> LINK = List.of("Linking app.elf");

    @Test
    void redoesJustWhatAChangeRequires() throws IOException {
        List<String> oneFile = List.of("Compiling main.c", "Linking app.elf");
        assertEquals(3, steps().size());
        assertEquals(List.of(), steps());

        write("second/rate.h", "#define RATE 20\n");
        assertEquals(oneFile, steps());
        assertEquals(21, runProgram());
        write("first/rate.h", "#define RATE 30\n");
        assertEquals(oneFile, steps());
        assertEquals(31, runProgram());

        Settings unsigned = Settings.EMPTY.withSwitch(LanguageOptions.UNSIGNED_CHAR, true);
        project().withOverrides(folder.resolve("sub/main.c"), unsigned).save();
        assertEquals(oneFile, steps());
        Files.delete(folder.resolve("Debug/main_2.o"));
        assertEquals(oneFile, steps());

        write("own.lsl", "#include \"tc1796.lsl\"\n");
        set(LinkerOptions.LSL_FILE, "own.lsl");
        assertEquals(LINK, steps());
        write("own.lsl", "// changed\n#include \"tc1796.lsl\"\n");
        assertEquals(LINK, steps());

        write("Debug/.app.state", "damaged");
        assertEquals(3, steps().size());
    }

    @Test
    void aChangeToTheToolsEnvironmentCounts() {
        write("main.c", "#include <far.h>\nint main(void) { return FAR; }\n");
        for (int value = 1; value <= 2; value++) {
            write("far" + value + "/far.h", "#define FAR " + value + "\n");
            Host host = Host.of(installation(), folder, console).withEnvironment(Map.of("CTCINC", "far" + value));
            assertEquals(0, ToolRunner.run(new BuildTool(), List.of("--build", "app.pjt"), host));
            assertEquals(value, runProgram());
        }
    }

    @Test
    void aFailureLeavesNoExecutableAndNamesTheFileFromTheWorkingDirectory() {
        steps();
        write("sub/main.c", "int other(void) { return }\n");
        assertEquals(
                1,
                run(
                        new BuildTool(),
                        parent,
                        "--build",
                        folder.resolve("app.pjt").toString()));
        assertTrue(console.messages().contains("[\"my $app #1/sub/main.c\" 1/"), console.messages());
        assertFalse(Files.exists(project().product()));
        assertEquals(1, ede("--build"));
    }

    @Test
    void cleanDeletesOnlyWhatWasBuilt() throws IOException {
        project().withBuildOptions(new BuildOptions(".", false, false, true)).save();
        set(ProjectOptions.INTEL_HEX, "");
        set(ProjectOptions.S_RECORDS, "");
        set(PreprocessorOptions.PREPROCESS, "");
        steps();
        assertTrue(Files.readString(folder.resolve("app.hex")).startsWith(":"));
        assertTrue(Files.readString(folder.resolve("app.sre")).startsWith("S0"));
        assertTrue(Files.readString(folder.resolve("main.pre")).contains("other() + 1"));
        assertFalse(Files.exists(folder.resolve("main.src")));
        assertEquals(0, ede("--clean"));
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(
                    List.of("_project.lsl", "app.mak", "app.pjt", "compile_commands.json", "main.c", "second", "sub"),
                    files.map(file -> file.getFileName().toString())
                            .filter(name -> !name.startsWith("."))
                            .sorted()
                            .toList());
        }
    }

    @Test
    void theMakefileGivesTheSameBytesAndKnowsTheHeaders() throws IOException {
        write("app.mak", "mine:\n");
        steps();
        assertEquals("mine:\n", Files.readString(folder.resolve("app.mak.orig")));
        byte[] built = Files.readAllBytes(project().product());
        ede("--clean");
        assertEquals(0, run(Tools.named("mktc"), folder, "-f", "app.mak"), console.messages());
        assertArrayEquals(built, Files.readAllBytes(project().product()));

        write("second/rate.h", "#define RATE 6\n");
        Files.setLastModifiedTime(
                folder.resolve("second/rate.h"), FileTime.from(Instant.now().plusSeconds(5)));
        assertEquals(0, run(Tools.named("mktc"), folder, "-f", "app.mak"), console.messages());
        assertEquals(7, runProgram());
    }

    @Test
    void theStartUpCodeStoresTheBusConfiguration() {
        write("main.c", "int main(void) { return *(volatile unsigned *)0xC000FFF0 == 0x8001FFFF ? 0 : 1; }\n");
        set(ProjectOptions.BUS_REGISTERS, "0xC000FFF0 = 0x8001FFFF");
        set(ProjectOptions.COPY_STARTUP, "");
        assertTrue(steps().contains("Assembling cstart.asm"));
        assertEquals(0, runProgram());
        set(ProjectOptions.BUS_REGISTERS, "nonsense");
        assertRefused(ProjectMessages.BAD_BUS_REGISTER);
    }

    @Test
    void aLibraryIsBuiltFirstAndLosesRemovedMembers() throws IOException {
        Project library = ProjectTemplate.LIBRARY.create(folder.resolve("lib/lib.pjt"), Derivative.testBoard());
        library.adding(List.of(folder.resolve("sub/main.c"))).save();
        project()
                .removing(List.of(folder.resolve("sub/main.c")))
                .withDependencies(List.of(library.file()))
                .save();
        assertEquals(0, ede("--build", "--configuration=Release"), console.messages());
        assertTrue(Files.exists(folder.resolve("lib/Release/lib.a")));
        library.save();
        ProjectFiles.delete(folder.resolve("lib/lib.mak"));
        BuildFiles.writeWithDependencies(project(), installation());
        assertTrue(Files.readString(folder.resolve("lib/lib.mak")).contains("Debug/lib.a"));
        assertEquals(1, ede("--build", "--configuration=Release"));
        assertTrue(console.messages().contains("other"), console.messages());

        Files.writeString(folder.resolve("lib/lib.c"), "oops");
        assertEquals(1, ede("--build"));
        assertTrue(console.output().contains("Skipping app"), console.output());
        library.withDependencies(List.of(project().file())).save();
        assertRefused(ProjectMessages.DEPENDENCY_CYCLE);
    }

    @Test
    void aLibraryIsBuiltInEachConfigurationThatASpaceNeeds() {
        Project library = ProjectTemplate.LIBRARY.create(folder.resolve("lib/lib.pjt"), Derivative.testBoard());
        Project second = ProjectTemplate.HELLO.create(folder.resolve("second/second.pjt"), Derivative.testBoard());
        second.withDependencies(List.of(library.file())).save();
        project()
                .withDependencies(List.of(library.file()))
                .withConfiguration("Release")
                .save();
        ProjectSpace.create(folder.resolve("all.psp"))
                .adding(library.file())
                .adding(project().file())
                .adding(second.file())
                .save();
        assertEquals(0, run(new BuildTool(), folder, "--build", "all.psp"), console.messages());
        assertEquals(
                List.of("Building lib (Release)", "Building lib (Debug)"),
                console.output()
                        .lines()
                        .filter(line -> line.startsWith("Building lib"))
                        .toList());
    }

    @Test
    void noCommandThatAProjectNamesIsRun() throws IOException {
        String script = "#!/bin/sh\ntouch '" + folder.resolve("ran") + "'\n";
        write("tools/ctc", script);
        assertTrue(folder.resolve("tools/ctc").toFile().setExecutable(true));
        write("app.mak", "X := $(shell tools/ctc)\nall:\n\ttools/ctc\n");
        project().withDirectories(SearchPath.EXECUTABLES, List.of("tools")).save();
        write("app.pjt", Files.readString(project().file()) + "[EDE]\nExtMakefile=True\n[Compiler]\nMake=tools/ctc\n");
        assertEquals(3, steps().size());

        write(".project", "<projectDescription><name>app</name></projectDescription>");
        write(".cproject", """
                <cproject><cconfiguration><configuration name="Debug" prebuildStep="%1$s" postbuildStep="%1$s">
                <folderInfo><toolChain superClass="com.tasking.ctc.abs.debug">
                <option superClass="com.tasking.ctc.cpu" value="tc1796" valueType="string"/>
                <option superClass="com.tasking.ctc.cc.includePaths" value="../second" valueType="string"/>
                <builder command="%1$s" managedBuildOn="false"/><tool name="C" command="%1$s"/>
                </toolChain></folderInfo></configuration></cconfiguration></cproject>
                """.formatted("sh tools/ctc"));
        assertEquals(0, run(new BuildTool(), folder, "--import", "--overwrite", ".", "--build"), console.messages());
        assertTrue(console.messages().contains("post-build step is not carried over"), console.messages());
        assertFalse(Files.exists(folder.resolve("ran")));
    }

    @Test
    void theChipsOwnMemoriesOnThePageGiveTheSameProgram() throws IOException {
        write("main.c", """
                #ifdef __CPU_TC1796__
                #define __private0
                #endif
                __private0 int own[100] = {5};
                int main(void) { return (unsigned)own >> 28; }
                """);
        set(CodeOptions.NEAR_SIZE, "0");
        for (String chip : List.of("tc1796", "tc27x", "tc39xb")) {
            set(ProcessorOptions.CPU, chip);
            Settings plain = project().settings().with(ScriptOptions.INTERNAL_MEMORY, List.of());
            project()
                    .withSettings(plain.withSwitch(ProjectOptions.INTEL_HEX, true))
                    .save();
            steps();
            String image = Files.readString(folder.resolve("Debug/app.hex"));
            int segment = runProgram();
            List<String> memories = ScriptOptions.rowsShown(ScriptOptions.INTERNAL_MEMORY, plain);
            project()
                    .withSettings(project().settings().with(ScriptOptions.INTERNAL_MEMORY, memories))
                    .save();
            steps();
            assertEquals(segment, runProgram(), chip);
            assertEquals(image, Files.readString(folder.resolve("Debug/app.hex")), chip);
        }
    }

    @Test
    void aProcessorOfTheUsersOwnBringsItsRegisterFiles() {
        write("second/regmine.sfr", "#define BOARD 5\n");
        write("second/regmine.def", "BOARD .equ 5\n");
        write("own.lsl", "#include \"tc1796.lsl\"\n");
        write("main.c", "int main(void) { return BOARD; }\n");
        set(ProcessorOptions.CPU, "mine");
        set(LinkerOptions.LSL_FILE, "own.lsl");
        steps();
        assertEquals(5, runProgram());
    }

    @Test
    void withoutTheRegisterFileItsNamesAreFree() {
        write("main.c", "int STM_TIM0 = 4;\nint main(void) { return STM_TIM0; }\n");
        set(PreprocessorOptions.NO_SFR_FILE, "");
        steps();
        assertEquals(4, runProgram());
    }

    @Test
    void aUsersTextStaysTextInTheMakefile() throws IOException {
        set(PreprocessorOptions.DEFINE, "TEXT=\"$(shell touch ran) `touch ran`; #'\"");
        write("é $(x) #.c", "char text[] = TEXT;\n");
        project().adding(List.of(Path.of("é $(x) #.c"))).save();
        steps();
        byte[] built = Files.readAllBytes(project().product());
        ede("--clean");
        assertEquals(0, run(Tools.named("mktc"), folder, "-f", "app.mak"), console.messages());
        assertArrayEquals(built, Files.readAllBytes(project().product()));

        write("a;touch ran;.c", "int more;\n");
        project().adding(List.of(Path.of("a;touch ran;.c"))).save();
        steps();
        assertFalse(Files.readString(folder.resolve("app.mak")).contains("touch ran"));
        ede("--clean");
        assertEquals(0, run(Tools.named("mktc"), folder, "-f", "app.mak"), console.messages());
        assertEquals(2, runProgram());
        assertFalse(Files.exists(folder.resolve("ran")));
    }

    @Test
    void anotherToolsCompilationDatabaseStays() throws IOException {
        steps();
        set(PreprocessorOptions.DEFINE, "LATER");
        steps();
        assertTrue(Files.readString(folder.resolve("compile_commands.json")).contains("-DLATER"));
        write("compile_commands.json", "[]");
        steps();
        assertEquals("[]", Files.readString(folder.resolve("compile_commands.json")));
        assertTrue(Files.exists(folder.resolve("Debug/compile_commands.json")));
    }

    @Test
    void anImportedProjectBuildsBesideTheOtherIdesResults() throws IOException {
        Files.delete(folder.resolve("app.pjt"));
        write(".project", "<projectDescription><name>app</name></projectDescription>");
        write(".cproject", """
                <cproject><cconfiguration><configuration name="Debug"><folderInfo>
                <toolChain superClass="com.tasking.ctc.abs.debug">
                <option superClass="com.tasking.ctc.cpu" value="tc1796" valueType="string"/>
                <option superClass="com.tasking.ctc.cc.includePaths" valueType="includePath">
                <listOptionValue value="${workspace_loc:/${ProjName}/second}"/></option>
                </toolChain></folderInfo></configuration></cconfiguration></cproject>
                """);
        write("app.lsl", "#include \"tc1796.lsl\"\n");
        write("Debug/main.o", "theirs");
        assertEquals(0, run(new BuildTool(), folder, "--import", ".", "--build"), console.messages());
        assertEquals("", console.messages());
        assertEquals(2, runProgram());
        assertEquals("theirs", Files.readString(folder.resolve("Debug/main.o")));
        assertEquals(1, run(new BuildTool(), folder, "--import", "."));
        assertEquals(0, run(new BuildTool(), folder, "--import", "--overwrite", "."));
    }

    @Test
    void theMultiCoreSampleRunsOnBothFamilies() {
        Path sample = installation().examples().resolve("multicore");
        project().withMembers(List.of(sample.resolve("multicore.c"))).save();
        for (String chip : List.of("tc27x", "tc37x")) {
            set(ProcessorOptions.CPU, chip);
            steps();
            assertEquals(0, runProgram(), console.messages());
            assertEquals(3, console.output().lines().count());
            assertTrue(
                    ProjectFiles.readText(sample.resolve("readme.txt"))
                            .contains(console.output().indent(4)),
                    console.output());
        }
    }

    @Test
    void theScriptPagesAndAnOwnStartUpWorkOnAurix() {
        write("main.c", """
                int placed = 5;
                int main(void) { return (unsigned)&placed >> 28 == 6 ? placed : 0; }
                """);
        set(ProjectOptions.COPY_STARTUP, "");
        set(OptionGroup.find("lsl.ustack").orElseThrow(), "2k");
        set(ScriptOptions.SECTIONS, "linear;.data.main*;none;NO;intmem;dspr1;");
        set(ScriptOptions.RESERVED, "loader;0x80040000;4k");
        set(ScriptOptions.EXTERNAL_MEMORY, "board;ram;0x83000000;1M;;NO");
        set(CodeOptions.NEAR_SIZE, "0");
        for (String chip : List.of("tc27xd", "tc39xb")) {
            set(ProcessorOptions.CPU, chip);
            Settings settings = project().settings().with(ScriptOptions.INTERNAL_MEMORY, List.of());
            List<String> memories = ScriptOptions.rowsShown(ScriptOptions.INTERNAL_MEMORY, settings);
            project()
                    .withSettings(settings.with(ScriptOptions.INTERNAL_MEMORY, memories))
                    .save();
            steps();
            assertEquals("", console.messages());
            assertEquals(5, runProgram(), console.messages());
        }
    }

    @Test
    void theTemplatesBuildSilentlyForAurix() {
        for (ProjectTemplate template : List.of(ProjectTemplate.HELLO, ProjectTemplate.FIRMWARE)) {
            for (String chip : List.of("tc22x", "tc38x")) {
                folder = parent.resolve(template + chip);
                template.create(
                        folder.resolve("app.pjt"), Derivative.named(chip).orElseThrow());
                steps();
                assertEquals("", console.messages());
            }
        }
    }

    @Test
    void refusesProjectsThatCannotBeBuilt() {
        project().adding(List.of(Path.of("x.cpp"))).save();
        assertRefused(ProjectMessages.UNSUPPORTED_SOURCE);
        project().withMembers(List.of(Path.of("second/rate.h"))).save();
        assertRefused(ProjectMessages.NOTHING_TO_BUILD);
        BuildPlan plan = BuildPlan.of(project().adding(List.of(Path.of("main.c"))), installation());
        Abort refusal = assertThrows(Abort.class, () -> plan.stepFor(folder.resolve("second/rate.h")));
        assertEquals(ProjectMessages.NOT_A_SOURCE, refusal.diagnostic().message());
    }

    private void assertRefused(Message expected) {
        assertEquals(1, ede("--build"));
        assertEquals(expected, console.reports().get(0).diagnostic().message());
    }
}
