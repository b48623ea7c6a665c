package dev.tercet.debugger.backend;

import dev.tercet.simulator.memory.Access;
import dev.tercet.simulator.memory.Watch;
import java.util.Map;

/**
 * Why a target has stopped.
 *
 * @param value the exit status
 * @param description of a fault, in one line
 * @param watches those that the last instruction has hit, and how
 */
public record Halt(Kind kind, int value, String description, Map<Watch, Access> watches) {
    public Halt(Kind kind, int value, String description) {
        this(kind, value, description, Map.of());
    }

    /** A watchpoint stops after the access, a breakpoint before its instruction. */
    public enum Kind {
        STEPPED,
        BREAKPOINT,
        WATCH,
        CANCELLED,
        FAULT,
        EXITED
    }

    public static Halt of(Kind kind) {
        return new Halt(kind, 0, "");
    }

    public boolean isWatch() {
        return kind == Kind.WATCH;
    }
}
