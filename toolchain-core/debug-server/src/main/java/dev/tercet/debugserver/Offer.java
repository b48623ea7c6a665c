package dev.tercet.debugserver;

import dev.tercet.debugger.DebugSession;
import org.eclipse.lsp4j.debug.Capabilities;

/** The optional parts of the protocol that the server tells the client it has. */
final class Offer {
    private Offer() {}

    static Capabilities atStart() {
        Capabilities all = new Capabilities();
        all.setSupportsConfigurationDoneRequest(true);
        all.setSupportsFunctionBreakpoints(true);
        all.setSupportsConditionalBreakpoints(true);
        all.setSupportsHitConditionalBreakpoints(true);
        all.setSupportsInstructionBreakpoints(true);
        all.setSupportsDataBreakpoints(true);
        all.setSupportsEvaluateForHovers(true);
        all.setSupportsStepBack(true);
        all.setSupportsSteppingGranularity(true);
        all.setSupportsSetVariable(true);
        all.setSupportsSetExpression(true);
        all.setSupportsValueFormattingOptions(true);
        all.setSupportsDelayedStackTraceLoading(true);
        all.setSupportsRestartRequest(true);
        all.setSupportsTerminateRequest(true);
        all.setSupportsReadMemoryRequest(true);
        all.setSupportsWriteMemoryRequest(true);
        all.setSupportsDisassembleRequest(true);
        return all;
    }

    /** What depends on the target. */
    static Capabilities changedFor(DebugSession session) {
        Capabilities changed = new Capabilities();
        changed.setSupportsStepBack(session.can(DebugSession.Ability.GO_BACKWARDS));
        return changed;
    }
}
