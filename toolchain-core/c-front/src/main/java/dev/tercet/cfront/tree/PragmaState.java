package dev.tercet.cfront.tree;

import dev.tercet.base.options.WarningOptions;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The pragmas in force at some place. What no pragma has set is absent, and the command line then decides.
 *
 * @param sectionNames by section type, such as {@code code} or {@code nearbss}, or by {@code all}
 * @param optimize the arguments of the open {@code #pragma optimize} lines, each at its latest place; as -O takes
 * @param disabledWarnings in the form that {@link WarningOptions#covers} reads
 */
public record PragmaState(
        Map<Setting, String> settings,
        Map<String, String> sectionNames,
        List<String> optimize,
        List<String> disabledWarnings) {
    public static final PragmaState NONE = new PragmaState(Map.of(), Map.of(), List.of(), List.of());

    /** What a pragma can set. A flag's value is {@code on} or {@code off}. */
    public enum Setting {
        /** Number. The front end applies it: see {@link Variable#alignment}. */
        ALIGN,
        /** Number. The front end applies it. */
        PACK,
        /** Flag: variables without an initialiser are not cleared. */
        NOCLEAR,
        /** Number: as -N. */
        NEAR_SIZE,
        /** Number: as -Z. */
        A0_SIZE,
        /** Number: as -Y. */
        A1_SIZE,
        /** The front end applies this and the next three: see {@link Variable#memory}. */
        CONSTANT_MEMORY,
        EXTERN_MEMORY,
        INITIALIZED_MEMORY,
        UNINITIALIZED_MEMORY,
        /** Flag: as --indirect. */
        INDIRECT,
        /** Flag: as --indirect-runtime. */
        INDIRECT_RUNTIME,
        /** inline, noinline or smartinline. The front end turns it into attributes. */
        INLINE,
        /** Flag, as are the next three, of {@code #pragma section}. */
        CODE_INIT,
        CONST_INIT,
        VECTOR_INIT,
        DATA_OVERLAY,
        /** Flag: as -s. */
        SOURCE,
        /** auto, jumptab, linear or lookup. */
        SWITCH,
        /** Number: as -t. */
        TRADEOFF,
        /** Flag, at file scope. The front end turns it into {@link Attribute#FENV_ACCESS}. */
        FENV_ACCESS,
        /** Flag: sections survive the linker's removal of what is unreferenced. */
        PROTECT,
        /** As {@link Attribute#CORE}, for functions and for static objects. */
        CODE_CORE,
        DATA_CORE,
        /** Flag: floating constants may end in i. */
        IMAGINARY_SUFFIX
    }

    public Optional<String> text(Setting setting) {
        return Optional.ofNullable(settings.get(setting));
    }

    public int number(Setting setting, int otherwise) {
        String value = settings.get(setting);
        return value == null ? otherwise : Integer.parseInt(value);
    }

    public boolean flag(Setting setting, boolean otherwise) {
        String value = settings.get(setting);
        return value == null ? otherwise : value.equals("on");
    }

    /** What follows the prefix in the names of sections of this type, if a pragma renames them. */
    public Optional<String> sectionName(String sectionType) {
        return Optional.ofNullable(sectionNames.getOrDefault(sectionType, sectionNames.get("all")));
    }
}
