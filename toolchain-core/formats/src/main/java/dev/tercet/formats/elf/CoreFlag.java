package dev.tercet.formats.elf;

import java.util.Optional;

/** The bits of {@code e_flags} that name the architecture version, oldest first. */
public enum CoreFlag {
    TC1_1("tc1.1", 0x8000_0000, 0x1),
    TC1_2("tc1.2", 0x4000_0000, 0x2),
    TC1_3("tc1.3", 0x2000_0000, 0x4),
    TC1_3_1("tc1.3.1", 0x0080_0000, 0x100),
    TC1_6("tc1.6", 0x0040_0000, 0x200),
    TC1_6_1("tc1.6.x", 0x0020_0000, 0x400),
    TC1_6_2("tc1.6.2", 0x0010_0000, 0x800),
    TC1_8("tc1.8", 0x0008_0000, 0x1000),
    /** The EABI has no bit for it, so it has that of the GNU tools. */
    TC2("tc2", 0x8, 0x8);

    /** An object for the peripheral control processor has this bit, the EABI's for PCP2, in place of a core's. */
    public static final int PCP = 0x0200_0000;

    private final String coreName;
    private final int bit;
    private final int oldGnuBit;

    CoreFlag(String coreName, int bit, int oldGnuBit) {
        this.coreName = coreName;
        this.bit = bit;
        this.oldGnuBit = oldGnuBit;
    }

    /** The newest version that the flags name. */
    public static Optional<CoreFlag> of(int flags) {
        boolean oldGnu = flags >>> 16 == 0;
        Optional<CoreFlag> newest = Optional.empty();
        for (CoreFlag core : values()) {
            if ((flags & (oldGnu ? core.oldGnuBit : core.bit)) != 0) {
                newest = Optional.of(core);
            }
        }
        return newest;
    }

    /** As option {@code --core} spells it. */
    public String coreName() {
        return coreName;
    }

    public int bit() {
        return bit;
    }
}
