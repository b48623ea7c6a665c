package dev.tercet.isa;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * A memory as a linker script defines it, for the processors' own scripts and for those that a project's pages give.
 * The type and the numbers are in LSL's spelling.
 *
 * @param reserved whether the linker puts only sections there that ask for it
 * @param addresses its usual address, then its aliases
 */
public record MemoryDefinition(String name, String type, boolean reserved, String size, List<String> addresses) {
    private static final Map<String, String> PCP_BUSES = Map.of("pram", "pcp_data_bus", "pcode", "pcp_code_bus");

    public static MemoryDefinition of(ChipMemory memory, Derivative chip) {
        boolean isDataFlash = chip.family().isAurix() && memory.name().startsWith("dflash");
        return new MemoryDefinition(
                memory.name(),
                isDataFlash ? "nvram" : memory.type().name().toLowerCase(Locale.ROOT),
                memory.reserved(),
                memory.size() % 1024 == 0 ? memory.size() / 1024 + "k" : Long.toString(memory.size()),
                memory.addresses().stream().map(MemoryDefinition::hex).toList());
    }

    /** On-chip memory is faster than the external, so it fills first. The PCP's is kept for the PCP. */
    public String onSingleCoreChip() {
        String pcpBus = PCP_BUSES.get(name);
        List<String> items = new ArrayList<>(List.of("priority = 2"));
        items.addAll(maps("tc:fpi_bus", pcpBus != null));
        if (pcpBus != null) {
            items.add("map (dest = bus:tc:%s, size = %s)".formatted(pcpBus, size));
        }
        return text(items);
    }

    /**
     * Shared data fills the data scratch-pads, then the LMU, and only then the program scratch-pads. Only clones use
     * the local addresses, so a pointer to anything else is good on every core.
     */
    public String onAurix(Derivative chip) {
        boolean holdsCode = name.startsWith("pspr");
        List<String> items =
                new ArrayList<>(holdsCode ? List.of("priority = 0", "exec_priority = 4") : List.of("priority = 2"));
        String localPriorities = holdsCode ? ", priority = -1, exec_priority = 3" : ", priority = 1";
        chip.memory(name)
                .flatMap(ChipMemory::local)
                .ifPresent(local ->
                        items.add(map("", "tc" + local.cpu() + ":fpi_bus", hex(local.address()), localPriorities)));
        items.addAll(maps("sri", false));
        return text(items);
    }

    public String onBoard(boolean ofAurix) {
        return text(maps(ofAurix ? "sri" : "fpi_bus", false));
    }

    private List<String> maps(String bus, boolean allReserved) {
        List<String> maps = new ArrayList<>();
        for (int i = 0; i < addresses.size(); i++) {
            String label = i == 0 ? "cached " : "not_cached ";
            maps.add(map(
                    addresses.size() == 2 ? label : "",
                    bus,
                    addresses.get(i),
                    i > 0 || allReserved ? ", reserved" : ""));
        }
        return maps;
    }

    private String map(String label, String bus, String start, String properties) {
        return "map %s(dest = bus:%s, dest_offset = %s, size = %s%s)".formatted(label, bus, start, size, properties);
    }

    private String text(List<String> more) {
        List<String> items =
                new ArrayList<>(List.of("type = " + (reserved ? "reserved " : "") + type, "mau = 8", "size = " + size));
        items.addAll(more);
        return "memory " + name + "\n{\n" + (String.join(";\n", items) + ";").indent(4) + "}\n";
    }

    private static String hex(long address) {
        return "0x" + Long.toHexString(address);
    }
}
