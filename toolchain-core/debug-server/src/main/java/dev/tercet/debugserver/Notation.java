package dev.tercet.debugserver;

import dev.tercet.debugger.CoreState;
import dev.tercet.debugger.DebugException;
import dev.tercet.debugger.SourceLine;
import java.util.Locale;
import java.util.Objects;
import org.eclipse.lsp4j.debug.Source;
import org.jspecify.annotations.Nullable;

/**
 * How the client writes lines, threads and addresses.
 *
 * @param firstLine 0 or 1
 */
record Notation(int firstLine, int firstColumn) {
    int lineOf(SourceLine line) {
        return line.line() - 1 + firstLine;
    }

    int lineFrom(int number) {
        return number + 1 - firstLine;
    }

    /** Each core is a thread, and those are numbered from 1. */
    static int threadOf(int core) {
        return core + 1;
    }

    static int coreOf(int thread) {
        return thread - 1;
    }

    static org.eclipse.lsp4j.debug.Thread describe(CoreState core) {
        org.eclipse.lsp4j.debug.Thread thread = new org.eclipse.lsp4j.debug.Thread();
        String remark = core.activity().label();
        thread.setId(threadOf(core.index()));
        thread.setName(core.name() + (remark.isEmpty() ? "" : " (" + remark + ")"));
        return thread;
    }

    static Source sourceOf(SourceLine line) {
        Source source = new Source();
        source.setName(String.valueOf(line.file().getFileName()));
        source.setPath(line.file().toString());
        return source;
    }

    static String referenceOf(int address) {
        return String.format(Locale.ROOT, "0x%08x", address);
    }

    static int addressFrom(String reference, @Nullable Integer offset) throws DebugException {
        try {
            return Long.decode(reference).intValue() + Objects.requireNonNullElse(offset, 0);
        } catch (NumberFormatException e) {
            throw new DebugException("'" + reference + "' is not an address", e);
        }
    }
}
