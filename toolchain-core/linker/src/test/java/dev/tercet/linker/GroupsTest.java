package dev.tercet.linker;

import static dev.tercet.linker.Rig.RAM;
import static dev.tercet.linker.Rig.ROM;
import static dev.tercet.linker.Rig.SPARE;
import static dev.tercet.linker.Rig.assertHas;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GroupsTest {
    private static TestObject code() {
        return new TestObject().section(".text.a", 6).section(".text.b", 10, 8).section(".text.c", 20);
    }

    @Test
    void anOrderedGroupStartsAtItsAddressInScriptOrder() {
        Result result = Rig.locate(
                "group g (ordered, run_addr = 0x80001000) { select \".text.c\"; select \".text.?\"; }", code());
        assertEquals(ROM + 0x1000, result.start(".text.c"));
        assertEquals(ROM + 0x1014, result.start(".text.a"));
        assertEquals(ROM + 0x1020, result.start(".text.b"));
        assertEquals(ROM + 0x1000, result.value("_lc_gb_g"));
        assertEquals(ROM + 0x102A, result.value("_lc_ge_g"));
    }

    @Test
    void anOrderedGroupFlowsRoundAnAbsoluteSectionButAContiguousOneDoesNot() {
        TestObject object = code().section(".text.fixed", 8).at(ROM + 0x1008);
        String rest = "run_addr = 0x80001000) select \".text.*\";";
        assertEquals(ROM + 0x1010, Rig.locate("group (ordered, " + rest, object).start(".text.b"));
        assertHas(
                Rig.failureOf("section_layout ::linear { group (contiguous, " + rest + "}", object),
                "overlaps section '.text.b'");
    }

    @Test
    void aClusterTakesTheOneGapThatHoldsItAll() {
        TestObject object = code().section(".text.wall", 2).at(ROM + 16);
        Result result = Rig.locate("group (clustered) select \".text.?\";", object);
        assertEquals(ROM + 24, result.start(".text.a"));
        assertEquals(ROM + 62, result.end(".text.c"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "mem:rom[4k]; 0x80001000",
                "mem:rom/uncached[4k]; 0xa0001000",
                "mem:rom/uncached; 0xa0000000",
                "mem:chip:rom[0x100..0x200]; 0x80000100",
                "[0x80000100..0x80000104] | [0x80000200 .. 0x80000206]; 0x80000200",
                "mem:spare | mem:ram; 0xc0000000",
                "0x80000000 + sizeof(mem:rom) - 6; 0x8000fffa",
                "\"base\" + 2; 0x80000042"
            })
    void everyFormOfAddressIsHeld(String address, String expected) {
        Result result =
                Rig.locate("group (run_addr = " + address + ") select \".text.a\"; \"base\" = 0x80000040;", code());
        assertEquals(Long.decode(expected), result.start(".text.a"));
    }

    @Test
    void alignmentAppliesToEveryMemberAndGapsAreFilled() {
        Result result = Rig.locate(
                "group (ordered, contiguous, align = 16, fill = 0xbeef, run_addr = mem:rom[32]) select \".text.*\";",
                code());
        assertEquals(ROM + 48, result.start(".text.b"));
        assertEquals(ROM + 64, result.start(".text.c"));
        assertEquals(0xBEEFBEEFL, result.wordAt(ROM + 40));
    }

    @Test
    void highToLowFillsFromTheTop() {
        String script = "section_layout ::linear (direction = high_to_low) { group (ordered) { select \".text.a\";"
                + " select \".text.c\"; } }";
        Result result = Rig.locateWith(script, code());
        assertEquals(ROM + 0x10000, result.end(".text.a"));
        assertEquals(result.start(".text.a"), result.end(".text.c"));
    }

    @Test
    void aPagedGroupStaysInsideItsWindow() {
        Result result = Rig.locate(
                "group (page_size = 256[200..250], run_addr = [0x800000f0..0x80001000]) select \".text.*\";", code());
        assertEquals(ROM + 256 + 200, result.start(".text.a"));
    }

    @Test
    void priorityDecidesBetweenEquallyRestrictedGroups() {
        Result result = Rig.locate(
                "group (run_addr = mem:spare) select \".text.c\"; group (run_addr = mem:spare, priority = 2)"
                        + " select \".text.a\";",
                code());
        assertEquals(SPARE, result.start(".text.a"));
    }

    @Test
    void subgroupsForOtherMemoriesNeedNotFollowTheirParentsOrder() {
        Result result = Rig.locate("""
                group (ordered) {
                    group (ordered, run_addr = mem:ram) select ".text.a";
                    group (ordered, run_addr = mem:spare) select ".text.b";
                    group (run_addr = 0x80000100) select ".text.c";
                }""", code());
        assertEquals(
                List.of(RAM, SPARE, ROM + 0x100),
                List.of(result.start(".text.a"), result.start(".text.b"), result.start(".text.c")));
    }

    @Test
    void overlaysShareAnAddressAndAreLeftToTheProgram() {
        TestObject object = code().function("_START", 12).uses("_lc_ub_table", "_lc_cb__text_c", "_lc_ce_.text.c");
        Result result = Rig.locate(
                "group (overlay, run_addr = mem:spare) { select \".text.c\"; group (ordered) select \".text.[ab]\"; }",
                object);
        assertEquals(SPARE, result.start(".text.c"));
        assertEquals(SPARE, result.start(".text.a"));
        assertEquals(SPARE + 8, result.start(".text.b"));
        assertEquals('c', result.byteAt(result.word(".text._START", 1)));
        assertEquals(20, result.word(".text._START", 2) - result.word(".text._START", 1));
        assertEquals(List.of(), result.table());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "\".text.*\"; abc",
                "\"*.b\"; b",
                "\".text.[a-b]\"; ab",
                "\".text.[^a]\"; bc",
                "\"(.text.a|.text.c*|)\"; ac",
                "\"[.]text(.x|)[.](a|?b)\"; a",
                "\".text.\\\\*\"; ''",
                "\"*\" (attributes = +x-w); abc",
                "\"*\" (attributes = w); d",
                "ref_tree \".text.a\"; acd",
                "ref_tree \".text.a\" (attributes = -w); ac"
            })
    void selectsMatchNamesAttributesAndReferences(String select, String expected) {
        TestObject object = new TestObject()
                .function("a", 4)
                .calls("c")
                .function("b", 2)
                .function("c", 4)
                .uses("d")
                .section(".data.d", 4)
                .defines("d");
        Result result = Rig.locate("group (run_addr = mem:spare) select " + select + ";", object);
        StringBuilder selected = new StringBuilder();
        for (String name : List.of("a", "b", "c", "d")) {
            selected.append(result.value(name) >> 28 == 0xC ? name : "");
        }
        assertEquals(expected, selected.toString());
    }

    @Test
    void theFirstSelectWinsAndConditionsChoose() {
        Result result = Rig.locate("""
                if (exists(".text.a") && !exists("none")) group (run_addr = mem:spare[8]) select ".text.a";
                else group (run_addr = mem:spare[16]) select ".text.a";
                group (run_addr = mem:ram) select ".text.*";""", code());
        assertEquals(SPARE + 8, result.start(".text.a"));
        assertEquals(RAM >> 28, result.start(".text.b") >> 28);
    }

    @Test
    void aSelectInTheWrongSpaceDrawsAWarning() {
        Rig rig = new Rig().put("x.o", new TestObject().section(".zbss.v", 4));
        rig.put("x.lsl", "section_layout ::linear {\n group (run_addr = mem:spare) select \".zbss.v\"; }");
        assertEquals(0, rig.run("-dx.lsl -i -w151 x.o"));
        assertHas(
                rig.messages(),
                "W850: [\"x.lsl\" 2/31] this does not select '.zbss.v', which lies in space chip:tc:abs18");
    }

    @Test
    void aVectorTablePlacesSectionsByNumber() {
        TestObject object = TestObject.start().section(".text.vec.01a", 8).section(".text.vec.other", 8);
        Rig rig = new Rig().put("x.o", object);
        rig.put(
                "x.lsl",
                "section_setup ::linear { vector_table \"v\" (vector_size = 32, size = 256, run_addr ="
                        + " 0xa0002000, vector_prefix = \".text.vec.\") {} }");
        Result result = rig.link("-dx.lsl x.o");
        assertEquals(0xA000_2000L + 32 * 26, result.start(".text.vec.01a"));
        assertFalse(result.has(".text.vec.other"));
    }

    @Test
    void aVectorHasOneHandlerAndALibrarysGivesWay() {
        Rig rig = new Rig().put("main.o", TestObject.start("defaults"));
        rig.library(
                "my.a",
                new TestObject()
                        .function("defaults", 2)
                        .section(".text.v.000", 14)
                        .section(".text.v.001", 14));
        rig.put("own.o", new TestObject().section(".text.v.000", 30));
        rig.put("x.lsl", """
                section_layout ::linear {
                    vector_table "v" (vector_size = 32, size = 8, run_addr = 0xa0002000, vector_prefix = ".text.v.");
                }""");
        assertEquals(
                30, rig.link("-dx.lsl main.o my.a own.o").section(".text.v.000").size());
        assertHas(rig.fail("-dx.lsl main.o my.a own.o own.o"), "E109: vector '.text.v.000' has a handler in both");
    }

    @Test
    void twoHandlersForOneVectorAreNoticedInAnIncrementalLink() {
        Rig rig = new Rig().put("a.o", new TestObject().section(".text.intvec.00a", 14));
        assertEquals(0, rig.run("-r -ox.out a.o"));
        assertEquals("", rig.messages());
        rig.put("b.o", new TestObject().section(".text.intvec.00a", 14));
        assertEquals(0, rig.run("-r -ox.out a.o b.o"));
        assertHas(rig.messages(), "W158: vector '.text.intvec.00a' has a handler in both 'a.o' and 'b.o'");
    }

    @Test
    void anAddressInsideASectionStatementDrawsAWarning() {
        Rig rig = new Rig().put("x.o", new TestObject().section(".bss.v", 4));
        rig.put("x.lsl", """
                section_layout ::linear {
                    section "all" (blocksize = 4) { group (run_addr = mem:spare) select ".bss.v"; }
                }""");
        assertEquals(0, rig.run("-dx.lsl -i -w151 x.o"));
        assertHas(rig.messages(), "W851: [\"x.lsl\" 2/", "'run_addr' has no effect");
        assertEquals(RAM, rig.link("-dx.lsl -OC -i -w151,851 x.o").start("all"));
    }

    @Test
    void anEmptyGroupHasAnAddressOnlyIfItIsAbsolute() {
        Result result = Rig.locate("group a (run_addr = mem:ram[8]) {} group b (run_addr = mem:ram) {}", code());
        assertEquals(List.of(RAM + 8, 0L), List.of(result.value("_lc_gb_a"), result.value("_lc_ge_b")));
    }

    @Test
    void alternativesWithinAlternativesDoNotMultiply() {
        String pattern = "a";
        for (int i = 0; i < 6; i++) {
            pattern = "(a|b)".repeat(7) + "(" + pattern + ")";
        }
        String name = ".text." + "a".repeat(43);
        String groups = "group (run_addr = mem:rom[64 .. 1k] | mem:rom[64 .. 2k]) ".repeat(40);
        Result result = Rig.locate(groups + "select \".text." + pattern + "\";", new TestObject().section(name, 4));
        assertEquals(ROM + 64, result.start(name));
    }
}
