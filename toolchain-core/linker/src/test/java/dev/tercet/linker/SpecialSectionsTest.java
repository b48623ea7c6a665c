package dev.tercet.linker;

import static dev.tercet.linker.Rig.RAM;
import static dev.tercet.linker.Rig.ROM;
import static dev.tercet.linker.Rig.SPARE;
import static dev.tercet.linker.Rig.assertHas;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tercet.base.source.SourceText;
import dev.tercet.linker.Result.TableEntry;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpecialSectionsTest {
    private static TestObject using(String... labels) {
        return new TestObject().function("user", 4 * labels.length).uses(labels);
    }

    @Test
    void stacksHeapsAndTheTableExistOnlyIfTheirLabelsAreUsed() {
        Result bare = Rig.locate("", using("user"));
        assertFalse(bare.has("ustack") || bare.has("heap") || bare.has("table"));
        Result result = Rig.locate("\"_lc_cp\" := \"_lc_ub_table\";", using("_lc_b_ustack", "_lc_e_ustack", "_lc_cp"));
        assertEquals(1024, result.word(".text.user", 1) - result.word(".text.user", 0));
        assertEquals(16, result.section("table").size());
        assertFalse(result.has("heap"));
    }

    @Test
    void aHeapTakesTheLargestGapUnlessItsSizeIsGiven() {
        TestObject object = using("_lc_ub_heap").section(".bss.v", 8).at(RAM + 0x1000);
        Result grown = Rig.locate("", object);
        assertEquals(RAM + 0x1008, grown.start("heap"));
        assertEquals(RAM + 0x8000, grown.end("heap"));
        Result sized = Rig.locate("group (run_addr = mem:spare) heap \"heap\" (size = 100);", object);
        assertEquals(SPARE + 104, sized.end("heap"));
    }

    @Test
    void twoGrowingAreasShareTheGap() {
        Result result = Rig.locateWith(
                "section_setup ::linear { stack \"s\" (min_size = 8, align = 8); }", using("_lc_ub_heap", "_lc_ub_s"));
        assertTrue(result.section("heap").size() > 15_000 && result.section("s").size() > 15_000);
    }

    @Test
    void aReservedAreaKeepsOthersOutUnlessItAllowsThem() {
        TestObject object = new TestObject()
                .section(".text.free", 4)
                .section(".text.ranged", 4)
                .section(".text.fixed", 4)
                .at(ROM + 8);
        String script = """
                section_layout ::linear {
                    group (run_addr = mem:rom[0]) reserved "boot" (size = 64, fill = 0x55%s);
                    group (run_addr = [0x80000000 .. 0x80001000]) select ".text.ranged";
                }""";
        assertHas(Rig.failureOf(script.formatted(""), object), "overlaps section 'boot'");
        Result absolute = Rig.locateWith(script.formatted(", alloc_allowed = absolute"), object);
        assertEquals(ROM + 64, absolute.start(".text.ranged"));
        assertEquals(
                List.of(0x55, (int) 'd', 0x55),
                List.of(absolute.byteAt(ROM + 7), absolute.byteAt(ROM + 8), absolute.byteAt(ROM + 63)));
        Result ranged = Rig.locateWith(script.formatted(", alloc_allowed = ranged"), object);
        assertEquals(ROM, ranged.start(".text.ranged"));
        assertEquals(ROM + 64, ranged.start(".text.free"));
    }

    @Test
    void anOutputSectionSwallowsPadsAndOverflows() {
        TestObject object = new TestObject().function("a", 6).function("b", 6);
        Result result = Rig.locate(
                "group (run_addr = mem:rom[64]) section \"all\" (blocksize = 8, fill = 0xee) { select \".text.*\"; }",
                object);
        assertFalse(result.has(".text.a"));
        assertEquals(16, result.section("all").size());
        assertEquals(ROM + 70, result.value("b"));
        assertEquals(0xEEEEEEEEL, result.word("all", 3));
        String small = "section \"one\" (size = 8%s) { select \".text.*\"; } section \"two\" (size = 8) {}";
        Result spilt = Rig.locate(small.formatted(", overflow = \"two\""), object);
        assertEquals(spilt.start("two"), spilt.value("b"));
        assertHas(
                Rig.failureOf("section_layout ::linear {" + small.formatted("") + "}", object),
                "E113",
                "size 8, but its contents take 12");
    }

    @Test
    void aWritableOutputSectionIsCopiedAsAWhole() {
        TestObject object = TestObject.start().section(".data.x", 4).section(".bss.y", 4);
        Result result = Rig.locate(
                "section \"vars\" (blocksize = 2, fill = 1) { select \".data.*\"; select \".bss.*\"; }", object);
        assertEquals(List.of(new TableEntry(1, RAM, result.start("[vars]"), 8)), result.table());
        assertEquals(List.of(0x78787878L, 0L), List.of(result.word("[vars]", 0), result.word("[vars]", 1)));
    }

    /** The expected values are those of the default boot mode headers of the TC27x and the TC3xx. */
    @Test
    void aStructHoldsValuesAndTheChecksumOfItsOwnFields() {
        Result result = Rig.locate("""
                group (run_addr = 0xa0000000) struct "two" {
                    0:4; 0x70:2; 0xb359:2; 0:8; 0:8;
                    checksum(crc32w, 0x80000000, 0x80000018):4;
                }
                group (run_addr = 0x80000100) struct "three" {
                    0xb35900fe:4; 0xa0000000:4;
                    ~checksum(crc32w, addressof(sect:"three"), addressof(sect:"three") + 8):4;
                }""", using("user"));
        assertEquals(0x791EB864L, result.word("two", 6));
        assertEquals(~0x31795570 & 0xFFFF_FFFFL, result.word("three", 2));
    }

    @Test
    void assignmentsDefineAlwaysOrOnDemand() {
        TestObject object = using("wanted", "own").section(".rodata.k", 12).defines("own");
        Result result = Rig.locate("""
                "always" = "later" + 1; "later" = sizeof(sect:".rodata.k") + sizeof(group:none);
                "wanted" := addressof(group:g); "idle" := 1; "own" := 5;
                group g (run_addr = mem:rom[0x40]) select ".rodata.k";
                group none {}""", object);
        assertEquals(13, result.value("always"));
        assertEquals(ROM + 0x40, result.word(".text.user", 0));
        assertEquals(ROM + 0x40, result.word(".text.user", 1));
        assertTrue(result.elf().symbol("idle").isEmpty());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "1 + 2 * 3 - 8 / 4 % 3; 5",
                "1 << 4 | 3 & ~1 ^ 1; 19",
                "010 + 0x10 + 1k + 1K + 2M + 1UL; 2099225",
                "1G >> 29; 2",
                "-3 < 2 && 2 <= 2 && !(1 > 1) && 1 != 2 || 1 / 0; 1",
                "0 ? 1 : 2 ? 3 : 4; 3",
                "absolute(-7) + min(1, 2) + max(10, 20); 28",
                "addressof(mem:spare) + sizeof(mem:spare); 3221233664"
            })
    void expressionsFollowC(String expression, long expected) {
        assertEquals(
                expected,
                Rig.locate("\"x\" = " + expression + ";", using("user")).value("x"));
    }

    @Test
    void theEntrySectionLiesAtResetWhateverWildcardsSay() {
        Result result = Rig.locate(
                "group (run_addr = mem:spare) select \".text.*\";",
                TestObject.start().function("f", 2),
                "-DRESET=0xa0000000");
        assertEquals(0xA000_0000L, result.elf().entry());
        assertEquals(SPARE, result.value("f"));
        assertEquals(ROM + 4, result.start("table"));
    }

    @Test
    void anOutputSectionCannotHoldItsOwnRomCopy() {
        String script = """
                section_layout ::linear {
                    section "s" (blocksize = 4) { select ".data.v"; group (load_addr) select "s"; }
                }""";
        assertHas(Rig.failureOf(script, TestObject.start().section(".data.v", 4)), "E835");
    }

    @Test
    void aMemcopyHoldsWhatItsMemoryIsToStartWith() {
        TestObject object = new TestObject().section(".text.far", 4).section(".bss.far", 2);
        Result result = Rig.locate(
                "group (run_addr = mem:spare[8]) { select \".text.far\"; select \".bss.far\";"
                        + " } memcopy \"image\" (memory = spare, fill = 0xee);",
                object);
        assertEquals(8192, result.section("image").size());
        assertEquals(
                List.of(0xEEEE_EEEEL, 0x7272_7272L, 0xEEEE_0000L),
                List.of(result.word("image", 1), result.word("image", 2), result.word("image", 3)));
        assertEquals(-1, result.byteAt(Rig.SPARE + 8));
    }

    @Test
    void anOptionalGroupGivesWayToWhatHasItsAddress() {
        String layout = "group (optional, run_addr = 0x80000100) struct \"header\" { -2:12;"
                + " } group (optional, run_addr = 0x90000000) reserved \"nowhere\" (size = 4);";
        Result alone = Rig.locate(layout, new TestObject().section(".rodata.x", 4));
        assertEquals(List.of(0xFFFF_FFFEL, 0xFFFF_FFFFL), List.of(alone.word("header", 0), alone.word("header", 2)));
        assertFalse(alone.has("nowhere"));
        assertFalse(Rig.locate(layout, new TestObject().section(".rodata.x", 4).at(0xA000_0108L))
                .has("header"));
    }

    @Test
    void absoluteMembersOfAnOutputSectionKeepTheirAddresses() {
        TestObject object =
                new TestObject().function("a", 6).at(ROM + 64).function("b", 6).at(ROM + 96);
        String both = "section \"both\" (size = 64, fill = 0xee) { select \".text.%s\"; select \".text.%s\"; }";
        Result result = Rig.locate(both.formatted("a", "b"), object);
        assertEquals(List.of(ROM + 64, ROM + 96), List.of(result.value("a"), result.value("b")));
        assertEquals(0xEE, result.byteAt(ROM + 80));
        assertHas(
                Rig.failureOf("section_layout ::linear {" + both.formatted("b", "a") + "}", object),
                "E112",
                "'.text.a' at 0x80000040");
    }

    @Test
    void anImportedFileHasLabelsInUtf8() {
        String label = SourceText.fromUnicode("_lc_ub_größe_bin");
        Rig rig = new Rig()
                .put("größe.bin", "x")
                .put("x.o", TestObject.start("f").function("f", 4).uses(label));
        Result result = rig.link("x.o --import-object=größe.bin");
        assertEquals('x', result.byteAt(result.value(label)));
    }
}
