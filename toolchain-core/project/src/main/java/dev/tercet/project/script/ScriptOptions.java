package dev.tercet.project.script;

import dev.tercet.base.option.BadValueException;
import dev.tercet.base.option.Option;
import dev.tercet.base.option.Page;
import dev.tercet.base.option.ValueType;
import dev.tercet.isa.Derivative;
import dev.tercet.isa.MemoryDefinition;
import dev.tercet.project.options.Settings;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The rows of the option table from which {@link ProjectScript} is written. No tool takes them. */
public final class ScriptOptions {
    /** An option that sets a macro of the product's scripts. */
    record MacroOption(String macro, Option<String> option) {}

    static final List<MacroOption> MACROS = List.of(
            size(
                    "USTACK",
                    "User stack size",
                    "For main and all that it calls. The standard scripts give 16k, and each further core 4k."),
            size("ISTACK", "Interrupt stack size", "For interrupt and trap handlers. The standard scripts give 1k."),
            size("HEAP", "Heap size", "For malloc; it takes room only if it is used. The standard scripts give 16k."),
            macro(
                    "CSA",
                    Page.SCRIPT_STACKS,
                    "Number of context save areas",
                    "Each call or interrupt in progress takes one, of 64 bytes. The standard scripts give 64.",
                    new Amount("number", 1)),
            macro(
                    "CSA_START",
                    Page.SCRIPT_STACKS,
                    "Address of the context save areas",
                    "A multiple of 64, in on-chip data RAM. The standard scripts give 0xd0004000, which each"
                            + " core has for itself.",
                    new Amount("address", 64)),
            vector(
                    "RESET",
                    "Reset address",
                    "Where the start-up code begins. The standard scripts give 0xa0000000, or on a TC2xx 0xa0000020.",
                    2),
            vector(
                    "INTTAB",
                    "Interrupt vector table",
                    "The value of BIV: a multiple of 8k, or with few vectors, of 32 times a power of two above the"
                            + " highest. The standard scripts give 0xa00f0000. Each further core's"
                            + " table lies 8k higher.",
                    32),
            vector(
                    "TRAPTAB",
                    "Trap vector table",
                    "The value of BTV: a multiple of 256. The standard scripts put it after the interrupt tables,"
                            + " at 0xa00f2000 with one core.",
                    256));

    public static final Option<List<List<String>>> INTERNAL_MEMORY = row("internal-memory", Page.SCRIPT_INTERNAL_MEMORY)
            .label("On-chip memories")
            .help("These follow the processor until you change one. Page Defaults makes them follow it again.")
            .as(MemoryRow.TABLE, List.of());

    public static final Option<List<List<String>>> EXTERNAL_MEMORY = row("external-memory", Page.SCRIPT_EXTERNAL_MEMORY)
            .label("Memories on your board")
            .help("A memory that is not used by default gets only what the Sections page puts there. A second address"
                    + " shows the same bytes, as the uncached segment does.")
            .as(MemoryRow.TABLE, List.of());

    public static final Option<Boolean> NO_STANDARD_MEMORY = row("no-extmem", Page.SCRIPT_EXTERNAL_MEMORY)
            .label("Leave out the standard external memory")
            .help("Otherwise a chip without flash gets 1M of xrom at 0x80000000, and one with an external bus 1M of"
                    + " xram at 0x80400000.")
            .asSwitch();

    public static final Option<List<List<String>>> RESERVED = row("reserved", Page.SCRIPT_RESERVED)
            .label("Ranges that the linker leaves empty")
            .help("For a boot loader, or for data that is programmed separately. The labels _lc_ub_<name> and"
                    + " _lc_ue_<name> mark the ends.")
            .as(
                    new Rows(
                            "Reserved Range",
                            List.of(Column.name("Name"), Column.address("Start address"), Column.size("Size")),
                            (cells, others) -> Column.checkRange(cells.get(1), cells.get(2))),
                    List.of());

    public static final Option<List<List<String>>> SECTIONS = row("sections", Page.SCRIPT_SECTIONS)
            .label("Where sections go")
            .help("A section belongs to the first row that names it. __near data is in the space abs18, and all else"
                    + " in linear. Copy keeps a section in ROM and has the start-up code copy it to its location.")
            .as(SectionRow.TABLE, List.of());

    public static final List<Option<?>> ALL = Stream.<Option<?>>concat(
                    MACROS.stream().map(MacroOption::option),
                    Stream.of(INTERNAL_MEMORY, EXTERNAL_MEMORY, NO_STANDARD_MEMORY, RESERVED, SECTIONS))
            .toList();

    /** A number as LSL spells it. */
    private record Amount(@Override String placeholder, int multipleOf) implements ValueType<String> {
        @Override
        public String parse(String argument, String before) throws BadValueException {
            Column.size("the value").check(argument);
            if (Column.number(argument) % multipleOf != 0) {
                throw new BadValueException(argument + " is not a multiple of " + multipleOf);
            }
            return argument;
        }

        @Override
        public List<String> arguments(String value) {
            return List.of(value);
        }
    }

    private ScriptOptions() {}

    public static boolean isPage(Page page) {
        return ALL.stream().anyMatch(option -> option.page() == page);
    }

    /** The rows that a table shows, as arguments: its own, or while the internal memory has none, the chip's. */
    public static List<String> rowsShown(Option<?> table, Settings settings) {
        if (!table.equals(INTERNAL_MEMORY) || settings.has(table)) {
            return settings.arguments(table);
        }
        return Derivative.named(ProjectScript.processorOf(settings)).stream()
                .flatMap(chip -> chip.memories().stream().map(memory -> MemoryDefinition.of(memory, chip)))
                .map(memory -> MemoryRow.TABLE.argument(MemoryRow.cellsOf(memory)))
                .toList();
    }

    private static MacroOption size(String macro, String label, String help) {
        return macro(macro, Page.SCRIPT_STACKS, label, help, new Amount("bytes, such as 4k", 1));
    }

    private static MacroOption vector(String macro, String label, String help, int multipleOf) {
        return macro(macro, Page.SCRIPT_VECTORS, label, help, new Amount("address", multipleOf));
    }

    private static MacroOption macro(String macro, Page page, String label, String help, Amount type) {
        String key = macro.toLowerCase(Locale.ROOT).replace('_', '-');
        return new MacroOption(macro, row(key, page).label(label).help(help).as(type, ""));
    }

    private static Option.Builder row(String key, Page page) {
        return Option.named("lsl." + key, "--lsl-" + key).on(page);
    }
}
