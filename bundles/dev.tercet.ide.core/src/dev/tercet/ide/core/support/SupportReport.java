package dev.tercet.ide.core.support;

import dev.tercet.base.diag.Abort;
import dev.tercet.base.diag.CommonMessages;
import dev.tercet.base.source.DiskFiles;
import dev.tercet.base.source.OverlayFiles;
import dev.tercet.base.source.ReadOnlyFiles;
import dev.tercet.base.source.RecordingFiles;
import dev.tercet.base.tool.Host;
import dev.tercet.base.tool.Installation;
import dev.tercet.base.tool.ToolContext;
import dev.tercet.base.tool.ToolRunner;
import dev.tercet.driver.Tools;
import dev.tercet.ide.core.CorePlugin;
import dev.tercet.project.build.Command;
import dev.tercet.project.model.ProjectFiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.eclipse.core.runtime.Platform;

/** A zip file with the user's account of a fault, the versions, the last build's messages and the files chosen. */
public record SupportReport(Path zip, String description, List<Path> files) {
    /** The current project's file, the user's files that the failed steps read, and the IDE's error log. */
    public static List<Path> suggestedFiles() {
        Set<Path> files = new LinkedHashSet<>();
        CorePlugin.session().currentProject().ifPresent(project -> files.add(project.file()));
        for (LastBuild.Failure failure : CorePlugin.lastBuild().failures()) {
            files.add(failure.project().file());
            files.addAll(filesReadBy(failure));
        }
        files.add(Platform.getLogFileLocation().toPath());
        return files.stream()
                .filter(file -> Files.isRegularFile(file)
                        && !file.startsWith(CorePlugin.installation().root()))
                .toList();
    }

    /** Only a run shows which headers and scripts a step needs. This one writes nothing. */
    private static List<Path> filesReadBy(LastBuild.Failure failure) {
        RecordingFiles disk = new RecordingFiles(new ReadOnlyFiles(new DiskFiles()));
        OverlayFiles files = new OverlayFiles(disk);
        failure.result().step().intermediates().forEach(files::hold);
        Host host = CorePlugin.host(failure.project().folder(), () -> false).withFiles(files);
        for (Command command : failure.result().commandsRun()) {
            ToolRunner.run(Tools.named(command.tool()), command.words(), host);
        }
        return disk.filesRead();
    }

    public void write() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            add(out, "report.txt", account().getBytes(StandardCharsets.UTF_8));
            for (Path file : files) {
                // Whole paths keep the files' places among each other, which the commands rely on.
                add(
                        out,
                        "files/" + file.toUri().getPath().replace(":", "").replaceFirst("^/+", ""),
                        ProjectFiles.read(file));
            }
        } catch (IOException e) {
            throw new Abort(CommonMessages.CANNOT_WRITE.of(zip, ToolContext.reason(e)));
        }
        ProjectFiles.write(zip, bytes.toByteArray());
    }

    private String account() {
        return String.join(
                "\n",
                "Tercet " + Installation.VERSION,
                "Java " + Runtime.version() + ", " + System.getProperty("java.vendor"),
                Platform.getOS() + " " + System.getProperty("os.version") + " " + Platform.getOSArch(),
                "",
                "What happened:",
                description,
                "",
                "The last build:",
                CorePlugin.lastBuild().transcript());
    }

    private static void add(ZipOutputStream out, String name, byte[] content) throws IOException {
        out.putNextEntry(new ZipEntry(name));
        out.write(content);
    }
}
