package dev.tercet.runtime;

import dev.tercet.isa.BootModeHeader;
import dev.tercet.isa.ChipMemory;
import dev.tercet.isa.Derivative;
import dev.tercet.isa.Family;
import dev.tercet.isa.MemoryDefinition;
import dev.tercet.isa.RegisterBlock;
import java.util.Locale;
import java.util.function.IntFunction;

/** Writes an AURIX's {@code <cpu>.lsl}. In its templates, {@code @} stands for the number of a core. */
final class AurixLsl {
    /** The vector tables lie in the last 64k of the first megabyte, or of a smaller flash. */
    private static final long VECTOR_ROOM = 64 << 10;

    private static final long UNCACHED_FLASH = 0xA000_0000L;

    private static final String CORE_MACROS = """
            #ifndef USTACK_TC@
            #define USTACK_TC@ %s
            #endif
            #ifndef ISTACK_TC@
            #define ISTACK_TC@ (ISTACK)
            #endif
            #ifndef CSA_TC@
            #define CSA_TC@ (CSA)
            #endif
            #ifndef CSA_START_TC@
            #define CSA_START_TC@ (CSA_START)
            #endif
            #ifndef INTTAB@
            #define INTTAB@ ((INTTAB) + @ * 8k)
            #endif
            #ifndef TRAPTAB@
            #define TRAPTAB@ ((TRAPTAB) + @ * 256)
            #endif
            """;

    private static final String CORE = """
            core tc@
            {
                architecture = %s;
                space_id_offset = %d;
                copytable_space = vtc:linear;
            }

            """;

    private static final String CORE_SETUP = """
            section_setup :tc@:linear
            {
                stack "ustack_tc@" (min_size = (USTACK_TC@), fixed, align = 8, grows = high_to_low);
                stack "istack_tc@" (min_size = (ISTACK_TC@), fixed, align = 8, grows = high_to_low);
            }

            section_layout :tc@:linear
            {
                if ((CSA_TC@) > 0)
                    group (align = 64, run_addr = (CSA_START_TC@)) reserved "csa_tc@" (size = 64 * (CSA_TC@));
            }

            section_layout :vtc:linear
            {
                "_lc_u_int_tab_tc@" := (INTTAB@);
                "_lc_u_trap_tab_tc@" := (TRAPTAB@);
                group int_tab_tc@ (ordered)
                {
            #include "inttab@.lsl"
                }
                group trap_tab_tc@ (ordered)
                {
            #include "traptab@.lsl"
                }
            }

            """;

    /** Start-up code for these cores may ask for a base register's value by its core. */
    private static final String BASE_ALIASES = """
            "_SMALL_DATA_TC@" := "_SMALL_DATA_";
            "_LITERAL_DATA_TC@" := "_LITERAL_DATA_";
            "_A8_DATA_TC@" := "_A8_DATA_";
            "_A9_DATA_TC@" := "_A9_DATA_";
            """;

    private static final String SUBTABLE = """
            table { symbol = "_lc_ub_table_tc@"; space = :tc@:linear, :tc@:abs24, :tc@:abs18, :tc@:csa; },
            """;

    private static final String SCRIPT = """
            // The ${CHIP} and its on-chip memories. With __REDEFINE_ON_CHIP_ITEMS, a script can bring its own.

            #ifndef __${CHIP}_LSL
            #define __${CHIP}_LSL

            #ifndef RESET
            #define RESET ${reset}
            #define __USUAL_RESET
            #endif
            #ifndef INTTAB
            #define INTTAB ${vectors}
            #endif
            #ifndef TRAPTAB
            #define TRAPTAB ((INTTAB) + ${cpus} * 8k)
            #endif
            #include "tc_mc_defaults.lsl"
            ${macros}
            #include "${architecture file}.lsl"

            #ifndef __REDEFINE_ON_CHIP_ITEMS
            processor mpe
            {
                derivative = ${chip};
            }
            #endif

            derivative ${chip}
            {
            ${cores}    core vtc
                {
                    architecture = ${architecture};
            ${imports}    }

                // All but the last four segments mean the same to every core.
                bus sri
                {
                    mau = 8;
                    width = 32;
            ${bus maps}        map (dest = bus:vtc:fpi_bus, size = 0xc0000000);
                }

            #ifndef __REDEFINE_ON_CHIP_ITEMS
            ${memories}#endif

            ${setups}    section_setup :vtc:linear
                {
            #ifndef __LINKONLY__
                    start_address (run_addr = (RESET), symbol = "_START");
            #endif
                    copytable
                    (
            ${subtables}            align = 4,
                        dest = linear
                    );
                }

                section_layout :vtc:linear
                {
                    "_lc_u_int_tab" := (INTTAB0);
                    "_lc_u_trap_tab" := (TRAPTAB0);
                    "_lc_wdt_cpu0_con0" := ${cpu watchdog};
                    "_lc_wdt_safety_con0" := ${safety watchdog};
            ${base aliases}#ifndef __REDEFINE_BASE_ADDRESS_GROUPS
            #include "base_address_groups.lsl"
            #endif
            #ifndef __BMHD_DISABLE_ALL__
            #include "${architecture file}.bmhd.lsl"
            #endif
                }
            }

            #endif
            """;

