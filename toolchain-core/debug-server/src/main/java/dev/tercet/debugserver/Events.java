package dev.tercet.debugserver;

import dev.tercet.debugger.Breakpoint;
import dev.tercet.debugger.DebugSession;
import dev.tercet.debugger.Launch;
import dev.tercet.debugger.Stop;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.lsp4j.debug.CapabilitiesEventArguments;
import org.eclipse.lsp4j.debug.ExitedEventArguments;
import org.eclipse.lsp4j.debug.OutputEventArguments;
import org.eclipse.lsp4j.debug.OutputEventArgumentsCategory;
import org.eclipse.lsp4j.debug.StoppedEventArguments;
import org.eclipse.lsp4j.debug.StoppedEventArgumentsReason;
import org.eclipse.lsp4j.debug.TerminatedEventArguments;
import org.eclipse.lsp4j.debug.services.IDebugProtocolClient;

/** What the server tells the client unasked. */
final class Events implements Launch.Output {

    private final IDebugProtocolClient client;
    /** For each stream, the start of a character whose other bytes have not come yet. */
    private final Map<Boolean, ByteBuffer> unfinished = new HashMap<>();

    Events(IDebugProtocolClient client) {
        this.client = client;
    }

    @Override
    public synchronized void write(byte[] bytes, boolean isError) {
        ByteBuffer start = unfinished.getOrDefault(isError, ByteBuffer.allocate(0));
        ByteBuffer all = ByteBuffer.allocate(start.remaining() + bytes.length)
                .put(start)
                .put(bytes)
                .flip();
        CharBuffer text = CharBuffer.allocate(all.remaining());
        StandardCharsets.UTF_8
                .newDecoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .decode(all, text, false);
        unfinished.put(isError, all);
        print(
                isError ? OutputEventArgumentsCategory.STDERR : OutputEventArgumentsCategory.STDOUT,
                text.flip().toString());
    }

    void note(String line) {
        print(OutputEventArgumentsCategory.CONSOLE, line.isEmpty() ? "" : line + "\n");
    }

    /** The session is there, so breakpoints may come. */
    void ready(DebugSession session) {

        CapabilitiesEventArguments event = new CapabilitiesEventArguments();
        event.setCapabilities(Offer.changedFor(session));
        client.capabilities(event);
        note(session.stop().description());
        client.initialized();
    }

    void stopped(Stop stop) {
        note(stop.description());
        if (stop.reason() == Stop.Reason.EXITED) {
            ExitedEventArguments exited = new ExitedEventArguments();
            exited.setExitCode(stop.status());
            client.exited(exited);
        }
        if (stop.isFinal()) {
            terminated();
            return;
        }
        StoppedEventArguments event = new StoppedEventArguments();
        event.setThreadId(Notation.threadOf(stop.core()));
        event.setAllThreadsStopped(true);
        event.setReason(reasonOf(stop));
        event.setText(stop.description().isEmpty() ? null : stop.description());
        event.setHitBreakpointIds(
                stop.breakpoints().stream().map(Breakpoint::id).toArray(Integer[]::new));
        client.stopped(event);
    }

    void terminated() {
        client.terminated(new TerminatedEventArguments());
    }

    private static String reasonOf(Stop stop) {
        return switch (stop.reason()) {
            case ENTRY, HISTORY_START -> StoppedEventArgumentsReason.ENTRY;
            case BREAKPOINT -> StoppedEventArgumentsReason.BREAKPOINT;
            case WATCHPOINT -> StoppedEventArgumentsReason.DATA_BREAKPOINT;
            case SUSPENDED -> StoppedEventArgumentsReason.PAUSE;
            case FAULT -> StoppedEventArgumentsReason.EXCEPTION;
            case STEP, EXITED, DISCONNECTED -> StoppedEventArgumentsReason.STEP;
        };
    }

    private void print(String category, String text) {
        if (!text.isEmpty()) {
            OutputEventArguments event = new OutputEventArguments();
            event.setCategory(category);
            event.setOutput(text);
            client.output(event);
        }
    }
}
