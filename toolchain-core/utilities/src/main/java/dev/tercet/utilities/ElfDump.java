package dev.tercet.utilities;

import dev.tercet.base.option.CommandLine;
import dev.tercet.base.options.DumpOptions;
import dev.tercet.formats.elf.CoreFlag;
import dev.tercet.formats.elf.ElfFile;
import dev.tercet.formats.elf.ElfSection;
import dev.tercet.formats.elf.ElfSymbol;
import dev.tercet.formats.elf.Relocation;
import dev.tercet.formats.elf.SectionAttribute;
import dev.tercet.formats.elf.SectionType;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The tables that dumptc prints for one ELF file. */
final class ElfDump {
    private static final int BYTES_PER_ROW = 16;

    private final ElfFile file;
    private final Names names;
    private final Printer out;

    ElfDump(ElfFile file, Printer out) {
        this.out = out;
        this.file = file;
        this.names = new Names(file);
    }

    /** The name is byte text. */
    void print(String name, CommandLine options) {
        boolean all = DumpOptions.ALL.stream().noneMatch(options::has);
        String core = CoreFlag.of(file.flags())
                .map(CoreFlag::coreName)
                .orElse((file.flags() & CoreFlag.PCP) != 0 ? "the PCP" : "an unnamed core");
        String entry = file.isExecutable() ? String.format(Locale.ROOT, ", entry 0x%08x", file.entry()) : "";
        row("%s: %s for %s%s", name, file.isExecutable() ? "executable" : "object", core, entry);
        if (all || options.get(DumpOptions.SECTIONS)) {
            sections();
        }
        if (all || options.get(DumpOptions.SIZES)) {
            sizes();
        }
        if (all || options.get(DumpOptions.SYMBOLS)) {
            symbols();
        }
        if (all || options.get(DumpOptions.RELOCATIONS)) {
            file.sections().forEach(this::relocations);
        }
        if (all || options.get(DumpOptions.DISASSEMBLE)) {
            new Disassembly(file, names, out).print();
        }
        if (options.get(DumpOptions.HEX)) {
            file.sections().forEach(this::bytes);
        }
        out.line("");
        out.flush();
    }

    private void sections() {
        row("\nSections\n  Address       Size  Align  Type   Name");
        for (ElfSection section : file.sections()) {
            String attributes =
                    section.attributes().stream().sorted().map(ElfDump::word).collect(Collectors.joining(", "));
            row(
                    "  %08x %9d %6d  %-5s  %s%s",
                    section.address(),
                    section.size(),
                    section.alignment(),
                    word(section.type()),
                    section.name(),
                    attributes.isEmpty() ? "" : " (" + attributes + ")");
        }
    }

    private void sizes() {
        long code = 0;
        long constants = 0;
        long data = 0;
        long reserved = 0;
        for (ElfSection section : file.sections()) {
            if (section.type() == SectionType.CODE) {
                code += section.size();
            } else if (section.isAllocated() && section.has(SectionAttribute.ROM)) {
                constants += section.size();
            } else if (section.isAllocated() && section.hasContents()) {
                data += section.size();
            } else if (section.isAllocated()) {
                reserved += section.size();
            }
        }
        row("\nSizes\n       Code  Constants       Data   Reserved      Total");
        row(" %10d %10d %10d %10d %10d", code, constants, data, reserved, code + constants + data + reserved);
    }

    private void symbols() {
        row("\nSymbols\n  Value         Size  Scope   Type      Name (section)");
        List<ElfSymbol> sorted = file.symbols().stream()
                .filter(Names::isNamed)
                .sorted(Comparator.comparingLong((ElfSymbol symbol) -> Integer.toUnsignedLong(symbol.section()))
                        .thenComparingLong(ElfSymbol::value))
                .toList();
        for (ElfSymbol symbol : sorted) {
            String home = symbol.section() >= 0
                    ? file.sections().get(symbol.section()).name()
                    : symbol.isDefined() ? "absolute" : "undefined";
            row(
                    "  %08x %9d  %-6s  %-8s  %s (%s)",
                    symbol.value(),
                    symbol.size(),
                    word(symbol.binding()),
                    symbol.type() == ElfSymbol.Type.NONE ? "" : word(symbol.type()),
                    symbol.name(),
                    home);
        }
    }

    private void relocations(ElfSection section) {
        if (!section.relocations().isEmpty()) {
            row("\nRelocations of %s", section.name());
        }
        for (Relocation relocation : section.relocations()) {
            row("  %08x  %-20s %s", relocation.offset(), relocation.type().elfName(), names.target(relocation));
        }
    }

    private void bytes(ElfSection section) {
        byte[] data = section.data();
        if (section.type() == SectionType.DATA && data.length > 0) {
            row("\nContents of %s", section.name());
            for (int at = 0; at < data.length; at += BYTES_PER_ROW) {
                int end = Math.min(data.length, at + BYTES_PER_ROW);
                String readable = new String(data, at, end - at, StandardCharsets.ISO_8859_1).replaceAll("[^ -~]", ".");
                row(
                        "  %08x  %-47s  %s",
                        section.address() + at, HexFormat.ofDelimiter(" ").formatHex(data, at, end), readable);
            }
        }
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    @SuppressWarnings("AnnotateFormatMethod") // the annotation would be this module's only outside dependency
    private void row(String format, Object... values) {
        out.line(String.format(Locale.ROOT, format, values));
    }
}