    private final Derivative chip;
    private final boolean isFirstFamily;
    private String text = SCRIPT;

    private AurixLsl(Derivative chip) {
        this.chip = chip;
        this.isFirstFamily = chip.family() == Family.TC2XX;
    }

    static String script(Derivative chip) {
        return new AurixLsl(chip).write();
    }

    private String write() {
        String architecture = isFirstFamily ? "TC1V1.6.X" : "TC1V1.6.2";
        long flash = Math.min(1 << 20, chip.memory("pflash0").orElseThrow().size());
        set("CHIP", chip.name().toUpperCase(Locale.ROOT));
        set("chip", chip.name());
        set("cpus", Integer.toString(chip.cpus()));
        set("reset", hex(BootModeHeader.usualStart(chip.family())));
        set("vectors", hex(UNCACHED_FLASH + flash - VECTOR_ROOM));
        set("architecture", architecture);
        set("architecture file", architecture.toLowerCase(Locale.ROOT).replace('.', '_'));
        set("cpu watchdog", watchdog("SCU_WDTCPU0_"));
        set("safety watchdog", watchdog("SCU_WDTS_"));
        set("macros", forEachCore(0, cpu -> CORE_MACROS.formatted(cpu == 0 ? "(USTACK)" : "(__FURTHER_USTACK)")));
        set("cores", forEachCore(1, cpu -> CORE.formatted(architecture, 100 * (cpu + 1))));
        set("imports", forEachCore(2, cpu -> "import tc@;\n"));
        set("bus maps", forEachCore(2, cpu -> "map (dest = bus:tc@:fpi_bus, size = 0xc0000000);\n"));
        set("setups", forEachCore(1, cpu -> CORE_SETUP));
        set("subtables", forEachCore(3, cpu -> SUBTABLE));
        set("base aliases", forEachCore(2, cpu -> BASE_ALIASES));
        StringBuilder memories = new StringBuilder();
        for (ChipMemory memory : chip.memories()) {
            memories.append(memories.isEmpty() ? "" : "\n")
                    .append(MemoryDefinition.of(memory, chip).onAurix(chip).indent(4));
        }
        set("memories", memories.toString());
        return text;
    }

    private void set(String name, String value) {
        text = text.replace("${" + name + "}", value);
    }

    private String forEachCore(int depth, IntFunction<String> template) {
        StringBuilder all = new StringBuilder();
        for (int cpu = 0; cpu < chip.cpus(); cpu++) {
            for (String line : template.apply(cpu).lines().toList()) {
                all.append(line.isEmpty() || line.startsWith("#") ? "" : "    ".repeat(depth));
                all.append(line.replace("@", Integer.toString(cpu))).append('\n');
            }
        }
        return all.toString();
    }

    private String watchdog(String prefix) {
        RegisterBlock block = RegisterBlock.of(chip).stream()
                .filter(candidate -> candidate.prefix().equals(prefix))
                .findFirst()
                .orElseThrow();
        return hex(Integer.toUnsignedLong(block.find("CON0").orElseThrow().address()));
    }

    private static String hex(long address) {
        return "0x" + Long.toHexString(address);
    }
}
