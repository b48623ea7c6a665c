package dev.tercet.compiler.ir;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;

/**
 * What the source says about where a symbol goes. The back end makes a section of it.
 *
 * @param memory the qualifier, or what the pragmas and thresholds in force chose
 * @param address that of {@code __at}
 * @param section a whole section name, from an attribute
 * @param renames the names that {@code #pragma section} has in force, by section type ({@code fardata},
 *     {@code all} and so on)
 * @param core {@code clone}, or {@code private} and a core's number; empty for what all cores share
 */
public record Placement(
        Memory memory,
        OptionalLong address,
        Optional<String> section,
        Map<String, String> renames,
        Set<Flag> flags,
        String core) {
    public static final Placement DEFAULT =
            new Placement(Memory.FAR, OptionalLong.empty(), Optional.empty(), Map.of(), Set.of(), "");

    /** For constants that the compiler makes for a function: they go with the other constants that all cores share. */
    public static Placement ofConstants(Map<String, String> renames, Set<Flag> flags) {
        return new Placement(Memory.FAR, OptionalLong.empty(), Optional.empty(), renames, flags, "");
    }

    /** How data is addressed. */
    public enum Memory {
        FAR,
        NEAR,
        A0,
        A1,
        A8,
        A9
    }

    /** The pragmas of these names that are in force. */
    public enum Flag {
        NOCLEAR,
        CODE_INIT,
        CONST_INIT,
        VECTOR_INIT,
        DATA_OVERLAY,
        PROTECT
    }

    /** Such a name marks a place that the linker chooses, whatever type the program gives it. */
    public static boolean isLinkerLabel(String name) {
        return name.startsWith("_lc_");
    }
}
