package dev.tercet.project.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tercet.base.diag.Abort;
import dev.tercet.base.diag.CommonMessages;
import dev.tercet.base.diag.Message;
import dev.tercet.base.diag.Position;
import dev.tercet.base.options.LanguageOptions;
import dev.tercet.base.options.OptimizationOptions;
import dev.tercet.base.options.PreprocessorOptions;
import dev.tercet.base.options.ProcessorOptions;
import dev.tercet.project.options.Settings;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Project files: ours and EDE's. */
class ProjectTest {
    @TempDir
    Path folder;

    @Test
    void aSavedProjectReadsBackTheSame() {
        Path odd = folder.resolve("src/[odd] name.c");
        Settings own = Settings.EMPTY.with(PreprocessorOptions.DEFINE, List.of("A=1", "B=x=y"));
        Project project = create().adding(List.of(odd, folder.resolve("-dash.c"), folder.resolve("../outside.c")))
                .withOverrides(odd, own.withSwitch(LanguageOptions.UNSIGNED_CHAR, false))
                .withDependencies(List.of(folder.resolve("lib/lib.pjt")))
                .withDirectories(SearchPath.INCLUDES, List.of("inc", "$(PRODDIR)/include"))
                .withBuildOptions(new BuildOptions("out", true, false, false))
                .withNewConfiguration("Field");
        project.save();
        Project read = Project.load(project.file());
        assertEquals(project, read);
        assertEquals(project.members(), read.members());
        assertEquals(
                List.of("cc.define=A=1", "cc.define=B=x=y", "!cc.uchar"),
                read.overrides(odd).lines());
        assertEquals(folder.resolve("out/app.elf"), read.product());
        assertFalse(text().contains(folder.toString()), "names are relative");
    }

    @Test
    void theProcessorIsSharedAndOtherOptionsAreNot() {
        Project project = create();
        project = project.withSettings(project.settings()
                .with(ProcessorOptions.CPU, List.of("tc1766"))
                .withSwitch(LanguageOptions.UNSIGNED_CHAR, true));
        Settings release = project.withConfiguration("release").settings();
        assertEquals("tc1766", release.get(ProcessorOptions.CPU));
        assertFalse(release.get(LanguageOptions.UNSIGNED_CHAR));
    }

    @Test
    void aRemovedFileLosesItsOptionsAndTheLastConfigurationStays() {
        Path file = folder.resolve("a.c");
        Settings own = Settings.EMPTY.withSwitch(LanguageOptions.UNSIGNED_CHAR, true);
        Project project = create().adding(List.of(file)).withOverrides(file, own);
        assertTrue(project.removing(List.of(file)).overrides(file).isEmpty());
        assertEquals(
                "Release",
                project.withoutConfiguration("Debug")
                        .withoutConfiguration("Release")
                        .configuration());
    }

    @Test
    void readsAFileFromEdeAndKeepsWhatItDoesNotUnderstand() throws IOException {
        Files.createDirectories(folder.resolve("Src"));
        Files.writeString(folder.resolve("Src/Main.c"), "");
        Files.writeString(folder.resolve("Src/Io.c"), "");
        String original = ";Codewright Project File\r\n[State]\r\nCall=1,'Gr\u00f6\u00dfe'\nCall=2\r\nbare line\r\n"
                + "[files]\r\n.\\src\\MAIN.C\r\nC:\\Work\\App\\src\\io.c\r\n[Ede]\r\nProjectDir=c:\\work\\app\\\r\n"
                + "[DefaultOptions]\r\nOptionList=Cpu,Foo\r\nCpu=TC1766\r\nFoo=3\r\nCcTradeoff=2\r\n"
                + "[.\\src\\main.c_Options]\r\nCcUchar=1\r\n";
        Files.writeString(file(), original, StandardCharsets.ISO_8859_1);

        Project project = Project.load(file());
        assertEquals(List.of(folder.resolve("Src/Main.c"), folder.resolve("Src/Io.c")), project.members());
        assertEquals("tc1766", project.settings().get(ProcessorOptions.CPU));
        assertEquals(2, project.withConfiguration("Release").settings().get(OptimizationOptions.TRADEOFF));
        assertTrue(project.overrides(project.members().get(0)).get(LanguageOptions.UNSIGNED_CHAR));
        assertEquals(1, project.warnings().size());
        assertEquals(
                new Position(file().toString(), 14, 1),
                project.warnings().get(0).position());

        project.save();
        assertTrue(text().startsWith(original), text());
        assertEquals(project, Project.load(file()));
    }

