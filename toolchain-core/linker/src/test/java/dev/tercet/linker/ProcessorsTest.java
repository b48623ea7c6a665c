package dev.tercet.linker;

import static dev.tercet.linker.Rig.assertHas;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Two processors of one type, with a RAM that each sees at another address. */
class ProcessorsTest {
    private static final String BOARD = """
            #include "default.lsl"
            processor left { derivative = chip; }
            processor right { derivative = chip; }
            memory common
            {
                type = reserved ram; size = 256;
                map (dest = bus:left:outer, dest_offset = 0xb0000000);
                map (dest = bus:right:outer, dest_offset = 0xb8000000);
            }
            section_layout ::linear { group (run_addr = mem:common) select ".bss.common.*"; }
            section_layout ::linear { group (run_addr = mem:common[240]) reserved "both" (size = 16); }
            section_layout right:tc:linear
            {
                group (run_addr = mem:common[0]) reserved "rights" (size = 32);
                group (run_addr = mem:rom[1k]) select ".text._START";
            }
            """;

    private final Rig rig = new Rig().put("board.lsl", BOARD);

    private static TestObject withCommon(String variable, int size, String... more) {
        TestObject object =
                TestObject.start("f").function("f", 8).uses(variable).uses(more);
        return object.section(".bss.common." + variable, size).defines(variable);
    }

    @Test
    void eachTaskHasItsOwnOutputsAndLeavesTheOthersMemoryAlone() {
        rig.put("a.o", withCommon("a", 64)).put("b.o", withCommon("b", 8));
        Result left = rig.link("-dboard.lsl -M a.o --new-task b.o");
        Result right = rig.result("task2.elf");
        assertEquals(List.of(0xB000_0020L, 0xB800_0060L), List.of(left.value("a"), right.value("b")));
        assertEquals(Rig.ROM + 1024, right.value("_START"));
        assertTrue(left.value("_START") < Rig.ROM + 1024);
        assertFalse(left.has("rights"));
        assertHas(rig.text("task2.map"), "right:tc:linear");
        assertFalse(rig.text("task1.map").contains("Space right:tc:linear"));
    }

    @Test
    void aLinkForOneProcessorKeepsWhatTheOtherReserves() {
        rig.put("a.o", withCommon("a", 64));
        assertEquals(0xB000_0020L, rig.link("-dboard.lsl a.o").value("a"));
        assertEquals(0xB800_0020L, rig.link("-dboard.lsl --core=right a.o").value("a"));
        assertEquals(0xB800_0020L, rig.link("-dboard.lsl -Cright:tc a.o").value("a"));
    }

    @Test
    void aLabelGivesAnotherTasksVariableAsThisProcessorSeesIt() {
        TestObject owner = TestObject.start().section(".bss.common.mail", 4).defines("mail");
        rig.put("a.o", withCommon("a", 4, "_lc_s_mail"))
                .put("b.o", owner.section(".bss.own", 4).defines("own"));
        assertEquals(0, rig.run("-dboard.lsl --new-task=one a.o --new-task=two b.o"), rig::messages);
        assertEquals(0xB800_0024L, rig.result("two.elf").value("mail"));
        assertEquals(0xB000_0024L, rig.result("one.elf").word(".text.f", 1));

        rig.put("a.o", withCommon("a", 4, "_lc_s_own"));
        assertHas(rig.fail("-dboard.lsl a.o --new-task b.o"), "E127", "'own'");
    }

    @Test
    void whatFillsSharedMemoryIsNamedAndNoTaskIsWritten() {
        rig.put("a.o", withCommon("a", 200)).put("b.o", withCommon("b", 100));
        assertHas(rig.fail("-dboard.lsl a.o --new-task b.o"), "E112", ".bss.common.b", ".bss.common.a (200)");
        assertHas(rig.fail("-dboard.lsl a.o --new-task b.o -otask1.elf"), "two tasks write 'task1.elf'");
        assertHas(rig.fail("-dboard.lsl a.o --new-task b.o --new-task b.o"), "no processor is left for task3");
    }

    @Test
    void noTaskClearsAnothersVariableAlongWithItsOwnPadding() {
        TestObject padded = TestObject.start("f").function("f", 8).uses("a", "b");
        padded.section(".bss.common.a", 10, 8)
                .defines("a")
                .section(".bss.common.b", 8, 8)
                .defines("b");
        rig.put("padded.o", padded).put("small.o", withCommon("c", 2));
        Result first = rig.link("-dboard.lsl padded.o --new-task small.o");
        assertEquals(List.of(new Result.TableEntry(2, 0xB000_0020L, 0, 24)), first.table());
        assertEquals(0xB800_0038L, rig.result("task2.elf").value("c"));

        TestObject between = TestObject.start().section(".bss.c", 2).at(0xB800_002CL);
        rig.put("between.o", between);
        Result around = rig.link("-dboard.lsl -OT padded.o --new-task between.o");
        assertEquals(
                List.of(10L, 8L),
                around.table().stream().map(Result.TableEntry::size).toList());
    }
}
