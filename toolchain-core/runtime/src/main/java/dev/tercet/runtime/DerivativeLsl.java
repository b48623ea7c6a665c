package dev.tercet.runtime;

import dev.tercet.isa.ChipMemory;
import dev.tercet.isa.Derivative;
import dev.tercet.isa.MemoryDefinition;
import dev.tercet.isa.RegisterBlock;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** Writes {@code <cpu>.lsl} for each chip, and the scripts that place the vector tables. */
public final class DerivativeLsl {
    private static final int MAX_CORES = 6;

    /** Chips without an external bus. */
    private static final List<String> SELF_CONTAINED = List.of("tc1766", "tc1782");

    private static final String STEP = "// This step has the same memories.\n\n#include \"%s.lsl\"\n";

    private DerivativeLsl() {}

    /** The text of each file, by name. The test board's script is written by hand. */
    public static Map<String, String> files() {
        Map<String, String> files = new TreeMap<>();
        for (Derivative derivative : Derivative.all()) {
            if (derivative.family().isAurix()) {
                files.put(derivative.name() + ".lsl", AurixLsl.script(derivative));
            } else if (!derivative.name().equals(derivative.series())) {
                files.put(derivative.name() + ".lsl", STEP.formatted(derivative.series()));
            } else if (!derivative.equals(Derivative.testBoard())) {
                files.put(derivative.name() + ".lsl", script(derivative));
            }
        }
        addVectorTables("", files);
        for (int core = 0; core < MAX_CORES; core++) {
            addVectorTables(Integer.toString(core), files);
        }
        return files;
    }

    private static void addVectorTables(String core, Map<String, String> files) {
        files.put("inttab" + core + ".lsl", vectorTable("inttab", "intvec", core, 256));
        files.put("traptab" + core + ".lsl", vectorTable("traptab", "trapvec", core, 8));
    }

    private static String vectorTable(String table, String vector, String core, int size) {
        String prefix = ".text." + (core.isEmpty() ? "" : table + core + ".") + vector + ".";
        String base = table.toUpperCase(Locale.ROOT) + core;
        return """
                // Places section %1$sNNN, where NNN is hexadecimal, at %2$s + 32 * NNN.
                // It is included inside a section layout.

                vector_table "%3$s" (vector_size = 32, size = %4$d, run_addr = (%2$s), vector_prefix = "%1$s");
                """.formatted(prefix, base, table + core, size);
    }

    private static String script(Derivative derivative) {
        StringBuilder memories = new StringBuilder();
        boolean hasFlash = false;
        for (ChipMemory memory : derivative.memories()) {
            memories.append('\n')
                    .append(MemoryDefinition.of(memory, derivative)
                            .onSingleCoreChip()
                            .indent(4));
            hasFlash |= memory.type() == ChipMemory.Type.ROM && !memory.reserved();
        }
        String switches = (hasFlash ? "#define HAS_ON_CHIP_FLASH\n" : "")
                + (SELF_CONTAINED.contains(derivative.name()) ? "#define HAS_NO_EXTERNAL_RAM\n" : "");
        String version = derivative.core().version();
        return """
                // The %1$s and its on-chip memories. With __REDEFINE_ON_CHIP_ITEMS, a script can bring its own.

                #ifndef __%1$s_LSL
                #define __%1$s_LSL

                %3$s#include "tc1v%4$s.lsl"

                #ifndef __REDEFINE_ON_CHIP_ITEMS
                processor spe
                {
                    derivative = %2$s;
                }
                #endif

                derivative %2$s
                {
                    core tc
                    {
                        architecture = TC1V%5$s;
                    }

                    bus fpi_bus
                    {
                        mau = 8;
                        width = 32;
                        map (dest = bus:tc:fpi_bus, size = 4G);
                    }
                %6$s
                #ifndef __REDEFINE_ON_CHIP_ITEMS%7$s#endif
                }

                #endif
                """.formatted(
                        derivative.name().toUpperCase(Locale.ROOT),
                        derivative.name(),
                        switches,
                        version.replace('.', '_'),
                        version,
                        watchdog(derivative),
                        memories);
    }

    /** The label by which the start-up code finds the watchdog; nothing where its address is not known. */
    private static String watchdog(Derivative derivative) {
        return RegisterBlock.of(derivative).stream()
                .filter(block -> block.kind().equals("watchdog"))
                .flatMap(block -> block.find("CON0").stream())
                .map(control -> """

                            section_layout :tc:linear
                            {
                                "_lc_wdt_con0" := 0x%x;
                            }
                        """.formatted(control.address()))
                .findFirst()
                .orElse("");
    }
}
