package dev.tercet.simulator;

import dev.tercet.simulator.memory.Access;
import dev.tercet.simulator.memory.Watch;
import java.util.Map;

/**
 * Why a simulator has given control back.
 *
 * @param status the program's own, if it has exited
 * @param description of a fault: what happened and where, in one or more lines
 * @param core the one that it is about
 * @param watches those that the last instruction has hit, and how
 */
public record Stop(Reason reason, int status, String description, int core, Map<Watch, Access> watches) {
    Stop(Reason reason, int status, String description, int core) {
        this(reason, status, description, core, Map.of());
    }

    /** A program that has exited, or has met a fault, stays so. */
    public enum Reason {
        EXITED,
        /** A trap or interrupt that the program does not handle. */
        FAULT,
        BREAKPOINT,
        /** An instruction has just read or written watched memory. */
        WATCHED,
        STEPPED,
        CANCELLED
    }
}