    @Test
    void anOutsideMakefileIsReportedAndNotUsed() throws IOException {
        Files.writeString(file(), "[EDE]\nExtDebugger=False\nExtMakefile=True\nStopAfterError=True\n");
        Project project = Project.load(file());
        assertTrue(project.buildOptions().stopAfterError());
        assertEquals(1, project.warnings().size());
        assertTrue(project.warnings().get(0).text().contains("'ExtMakefile=True'"));
    }

    @Test
    void anOptionFromALaterReleaseSurvivesAnEdit() throws IOException {
        create().save();
        Files.writeString(file(), text().replace("[Configuration.Debug]\n", "[Configuration.Debug]\ncc.future=1\n"));
        Project project = Project.load(file());
        project.withSettings(project.settings().withSwitch(LanguageOptions.UNSIGNED_CHAR, true))
                .save();
        assertTrue(text().contains("cc.future=1\n"));
        assertEquals(ProjectMessages.UNMAPPED_OPTION, project.warnings().get(0).message());
    }

    @Test
    void refusesWhatItCannotReadOrStore() throws IOException {
        assertRefused(CommonMessages.CANNOT_READ, () -> Project.load(file()));
        Files.writeString(file(), "[Tercet]\nFormatVersion=2\n");
        assertRefused(ProjectMessages.NEWER_FORMAT, () -> Project.load(file()));
        assertRefused(ProjectMessages.WRONG_KIND_OF_FILE, () -> ProjectSpace.load(file()));
        Files.writeString(file(), "int main;\n");
        assertRefused(ProjectMessages.WRONG_KIND_OF_FILE, () -> Project.load(file()));
        assertRefused(ProjectMessages.UNKNOWN_CONFIGURATION, () -> create().withConfiguration("Fast"));
        assertRefused(ProjectMessages.BAD_NAME, () -> create().withNewConfiguration("debug"));
        assertRefused(ProjectMessages.BAD_NAME, () -> create().adding(List.of(folder.resolve("a\n[Files]"))));
    }

    @Test
    void aSpaceFromEdeNamesItsProjectsAndTheCurrentOne() throws IOException {
        Files.writeString(file(), "");
        Path spaceFile = Files.writeString(
                folder.resolve("all.psp"),
                "[State]\r\n_RestoreProject='.\\APP.pjt'\r\n[Project]\r\n"
                        + "[Project.\".\\b\\b.pjt\"]\n[Project.\".\\App.PJT\"]\r\n");
        ProjectSpace space = ProjectSpace.load(spaceFile);
        assertEquals(List.of(folder.resolve("b/b.pjt"), file()), space.projects());
        assertEquals(Optional.of(file()), space.current());
        space.removing(file()).save();
        assertEquals(
                Optional.of(folder.resolve("b/b.pjt")),
                ProjectSpace.load(spaceFile).current());
    }

    @Test
    void exclusionsBelongToAConfigurationAndOutlastItsOptions() {
        Project project = create().adding(List.of(Path.of("main.c"), Path.of("lib/a.c"), Path.of("lib/b/b.c")))
                .withExcluded(List.of(folder.resolve("lib")), true);
        project.withSettings(project.defaultSettings()).save();
        assertTrue(text().contains("exclude=lib\n"), text());

        Project read = Project.load(file());
        assertEquals(List.of(), read.warnings());
        assertEquals(
                List.of(folder.resolve("main.c")),
                read.withNewConfiguration("Copy").builtMembers());
        assertEquals(read.members(), read.withConfiguration("Release").builtMembers());
        assertEquals(
                Set.of(folder.resolve("lib/b")),
                read.withExcluded(List.of(folder.resolve("lib/a.c")), false)
                        .exclusions()
                        .paths());
    }

    @Test
    void theWayThatAFileWasSavedMakesNoDifference() throws IOException {
        Project saved = create().adding(List.of(Path.of("src/größe.c")));
        saved.save();
        String text = Files.readString(file()).strip();
        for (byte[] variant : List.of(
                ("\uFEFF" + text.replace("\n", "\r\n") + "\r\n\u001A").getBytes(StandardCharsets.UTF_8),
                text.replace('\n', '\r').replace('/', '\\').getBytes(StandardCharsets.UTF_8),
                text.getBytes(StandardCharsets.UTF_16),
                ("; caf\u00e9\n" + text).getBytes(StandardCharsets.ISO_8859_1))) {
            Files.write(file(), variant);
            assertEquals(saved.members(), Project.load(file()).members());
            assertEquals(saved.settings(), Project.load(file()).settings());
        }
    }

