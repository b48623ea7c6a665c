package dev.tercet.base.tool;

import dev.tercet.base.diag.Abort;
import dev.tercet.base.diag.CommonMessages;
import dev.tercet.base.diag.Diagnostic;
import dev.tercet.base.diag.Diagnostics;
import dev.tercet.base.diag.Position;
import dev.tercet.base.option.CommandLine;
import dev.tercet.base.source.SourceFile;
import dev.tercet.base.source.SourceText;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One run of one tool: its files, messages and outputs. Failures become diagnostics. It is safe across threads. */
public final class ToolContext implements Diagnostics {
    private static final Pattern LEAVES_FOLDER = Pattern.compile("[^./]/\\.\\./");

    private final Host host;
    private final MessageFilter messages;
    private final Set<Path> inputs = ConcurrentHashMap.newKeySet();
    private final Outputs outputs = new Outputs(this);
    private volatile int exitStatus;

    /** Only tests of a tool's parts need this; {@link ToolRunner} makes the context of a whole run. */
    public ToolContext(String toolName, Host host) {
        this.host = host;
        this.messages = new MessageFilter(toolName, host.console());
    }

    public Host host() {
        return host;
    }

    public Installation installation() {
        return host.installation();
    }

    public Outputs outputs() {
        return outputs;
    }

    @Override
    public void report(Diagnostic diagnostic) {
        messages.report(diagnostic);
    }

    /** As {@link #report} for each, but quicker for thousands. */
    public void reportAll(List<Diagnostic> diagnostics) {
        messages.reportAll(diagnostics);
    }

    public boolean hasErrors() {
        return messages.hasErrors();
    }

    /** Sets the status of a run that reports no error of its own: a simulated program's, or a failed step's. */
    public void setExitStatus(int status) {
        exitStatus = status;
    }

    /** Long loops call this now and then. */
    public void checkCancelled() {
        if (host.cancelled().getAsBoolean()) {
            throw new Abort(CommonMessages.CANCELLED.of());
        }
    }

    /** The one operand of a tool that takes exactly one. */
    public String singleInput(CommandLine commandLine) {
        List<String> operands = commandLine.operands();
        if (operands.size() != 1) {
            throw new Abort(
                    operands.isEmpty()
                            ? CommonMessages.NO_INPUT.of()
                            : CommonMessages.TOO_MANY_INPUTS.of(operands.get(1)));
        }
        return operands.get(0);
    }

    /** The absolute path of a name that may be relative and may use backslashes. */
    public Path resolve(String name) {
        try {
            String given = name.replace('\\', '/');
            Path spelt = host.workingDirectory().resolve(given);
            return LEAVES_FOLDER.matcher(given).find() ? throughLinks(spelt) : spelt.normalize();
        } catch (InvalidPathException e) {
            throw new Abort(CommonMessages.CANNOT_READ.of(name, "this is not a valid file name"));
        }
    }

    /** Windows cancels a folder against the {@code ..} after it. Elsewhere, that leaves the target of a link. */
    private static Path throughLinks(Path spelt) {
        Path cancelled = spelt.normalize();
        try {
            return Files.exists(spelt) && !Files.exists(cancelled) ? spelt.toRealPath() : cancelled;
        } catch (IOException vanished) {
            return cancelled;
        }
    }

    public boolean isFile(String name) {
        return host.files().isFile(resolve(name));
    }

    /** Reads a file; {@code where} is the place that asked for it. */
    public byte[] read(String name, @Nullable Position where) {
        Path path = resolve(name);
        inputs.add(path);
        if (name.indexOf('\n') >= 0 || name.indexOf('\r') >= 0) {
            // In a dependency file or in assembly text, the rest of the name would be a line of its own.
            throw new Abort(CommonMessages.CANNOT_READ.at(where, name, "its name holds a line break"));
        }
        try {
            return host.files().read(path);
        } catch (IOException e) {
            throw new Abort(CommonMessages.CANNOT_READ.at(where, name, reason(e)));
        }
    }

    /** Reads a text file, whose name may be in the wrong letter case. */
    public SourceFile readSource(String given, @Nullable Position where) {
        String name = isFile(given)
                ? given
                : FileSearch.find(this, given, List.of(""), where).orElse(given);
        return new SourceFile(name, resolve(name), SourceText.decode(read(name, where)));
    }

    /** The folders in an environment variable, separated by semicolons or by the platform's separator. */
    public List<String> pathVariable(String variable) {
        String value = host.environment().getOrDefault(variable, "");
        return Arrays.stream(value.split("[;" + File.pathSeparator + "]"))
                .filter(folder -> !folder.isEmpty())
                .toList();
    }

    /** Writes to standard output. */
    public void print(String text) {
        print(text.getBytes(StandardCharsets.UTF_8));
    }

    public void print(byte[] bytes) {
        try {
            host.console().out().write(bytes);
            host.console().out().flush();
        } catch (IOException e) {
            throw new Abort(CommonMessages.CANNOT_WRITE.of("standard output", reason(e)));
        }
    }

    /** Why a file operation failed, in a user's words. */
    public static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException missing) {
            boolean garbled = String.valueOf(missing.getFile()).contains("\uFFFD");
            return garbled ? "a name on its path is not in the encoding of the locale" : "no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = failure instanceof FileSystemException fault ? fault.getReason() : failure.getMessage();
        return reason == null ? "input/output error" : reason;
    }

    MessageFilter messages() {
        return messages;
    }

    boolean hasRead(Path path) {
        return inputs.contains(path);
    }

    int exitStatus() {
        return exitStatus == 0 && hasErrors() ? 1 : exitStatus;
    }
}
