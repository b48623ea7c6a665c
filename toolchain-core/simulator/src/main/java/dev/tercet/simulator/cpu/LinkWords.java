package dev.tercet.simulator.cpu;

import dev.tercet.isa.Core;

/** The form of PCXI, and so of the first word of a saved context. AURIX has moved its upper fields. */
public record LinkWords(int priorityShift) {
    /** The bits that name an area. */
    public static final int LINK = 0xF_FFFF;

    public static LinkWords of(Core core) {
        return new LinkWords(core.includes(Core.TC1_6_1) ? 22 : 24);
    }

    /** The address of the area that a link word names. */
    public static int addressOf(int word) {
        return ((word & 0xF_0000) << 12) | ((word & 0xFFFF) << 6);
    }

    /** Whether that area holds an upper context. */
    public boolean isUpper(int word) {
        return (word & upperBit()) != 0;
    }

    /** The core's, when it saved the context. */
    public int priority(int word) {
        return (word >>> priorityShift) & 0xFF;
    }

    boolean hadInterruptsEnabled(int word) {
        return (word & enableBit()) != 0;
    }

    int word(int link, boolean upper, int priority, boolean interruptsEnabled) {
        return (priority << priorityShift) | (interruptsEnabled ? enableBit() : 0) | (upper ? upperBit() : 0) | link;
    }

    private int upperBit() {
        return 1 << (priorityShift - 2);
    }

    private int enableBit() {
        return 1 << (priorityShift - 1);
    }
}
