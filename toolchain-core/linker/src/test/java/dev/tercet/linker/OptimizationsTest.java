package dev.tercet.linker;

import static dev.tercet.linker.Rig.ROM;
import static dev.tercet.linker.Rig.assertHas;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tercet.formats.elf.ElfSymbol.Binding;
import dev.tercet.formats.elf.SectionAttribute;
import java.util.List;
import org.junit.jupiter.api.Test;

class OptimizationsTest {
    private static Result link(TestObject object, String options) {
        return new Rig().put("x.o", object).link(options + " x.o");
    }

    @Test
    void unreferencedSectionsGoUnlessSomethingHoldsThem() {
        TestObject object = TestObject.start("used")
                .function("used", 4)
                .uses("_lc_gb_list")
                .function("idle", 4)
                .calls("missing");
        object.section(".rodata.kept", 2)
                .with(SectionAttribute.PROTECT)
                .section(".rodata.fixed", 2)
                .at(ROM + 0x800);
        object.section(".rodata.named", 2).section(".rodata.list.a", 2).section(".rodata.other", 2);
        Rig rig = new Rig().put("x.o", object);
        rig.put(
                "x.lsl",
                "section_layout ::linear { select \".rodata.named\"; group list select \".rodata.list.*\";"
                        + " select \".rodata.*\"; }");
        Result result = rig.link("-dx.lsl x.o");
        for (String name : List.of(".text.used", ".rodata.kept", ".rodata.fixed", ".rodata.named", ".rodata.list.a")) {
            assertTrue(result.has(name), name);
        }
        assertFalse(result.has(".text.idle") || result.has(".rodata.other"));
        assertHas(rig.fail("-dx.lsl -OC x.o"), "unresolved external: missing");
    }

    @Test
    void debugInformationFollowsItsSectionsAndKeepsNoneAlive() {
        TestObject object = TestObject.start("f")
                .function("f", 2)
                .inCluster("f")
                .function("g", 2)
                .inCluster("g");
        object.section(".debug_info", 4)
                .inCluster("g")
                .uses("g")
                .section(".debug_info", 4)
                .inCluster("f")
                .uses("f");
        object.section(".debug_line", 4).uses("g");
        Result result = link(object, "");
        assertFalse(result.has(".text.g"));
        assertEquals(4, result.section(".debug_info").size());
        assertEquals((byte) 0x80, result.section(".debug_info").data()[3]);
        assertArrayEquals(new byte[4], result.section(".debug_line").data());
        assertFalse(link(object, "-S").has(".debug_info"));
    }

    @Test
    void unreferencedSymbolsGoOnRequest() {
        TestObject object = TestObject.start("f").function("f", 2).defines("label", Binding.LOCAL);
        assertTrue(link(object, "").elf().symbol("label").isPresent());
        Result result = link(object, "-Os");
        assertTrue(result.elf().symbol("label").isEmpty()
                && result.elf().symbol("f").isPresent());
    }

    @Test
    void duplicateCodeIsMergedUnlessItsAddressIsTaken() {
        TestObject object =
                TestObject.start("a", "b", "user").function("user", 4).uses("pointed");
        object.function("a", 4)
                .filledWith(0)
                .calls("c")
                .function("b", 4)
                .filledWith(0)
                .calls("d");
        object.function("c", 2)
                .filledWith(0)
                .function("d", 2)
                .filledWith(0)
                .function("pointed", 2)
                .filledWith(0);
        Result result = link(object, "-Ox");
        assertEquals(result.value("c"), result.value("d"));
        assertEquals(result.value("a"), result.value("b"));
        assertNotEquals(result.value("c"), result.value("pointed"));
        assertTrue(link(object, "").has(".text.d"));
    }

    @Test
    void duplicateConstantsAreMergedButVariablesAreNot() {
        TestObject object = TestObject.start("user").function("user", 16).uses("a", "b", "v", "w");
        object.section(".rodata.a", 4)
                .filledWith(1)
                .defines("a")
                .section(".rodata.b", 4)
                .filledWith(1)
                .defines("b");
        object.section(".data.v", 4)
                .filledWith(1)
                .defines("v")
                .section(".data.w", 4)
                .filledWith(1)
                .defines("w");
        Result result = link(object, "-Oy");
        assertEquals(result.word(".text.user", 0), result.word(".text.user", 1));
        assertNotEquals(result.value("v"), result.value("w"));
    }

    @Test
    void firstFitDecreasingFitsWhatInputOrderCannot() {
        TestObject object = new TestObject().section(".rodata.small", 1000).section(".rodata.large", 60_000);
        object.section(".rodata.wall", 2).at(ROM + 60_500);
        assertEquals(ROM, Rig.locate("", object).start(".rodata.large"));
        assertHas(Rig.failureOf("", object, "-OL"), "link with -Ol");
    }

    @Test
    void sectionsOfOneNameAreJoinedOrOverlaid() {
        Rig rig = new Rig()
                .put(
                        "a.o",
                        TestObject.start()
                                .section(".bss.j", 3)
                                .section(".bss.o", 4)
                                .with(SectionAttribute.OVERLAY));
        rig.put(
                "b.o",
                new TestObject()
                        .section(".bss.j", 4, 4)
                        .defines("second")
                        .section(".bss.o", 10)
                        .with(SectionAttribute.OVERLAY));
        Result result = rig.link("-OC a.o b.o");
        assertEquals(result.start(".bss.j") + 4, result.value("second"));
        assertEquals(10, result.section(".bss.o").size());
        rig.put("b.o", new TestObject().section(".bss.j", 4).with(SectionAttribute.NOCLEAR));
        assertEquals(0, rig.run("a.o b.o"));
        assertHas(rig.messages(), "W152: section '.bss.j' has other attributes in 'b.o' than in 'a.o'");
    }

    @Test
    void equalConstantsOfOneNameInSeveralModulesAreMerged() {
        Rig merging = new Rig()
                .put(
                        "a.o",
                        TestObject.start("f")
                                .function("f", 8)
                                .uses("a", "b")
                                .section(".rodata.k", 4)
                                .defines("a"));
        Result result = merging.put(
                        "b.o", new TestObject().section(".rodata.k", 4).defines("b"))
                .link("-Oy a.o b.o");
        assertEquals(4, result.section(".rodata.k").size());
        assertEquals(result.value("a"), result.value("b"));
    }

    @Test
    void theEntryIsNotMergedAwayFromItsAddress() {
        TestObject object = new TestObject().function("again", 4).filledWith(0).calls("main");
        object.function("_START", 4)
                .filledWith(0)
                .calls("main")
                .function("main", 4)
                .calls("again");
        String script = "section_setup ::linear { start_address (symbol = \"_START\", run_addr = 0x80000400); }";
        Rig rig = new Rig().put("x.o", object).put("x.lsl", script);
        assertEquals(ROM + 0x400, rig.link("-dx.lsl -Ox x.o").value("_START"));
    }
}