    @Test
    void savingKeepsEveryByteThatAnEditDoesNotConcern() throws IOException {
        String text = "[Tercet]\nFormatVersion=1\n[Processor]\n; %1$s\ncpu=tc1796\n[Configuration.Debug]\nexclude=old\n"
                + " [Files] \nmain.c\n\n  ; %1$s\n%1$s.c\n%2$s[Notes]\n%1$s";
        Map<String, String> words = Map.of(
                "UTF-8", "größe",
                "x-UTF-16LE-BOM", "größe",
                "UTF-16", "größe",
                "UTF-16LE", "größe",
                "X-UTF-32BE-BOM", "größe",
                "ISO-8859-1", "größe",
                "windows-1252", "œuvre",
                "GBK", "电机控制",
                "windows-31j", "モータ表");
        for (Map.Entry<String, String> word : words.entrySet()) {
            Charset charset = Charset.forName(word.getKey());
            for (String end : List.of("\n", "\r\n", "\r")) {
                String form = (word.getKey().equals("UTF-8") ? "\uFEFF" : "")
                        + text.replace("\n", end)
                        + (end.length() == 2 ? "\r\n\u001A" : "");
                byte[] original = form.formatted(word.getValue(), "").getBytes(charset);
                Files.write(file(), original);
                Project project = Project.load(file());
                assertEquals(
                        folder.resolve(word.getValue() + ".c"),
                        project.members().get(1));
                project.withSettings(project.settings()).save();
                assertArrayEquals(original, Files.readAllBytes(file()), word.getKey());

                String added = word.getValue() + "2.c";
                project.adding(List.of(Path.of(added))).save();
                byte[] edited = form.formatted(word.getValue(), added + end).getBytes(charset);
                assertArrayEquals(edited, Files.readAllBytes(file()), word.getKey());
            }
        }
    }

    @Test
    void aCommentsCodePageLimitsNoName() throws IOException {
        Project saved = create().adding(List.of(Path.of("größe.c")));
        saved.save();
        Files.writeString(file(), "; caf\u00e9\n" + text(), StandardCharsets.ISO_8859_1);
        assertEquals(saved.members(), Project.load(file()).members());

        Project wider = Project.load(file()).adding(List.of(Path.of("电机.c")));
        wider.save();
        assertEquals(wider.members(), Project.load(file()).members());
        assertTrue(Files.readString(file()).startsWith("; café\n"));
    }

    @Test
    void aFileThatWasEditedByHandMeansWhatItSays() throws IOException {
        Files.writeString(file(), """
                [Files]
                src/a.c
                [processor]
                ; the board's
                cpu = tc1766
                [configuration.Debug]
                cc.define=KEPT
                [CONFIGURATION.debug:.\\src\\a.c]
                cc.uchar
                [Files]
                b.c
                """);
        Project project = Project.load(file());
        Path first = folder.resolve("src/a.c");
        assertEquals(List.of(first, folder.resolve("b.c")), project.members());
        assertEquals(List.of("cpu=tc1766", "cc.define=KEPT"), project.settings().lines());
        assertEquals(List.of("cc.uchar"), project.overrides(first).lines());

        project.withSettings(project.settings().with(ProcessorOptions.CPU, List.of("tc1796")))
                .withOverrides(first, Settings.EMPTY)
                .adding(List.of(Path.of(" c.c")))
                .save();
        assertTrue(
                text().startsWith("[Files]\nsrc/a.c\nb.c\n./ c.c\n[processor]\n; the board's\ncpu=tc1796\n"), text());
        assertFalse(text().contains("uchar"));
    }

    @Test
    void aFileOfANewerFormatIsNeverWrittenOver() throws IOException {
        String newer = "[Tercet]\nFormatVersion=2\n";
        Path spaceFile = Files.writeString(folder.resolve("all.psp"), newer);
        Files.writeString(file(), newer);
        assertRefused(ProjectMessages.NEWER_FORMAT, () -> ProjectSpace.load(spaceFile));
        assertRefused(ProjectMessages.NEWER_FORMAT, ProjectSpace.create(spaceFile)::save);
        assertRefused(ProjectMessages.NEWER_FORMAT, create()::save);
        assertEquals(newer, Files.readString(spaceFile));
        assertEquals(newer, text());
    }

    private static void assertRefused(Message expected, Runnable action) {
        assertEquals(
                expected, assertThrows(Abort.class, action::run).diagnostic().message());
    }

    private Project create() {
        return Project.create(file(), Project.Kind.EXECUTABLE, "tc1796");
    }

    private Path file() {
        return folder.resolve("app.pjt");
    }

    private String text() {
        try {
            return Files.readString(file(), StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
