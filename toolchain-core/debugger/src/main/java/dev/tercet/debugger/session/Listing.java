package dev.tercet.debugger.session;

import dev.tercet.debugger.CodeLine;
import dev.tercet.debugger.DebugException;
import dev.tercet.debugger.program.Program;
import dev.tercet.debugger.value.Debuggee;
import dev.tercet.formats.elf.ElfSymbol;
import dev.tercet.isa.Disassembler;
import dev.tercet.isa.Instruction;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;

/** Disassembles the target's memory. */
final class Listing {
    private static final int MAX_LINES = 100_000;
    /** Decoding from this far back finds the instructions' boundaries, where no symbol tells them. */
    private static final int RUN_UP = 64;

    private static final int MAX_DISTANCE_TO_SYMBOL = 1 << 14;

    private static final int LONGEST_INSTRUCTION = 4;
    /** Where there is no memory each line tries a read, so a read must be short. */
    private static final int CHUNK = 512;

    private final Debuggee debuggee;
    private final Program program;

    Listing(Debuggee debuggee) {
        this.debuggee = debuggee;
        this.program = debuggee.program();
    }

    List<CodeLine> lines(int address, int skip, int count) throws DebugException {
        if (count < 0 || count > MAX_LINES || skip < -MAX_LINES || skip > MAX_LINES) {
            throw new DebugException("a listing may have and skip at most " + MAX_LINES + " instructions");
        }
        int anchor = address & ~1;
        List<CodeLine> lines = new ArrayList<>();
        for (int end = anchor; lines.size() < -skip; end = lines.get(0).address()) {
            int start = program.symbols()
                    .at(end - 2)
                    .map(symbol -> (int) symbol.value() & ~1)
                    .orElse(end - RUN_UP);
            int length = end - start > MAX_DISTANCE_TO_SYMBOL ? RUN_UP : end - start;
            lines.addAll(0, decode(end - length, length));
        }
        int first = lines.size() + skip;
        lines.addAll(decode(anchor, LONGEST_INSTRUCTION * Math.max(skip + count, 0)));
        return List.copyOf(lines.subList(first, first + count));
    }

    private List<CodeLine> decode(int start, int length) throws DebugException {
        List<CodeLine> lines = new ArrayList<>();
        byte[] bytes = new byte[0];
        int base = 0;
        for (int offset = 0;
                offset < length;
                offset += lines.get(lines.size() - 1).size()) {
            if (offset - base + LONGEST_INSTRUCTION > bytes.length) {
                base = offset;
                bytes = debuggee.target().read(start + offset, Math.min(length - offset, CHUNK));
            }
            lines.add(line(start + offset, bytes, offset - base));
        }
        return lines;
    }

    private CodeLine line(int address, byte[] bytes, int offset) {
        Optional<Instruction> instruction = debuggee.code().decoder().decode(bytes, offset);
        int size = instruction.map(Instruction::size).orElse(2);
        boolean exists = offset + size <= bytes.length;
        String digits = exists ? HexFormat.of().formatHex(bytes, offset, offset + size) : "";
        String data = exists ? ".half 0x" + digits.substring(2, 4) + digits.substring(0, 2) : "(no memory)";
        String text = instruction
                .map(found -> Disassembler.text(found, address, this::name))
                .orElse(data);
        Optional<ElfSymbol> symbol = program.symbols().at(address);
        int distance = address - symbol.map(found -> (int) found.value()).orElse(address);
        return new CodeLine(
                address,
                size,
                digits,
                text,
                symbol.isEmpty() ? "" : program.nameAt(address),
                distance,
                program.lineAt(address));
    }

    private String name(int address) {
        int offset = address
                - program.symbols()
                        .at(address)
                        .map(symbol -> (int) symbol.value())
                        .orElse(address);
        return program.nameAt(address) + (offset == 0 ? "" : "+" + Disassembler.hex(offset));
    }
}
