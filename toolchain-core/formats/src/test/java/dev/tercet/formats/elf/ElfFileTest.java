package dev.tercet.formats.elf;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tercet.formats.CallInfo;
import dev.tercet.formats.FormatException;
import dev.tercet.formats.TargetDescription;
import dev.tercet.formats.elf.ElfSymbol.Binding;
import dev.tercet.formats.elf.ElfSymbol.Type;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ElfFileTest {
    private static final CallInfo CALLS =
            new CallInfo(List.of(new CallInfo.Call("f", "g")), List.of(new CallInfo.Frame("f", 24)));

    private static ElfFile sample() {
        List<Relocation> relocations =
                List.of(new Relocation(0, RelocationType.REL24, 0, -2), new Relocation(4, RelocationType.ABS32, 2, 8));
        List<ElfSection> sections = List.of(
                new ElfSection(
                        ".text.f",
                        SectionType.CODE,
                        Set.of(SectionAttribute.PROTECT),
                        0,
                        2,
                        8,
                        new byte[8],
                        relocations,
                        "f"),
                ElfSection.space(".bss.v", 4, 100)
                        .withAddress(0xD000_0000L)
                        .withAttributes(SectionAttribute.NOCLEAR, SectionAttribute.ABSOLUTE),
                ElfSection.of(".rodata.k", SectionType.DATA, 1, new byte[] {1, 2, 3})
                        .withAttributes(SectionAttribute.ROM, SectionAttribute.INIT),
                CALLS.toSection());
        List<ElfSymbol> symbols = List.of(
                ElfSymbol.external("g"),
                new ElfSymbol("f", Binding.WEAK, Type.FUNCTION, 0, 0, 8),
                ElfSymbol.ofSection(1));
        return ElfFile.object(CoreFlag.TC1_3_1.bit(), sections, symbols);
    }

    private static void assertIsSample(ElfFile file) throws FormatException {
        for (int i = 0; i < sample().sections().size(); i++) {
            ElfSection expected = sample().sections().get(i);
            ElfSection actual = file.sections().get(i);
            assertEquals(
                    List.of(
                            expected.name(),
                            expected.type(),
                            expected.attributes(),
                            expected.address(),
                            expected.size(),
                            expected.cluster()),
                    List.of(
                            actual.name(),
                            actual.type(),
                            actual.attributes(),
                            actual.address(),
                            actual.size(),
                            actual.cluster()));
            assertArrayEquals(expected.data(), actual.data());
        }
        List<Relocation> relocations = file.sections().get(0).relocations();
        assertEquals(
                ElfSymbol.external("g"), file.symbols().get(relocations.get(0).symbol()));
        assertEquals(new Relocation(4, RelocationType.ABS32, 0, 8), relocations.get(1), "local symbols come first");
        assertEquals(Optional.of(CoreFlag.TC1_3_1), CoreFlag.of(file.flags()));
        assertEquals(CALLS, CallInfo.of(file));
    }

    @Test
    void anObjectSurvivesWritingAndReading() throws FormatException {
        assertIsSample(ElfFile.read(sample().write()));
    }

    /** Users keep objects and libraries for years, so this file must never be written again. */
    @Test
    void anObjectOfTheFirstReleaseIsStillRead() throws IOException, FormatException {
        try (InputStream stored = Objects.requireNonNull(getClass().getResourceAsStream("release-0.1.bin"))) {
            assertIsSample(ElfFile.read(stored.readAllBytes()));
        }
    }

    @Test
    void segmentsCoverAdjacentContentsOnly() throws FormatException {
        TargetDescription target = new TargetDescription(
                "chip", List.of(new TargetDescription.View("m", TargetDescription.Kind.ROM, 0x8000_0000L, 16, 0)));
        List<ElfSection> sections = List.of(
                ElfSection.of("b", SectionType.DATA, 1, new byte[] {3}).withAddress(0x8000_0002L),
                ElfSection.of("a", SectionType.CODE, 2, new byte[] {1, 2}).withAddress(0x8000_0000L),
                ElfSection.space("z", 1, 1).withAddress(0x8000_0003L),
                ElfSection.of("c", SectionType.DATA, 1, new byte[] {4}).withAddress(0x8000_0004L),
                target.toSection());
        ElfFile file = ElfFile.read(
                ElfFile.executable(0, 0x8000_0000L, sections, List.of()).write());
        assertEquals(
                List.of(0x8000_0000L, 0x8000_0004L),
                file.segments().stream().map(Segment::address).toList());
        assertArrayEquals(new byte[] {1, 2, 3}, file.segments().get(0).data());
        assertEquals(Optional.of(target), TargetDescription.of(file));
        assertThrows(FormatException.class, () -> TargetDescription.parse("memory m rom 0xffffffff 0x2 0x0"));
    }

    @Test
    void sectionsAndSegmentsMayBeMoreThanSixteenBitsCount() throws FormatException {
        List<ElfSection> sections = new ArrayList<>();
        for (int i = 0; i < 70_000; i++) {
            sections.add(ElfSection.of("s", SectionType.DATA, 1, new byte[1]).withAddress(2L * i));
        }
        ElfSymbol last = new ElfSymbol("last", Binding.GLOBAL, Type.OBJECT, 69_999, 139_998, 1);
        ElfFile file =
                ElfFile.read(ElfFile.executable(0, 0, sections, List.of(last)).write());
        assertEquals(
                List.of(70_000, 70_000),
                List.of(file.sections().size(), file.segments().size()));
        assertEquals(List.of(last), file.symbols());
    }

    @Test
    void damageIsRefusedOrHarmless() {
        byte[] whole = sample().write();
        for (int length = 0; length < whole.length; length++) {
            assertFalse(isRead(Arrays.copyOf(whole, length)));
        }
        Random random = new Random(1);
        int read = 0;
        for (int i = 0; i < 20_000; i++) {
            byte[] damaged = whole.clone();
            damaged[random.nextInt(whole.length)] = (byte) random.nextInt();
            damaged[random.nextInt(whole.length)] = (byte) 0xFF;
            read += isRead(damaged) ? 1 : 0;
        }
        assertTrue(read > 0 && read < 20_000);
    }

    private static boolean isRead(byte[] bytes) {
        try {
            CallInfo.of(ElfFile.read(bytes));
            return true;
        } catch (FormatException e) {
            return false;
        }
    }

    @Test
    void symbolsThatAllShareOneHugeNameAreRefused() {
        List<ElfSymbol> symbols = new ArrayList<>(List.of(ElfSymbol.external("x".repeat(20_000))));
        symbols.addAll(Collections.nCopies(1000, ElfSymbol.external("")));
        byte[] bytes = ElfFile.object(0, List.of(), symbols).write();
        int table = 52;
        for (int symbol = 2; symbol <= symbols.size(); symbol++) {
            bytes[table + 16 * symbol] = 1;
        }
        assertEquals(
                "its names overlap in their string table",
                assertThrows(FormatException.class, () -> ElfFile.read(bytes)).reason());
    }
}
