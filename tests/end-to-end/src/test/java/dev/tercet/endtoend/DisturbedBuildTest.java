package dev.tercet.endtoend;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tercet.base.source.DiskFiles;
import dev.tercet.base.source.FileAccess;
import dev.tercet.base.tool.BufferedConsole;
import dev.tercet.base.tool.Host;
import dev.tercet.base.tool.ToolRunner;
import dev.tercet.base.tool.Workers;
import dev.tercet.isa.Derivative;
import dev.tercet.project.build.BuildFiles;
import dev.tercet.project.build.BuildTool;
import dev.tercet.project.model.Project;
import dev.tercet.project.model.ProjectFiles;
import dev.tercet.project.model.ProjectTemplate;
import dev.tercet.project.options.OptionGroup;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Builds of a project that meet another build, or die part way. */
class DisturbedBuildTest extends ProjectFixture {
    private interface BeforeWrite {
        void run(Path file) throws IOException;
    }

    /** Files to which something happens as they are written. */
    private record Disturbed(FileAccess below, BeforeWrite disturbance) implements FileAccess {
        @Override
        public boolean isFile(Path path) {
            return below.isFile(path);
        }

        @Override
        public byte[] read(Path path) throws IOException {
            return below.read(path);
        }

        @Override
        public void write(Path path, byte[] content) throws IOException {
            disturbance.run(path);
            below.write(path, content);
        }

        @Override
        public void delete(Path path) throws IOException {
            below.delete(path);
        }
    }

    @Test
    void twoBuildsAtOnceTakeTurns() {
        List<String> outputs = Workers.map(List.of(new BufferedConsole(), new BufferedConsole()), 2, own -> {
            ToolRunner.run(new BuildTool(), List.of("--build", "app.pjt"), Host.of(installation(), folder, own));
            return own.output() + own.messages();
        });
        assertEquals(
                1,
                outputs.stream().filter(text -> text.contains("is up to date")).count(),
                outputs.toString());
        assertEquals(2, runProgram());
    }

    @Test
    void twoConfigurationsAtOnceEachGetTheirOwnScript() {
        write(
                "main.c",
                "extern char _lc_ub_ustack[], _lc_ue_ustack[];\n"
                        + "int main(void) { return (_lc_ue_ustack - _lc_ub_ustack) >> 10; }\n");
        set(OptionGroup.find("lsl.ustack").orElseThrow(), "3k");
        buildWith(new Disturbed(new DiskFiles(), file -> {
            if (file.endsWith("main.o")) {
                BuildFiles.writeWithDependencies(project().withConfiguration("Release"), installation());
            }
        }));
        assertEquals(3, runProgram());
    }

    @Test
    void aBuildThatDiesAtAnyWriteLeavesNothingThatPassesForCurrent() {
        steps();
        int rate = 1;
        for (String last : List.of("main.src", "main.o", "app.map", "app.elf")) {
            rate *= 3;
            write("second/rate.h", "#define RATE " + rate + " ".repeat(rate) + "\n");
            byte[] state = ProjectFiles.read(folder.resolve("Debug/.app.state"));
            List<Boolean> oldProductSeen = new ArrayList<>();
            int status = buildWith(new Disturbed(new DiskFiles(), file -> {
                if (file.endsWith("main.src")) {
                    oldProductSeen.add(Files.exists(project().product()));
                }
                if (file.endsWith(last)) {
                    throw new IOException("No space left on device");
                }
            }));
            assertEquals(1, status, last);
            assertTrue(console.messages().contains("No space left"), console.messages());
            assertEquals(List.of(false), oldProductSeen);
            assertFalse(Files.exists(project().product()));
            // A build that is killed does not get as far as recording what it did.
            ProjectFiles.write(folder.resolve("Debug/.app.state"), state);
            steps();
            assertEquals(rate + 1, runProgram());
        }
    }

    @Test
    void aLibraryIsNotCleanedWhileAnotherBuildIsAboutToLinkIt() {
        Project library = ProjectTemplate.LIBRARY.create(folder.resolve("lib/lib.pjt"), Derivative.testBoard());
        project().withDependencies(List.of(library.file())).save();
        BufferedConsole other = new BufferedConsole();
        Host impatient = Host.of(installation(), folder, other)
                .withCancellation(() -> other.output().contains("Waiting"));
        int status = buildWith(new Disturbed(new DiskFiles(), file -> {
            if (file.endsWith("main.o")) {
                ToolRunner.run(new BuildTool(), List.of("--clean", "lib/lib.pjt"), impatient);
            }
        }));
        assertEquals(0, status, console.messages());
        assertTrue(other.output().contains("Waiting for another build of lib"), other.output());
    }

    private int buildWith(FileAccess files) {
        console = new BufferedConsole();
        Host host = Host.of(installation(), folder, console).withFiles(files);
        return ToolRunner.run(new BuildTool(), List.of("--build", "app.pjt"), host);
    }
}
