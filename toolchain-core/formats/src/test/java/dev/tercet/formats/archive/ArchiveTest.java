package dev.tercet.formats.archive;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tercet.formats.FormatException;
import dev.tercet.formats.elf.ElfFile;
import dev.tercet.formats.elf.ElfSymbol;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ArchiveTest {
    private static byte[] sample() throws FormatException {
        ElfSymbol defined = new ElfSymbol("f", ElfSymbol.Binding.WEAK, ElfSymbol.Type.NONE, ElfSymbol.ABSOLUTE, 1, 0);
        byte[] object = ElfFile.object(0, List.of(), List.of(defined, ElfSymbol.external("g"), ElfSymbol.ofFile("x.c")))
                .write();
        return Archive.of(List.of(
                        new ArchiveMember("odd.txt", 7, new byte[] {1, 2, 3}),
                        new ArchiveMember("a rather long naïve name.o", 0, object)))
                .write();
    }

    @Test
    void membersAndIndexSurviveWritingAndReading() throws FormatException {
        Archive archive = Archive.read(sample());
        assertEquals(
                List.of("odd.txt", "a rather long naïve name.o"),
                archive.members().stream().map(ArchiveMember::name).toList());
        assertArrayEquals(new byte[] {1, 2, 3}, archive.members().get(0).bytes());
        assertEquals(7, archive.members().get(0).modified());
        assertEquals(List.of(new Archive.IndexEntry("f", 1)), archive.index());
    }

    @Test
    void bsdNamesAreRead() throws FormatException {
        String text = "!<arch>\n" + String.format("%-48s%-10s`\n", "#1/8", 10) + "name.o\0\0hi";
        ArchiveMember member =
                Archive.read(text.getBytes(StandardCharsets.US_ASCII)).members().get(0);
        assertEquals("name.o", member.name());
        assertArrayEquals(new byte[] {'h', 'i'}, member.bytes());
    }

    @Test
    void anEndlessNameIsRefused() throws FormatException {
        byte[] library = Archive.of(List.of(new ArchiveMember("n".repeat(5000), 0, new byte[2])))
                .write();
        assertEquals(
                "a member's name has more than 4096 bytes",
                assertThrows(FormatException.class, () -> Archive.read(library)).getMessage());
    }

    @Test
    void damageIsRefusedOrHarmless() throws FormatException {
        byte[] whole = sample();
        Random random = new Random(1);
        int refused = 0;
        for (int i = 0; i < 10_000; i++) {
            byte[] damaged = whole.clone();
            damaged[random.nextInt(whole.length)] = (byte) (random.nextBoolean() ? '9' : random.nextInt());
            try {
                Archive.read(damaged).members().forEach(ArchiveMember::bytes);
            } catch (FormatException e) {
                refused++;
            }
        }
        assertTrue(refused > 0);
    }
}
