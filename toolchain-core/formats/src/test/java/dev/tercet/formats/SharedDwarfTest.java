package dev.tercet.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tercet.base.source.SourceText;
import dev.tercet.formats.dwarf.read.DebugInfo;
import dev.tercet.formats.elf.ElfFile;
import dev.tercet.formats.elf.ElfSection;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.junit.jupiter.api.Test;

class SharedDwarfTest {
    private static final int VARIABLES = 5000;
    /** A unit with children, and a variable whose name is an offset into the strings. */
    private static final byte[] ABBREVIATIONS = {1, 0x11, 1, 0, 0, 2, 0x34, 0, 0x03, 0x0E, 0, 0, 0};

    @Test
    void entriesMayShareANameButNotWithoutBound() throws FormatException {
        assertEquals(
                VARIABLES,
                DebugInfo.read(allNamed("x".repeat(100)))
                        .units()
                        .get(0)
                        .children()
                        .size());
        FormatException refusal =
                assertThrows(FormatException.class, () -> DebugInfo.read(allNamed("x".repeat(100_000))));
        assertTrue(refusal.getMessage().contains("too many entries share"), refusal.getMessage());
    }

    private static ElfFile allNamed(String name) {
        ByteBuffer info = ByteBuffer.allocate(13 + 5 * VARIABLES).order(ByteOrder.LITTLE_ENDIAN);
        info.putInt(info.capacity() - 4)
                .putShort((short) 3)
                .putInt(0)
                .put((byte) 4)
                .put((byte) 1);
        for (int i = 0; i < VARIABLES; i++) {
            info.put((byte) 2).putInt(0);
        }
        List<ElfSection> sections = List.of(
                ElfSection.note(".debug_abbrev", ABBREVIATIONS),
                ElfSection.note(".debug_info", info.array()),
                ElfSection.note(".debug_str", SourceText.encode(name + "\0")));
        return ElfFile.executable(0, 0, sections, List.of());
    }
}
