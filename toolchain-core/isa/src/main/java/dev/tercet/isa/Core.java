package dev.tercet.isa;

import dev.tercet.formats.elf.CoreFlag;
import java.util.Optional;

/** A version of the architecture. Each of the 1.x line has all the instructions of those before it. */
public enum Core {
    TC1_3("1.3", CoreFlag.TC1_3),
    TC1_3_1("1.3.1", CoreFlag.TC1_3_1),
    TC1_6("1.6", CoreFlag.TC1_6),
    TC1_6_1("1.6.1", CoreFlag.TC1_6_1),
    TC1_6_2("1.6.2", CoreFlag.TC1_6_2),
    /** A branch of its own from 1.3. */
    TC2("2", CoreFlag.TC2);

    /** The newest of the 1.x line. */
    public static final Core LATEST = TC1_6_2;

    private final String version;
    private final int elfFlag;

    Core(String version, CoreFlag flag) {
        this.version = version;
        this.elfFlag = flag.bit();
    }

    /** Accepts {@code 1.3.1} and the spellings of {@code --core}: {@code tc1.3.1}, {@code tc1.6.x}. */
    public static Optional<Core> named(String name) {
        String version = name.startsWith("tc") ? name.substring(2) : name;
        for (Core core : values()) {
            if (core.version.equals(version)) {
                return Optional.of(core);
            }
        }
        return version.equals("1.6.x") ? Optional.of(TC1_6_1) : Optional.empty();
    }

    /** The latest core that an ELF header's flags name; 1.3 if they name none. */
    public static Core ofElfFlags(int flags) {
        Core latest = TC1_3;
        for (Core core : values()) {
            if ((flags & core.elfFlag) != 0) {
                latest = core;
            }
        }
        return latest;
    }

    public String version() {
        return version;
    }

    /** The EABI's bit in {@code e_flags}. */
    public int elfFlag() {
        return elfFlag;
    }

    public boolean includes(Core other) {
        return this == TC2 ? other == TC2 || other == TC1_3 : compareTo(other) >= 0;
    }

    public boolean has(InstructionForm form) {
        return includes(form.core()) || (this == TC2 && form.onTriCore2());
    }
}
