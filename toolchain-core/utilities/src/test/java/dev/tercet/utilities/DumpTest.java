package dev.tercet.utilities;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tercet.formats.FormatException;
import dev.tercet.formats.archive.Archive;
import dev.tercet.formats.archive.ArchiveMember;
import dev.tercet.formats.elf.CoreFlag;
import dev.tercet.formats.elf.ElfFile;
import dev.tercet.formats.elf.ElfSection;
import dev.tercet.formats.elf.ElfSymbol;
import dev.tercet.formats.elf.SectionAttribute;
import dev.tercet.formats.elf.SectionType;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DumpTest {
    @TempDir
    Path folder;

    private String dumptc(String command) {
        return Samples.run(new DumpTool(), Samples.host(folder), command);
    }

    @Test
    void showsAnObject() throws IOException {
        Files.write(folder.resolve("f.o"), Samples.object("f"));
        assertEquals("""
                0
                f.o: object for tc1.3

                Sections
                  Address       Size  Align  Type   Name
                  00000000         9      2  code   .text.f
                  00000000         3      1  data   .data.x
                  00000000        40      4  data   .bss.y

                Sizes
                       Code  Constants       Data   Reserved      Total
                          9          0          3         40         52

                Symbols
                  Value         Size  Scope   Type      Name (section)
                  00000000         8  global  function  f (.text.f)
                  00000000         0  global            helper (undefined)

                Relocations of .text.f
                  00000000  R_TRICORE_24REL      helper

                Code of .text.f
                f:
                  00000000  6d000000  call      helper  ; R_TRICORE_24REL helper
                  00000004  3c01      j16       f+0x6
                  00000006  0090      ret16
                  00000008  ff        .byte     0xff""", dumptc("f.o"));
        assertTrue(dumptc("-x f.o").matches("(?s).*Contents of .data.x\n  00000000  68 69 00 +hi\\."));
    }

    @Test
    void namesTheTargetsInAnExecutable() throws IOException {
        ElfSection code = ElfSection.of(
                        ".text", SectionType.CODE, 2, HexFormat.of().parseHex("5c010090"))
                .withAddress(0x8000_0000L);
        ElfSymbol leaf = new ElfSymbol("leaf", ElfSymbol.Binding.GLOBAL, ElfSymbol.Type.FUNCTION, 0, 0x8000_0002L, 2);
        Files.write(
                folder.resolve("p.elf"),
                ElfFile.executable(CoreFlag.TC1_3.bit(), 0x8000_0000L, List.of(code), List.of(leaf))
                        .write());
        assertTrue(dumptc("-d p.elf")
                .contains("entry 0x80000000\n\nCode of .text\n  80000000  5c01      call16    leaf\nleaf:"));
    }

    @Test
    void showsEachModuleOfALibraryAndNamesThoseItCannot() throws IOException, FormatException {
        List<ArchiveMember> members =
                List.of(new ArchiveMember("bad.o", 0, new byte[9]), new ArchiveMember("f.o", 0, Samples.object("f")));
        Files.write(folder.resolve("l.a"), Archive.of(members).write());
        assertTrue(dumptc("-z l.a").startsWith("1 E100\nl.a(f.o): object for tc1.3\n\nSizes"));
    }

    @Test
    void searchesCodeThatRunsInRamButNotThePcps() throws IOException {
        byte[] disable = HexFormat.of().parseHex("0d004003" + "0090");
        ElfSection inRam = new ElfSection(
                ".text.r",
                SectionType.CODE,
                Set.of(SectionAttribute.INIT),
                0xC000_0000L,
                2,
                6,
                new byte[0],
                List.of(),
                "");
        ElfSection copy = ElfSection.of("[.text.r]", SectionType.DATA, 2, disable);
        ElfSection pcp = ElfSection.of(".pcptext", SectionType.CODE, 2, disable).withAttributes(SectionAttribute.PCP);
        assertEquals("1 E101", hazardsIn(inRam, copy));
        assertEquals("0 W120", hazardsIn(inRam));
        assertEquals("0", hazardsIn(pcp));
    }

    private String hazardsIn(ElfSection... sections) throws IOException {
        Files.write(
                folder.resolve("a.elf"),
                ElfFile.executable(CoreFlag.TC1_3.bit(), 0, List.of(sections), List.of())
                        .write());
        return dumptc("--silicon-bug=cpu-tc083 a.elf");
    }
}
