package dev.tercet.utilities;

import dev.tercet.formats.elf.ElfFile;
import dev.tercet.formats.elf.ElfSection;
import dev.tercet.formats.elf.ElfSymbol;
import dev.tercet.formats.elf.Relocation;
import dev.tercet.formats.elf.RelocationType;
import dev.tercet.formats.elf.SectionAttribute;
import dev.tercet.formats.elf.SectionType;
import dev.tercet.isa.Core;
import dev.tercet.isa.Decoder;
import dev.tercet.isa.Disassembler;
import dev.tercet.isa.Instruction;
import dev.tercet.isa.Operand;
import dev.tercet.isa.PcpForm;
import dev.tercet.isa.PcpInstruction;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** The code sections of a file as instructions. */
final class Disassembly {
    private static final HexFormat HEX = HexFormat.of();
    private static final int MNEMONIC_WIDTH = 10;
    private static final int CODE_WIDTH = 10;

    private final ElfFile file;
    private final Names names;
    private final Decoder decoder;
    private final Printer out;

    Disassembly(ElfFile file, Names names, Printer out) {
        this.file = file;
        this.names = names;
        this.out = out;
        // TASKING's assembler marks an object as 1.3 even when a control in the source allowed more.
        this.decoder = new Decoder(Core.ofElfFlags(file.flags()) == Core.TC2 ? Core.TC2 : Core.LATEST);
    }

    void print() {
        CodeSections sections = new CodeSections(file);
        for (int i = 0; i < file.sections().size(); i++) {
            ElfSection section = file.sections().get(i);
            byte[] code = sections.bytesOf(section);
            if (section.type() == SectionType.CODE && code.length > 0) {
                out.line("\nCode of " + section.name());
                section(i, section, code);
            }
        }
    }

    private void section(int index, ElfSection section, byte[] code) {
        NavigableMap<Long, List<ElfSymbol>> symbols = names.symbolsOf(index);
        Map<Integer, List<Relocation>> relocations =
                section.relocations().stream().collect(Collectors.groupingBy(Relocation::offset));
        int at = 0;
        while (at < code.length) {
            symbols.getOrDefault((long) at, List.of()).forEach(symbol -> out.line(symbol.name() + ":"));
            // Data in code must not swallow the first instruction of the next function.
            Long nextSymbol = symbols.higherKey((long) at);
            long room = Math.min(code.length, nextSymbol == null ? code.length : nextSymbol) - at;
            at += section.has(SectionAttribute.PCP) && room >= PcpForm.CODE_UNIT
                    ? pcpStatement(index, code, at, room, relocations)
                    : statement(index, code, at, room, relocations.getOrDefault(at, List.of()));
        }
    }

    /** Writes one instruction, or data where there is none, and gives its size. */
    private int statement(int index, byte[] code, int at, long room, List<Relocation> relocations) {
        ElfSection section = file.sections().get(index);
        int address = (int) (section.address() + at);
        int size = room < 2 || address % 2 != 0 ? 1 : 2;
        Optional<Instruction> found = size == 1 ? Optional.empty() : decoder.decode(code, at);
        String statement;
        if (room >= 4 && relocations.stream().anyMatch(relocation -> relocation.type() == RelocationType.ABS32)) {
            size = 4;
            statement = ".word 0";
        } else if (found.isPresent() && found.get().size() <= room) {
            size = found.get().size();
            statement = instruction(found.get(), address, index, relocations);
        } else {
            int value = (code[at] & 0xFF) | (size == 2 ? (code[at + 1] & 0xFF) << 8 : 0);
            statement = (size == 2 ? ".half " : ".byte ") + Disassembler.hex(value);
        }
        row(address, HEX.formatHex(code, at, at + size), statement, relocations);
        return size;
    }

    /** Addresses are shown as the PCP counts them. Its code memory starts at a multiple of 64 KiB on every chip. */
    private int pcpStatement(int index, byte[] code, int at, long room, Map<Integer, List<Relocation>> byOffset) {
        long start = file.sections().get(index).address();
        int memory = file.isExecutable() ? (int) start & ~0xFFFF : 0;
        int address = ((int) start + at - memory) / PcpForm.CODE_UNIT;
        Optional<PcpInstruction> found =
                PcpInstruction.decode(code, at).filter(it -> it.form().size() <= room);
        int size = found.map(it -> it.form().size()).orElse(PcpForm.CODE_UNIT);
        List<Relocation> relocations = new ArrayList<>();
        for (int part = 0; part < size; part += PcpForm.CODE_UNIT) {
            relocations.addAll(byOffset.getOrDefault(at + part, List.of()));
        }
        IntFunction<String> targets = target -> relocations.size() == 1
                ? names.target(relocations.get(0), PcpForm.CODE_UNIT)
                : names.symbolAt(memory + target * PcpForm.CODE_UNIT, index, PcpForm.CODE_UNIT)
                        .orElse(Disassembler.hex(target));
        String statement = found.map(it -> it.text(address, targets))
                .orElse(".half " + Disassembler.hex((code[at] & 0xFF) | (code[at + 1] & 0xFF) << 8));
        row(address, HEX.formatHex(code, at, at + size), statement, relocations);
        return size;
    }

    private void row(int address, String bytes, String statement, List<Relocation> relocations) {
        String[] fields = statement.split(" ", 2);
        StringBuilder text =
                new StringBuilder("  ").append(HEX.toHexDigits(address)).append("  ");
        text.append(padded(bytes, CODE_WIDTH));
        text.append(fields.length == 1 ? statement : padded(fields[0], MNEMONIC_WIDTH) + fields[1]);
        for (Relocation relocation : relocations) {
            text.append("  ; ").append(relocation.type().elfName()).append(' ').append(names.target(relocation));
        }
        out.line(text);
    }

    private String instruction(Instruction instruction, int address, int section, List<Relocation> relocations) {
        boolean relative = instruction.operands().stream().anyMatch(Operand.Relative.class::isInstance);
        return Disassembler.text(
                instruction,
                address,
                target -> relocations.size() == 1
                        ? names.target(relocations.get(0))
                        : names.address(target, relative ? section : -1));
    }

    private static String padded(String word, int width) {
        return word + " ".repeat(Math.max(1, width - word.length()));
    }
}
