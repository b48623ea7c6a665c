package dev.tercet.endtoend.debugger;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tercet.debugger.CodeLine;
import dev.tercet.debugger.DebugException;
import dev.tercet.debugger.DebugSession;
import dev.tercet.debugger.Frame;
import dev.tercet.debugger.Motion;
import dev.tercet.debugger.Variable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Variables and expressions, inside {@code inspect} of {@code values.c}. */
class ValuesTest {
    private static Subject values;
    private DebugSession session;

    @BeforeAll
    static void build() throws IOException {
        values = new Subject("values", "-O0", "-w");
    }

    @AfterAll
    static void remove() {
        values.close();
    }

    @BeforeEach
    void runToTheInnerBlock() throws DebugException {
        session = values.start();
        session.runTo(values.line("inner"));
    }

    @Test
    void variableLengthArraysHaveTheirLengths() throws IOException, DebugException {
        try (Subject lengths = new Subject("lengths", "-O0")) {
            lengths.start().runTo(lengths.line("summed"));
            assertEquals("{4, 10}", lengths.value("sums"));
            assertEquals("{4, 5, 6}", lengths.value("grid[1]"));
        }
    }

    /** Each row is an expression, a tab, and its value or the start of the refusal. An X stands for an address. */
    @Test
    void expressionsHaveTheirValuesInC() throws IOException {
        List<String> expected = Files.readAllLines(values.source.resolveSibling("expressions.tsv"));
        List<String> found = new ArrayList<>();
        for (String row : expected) {
            String expression = row.split("\t")[0];
            try {
                found.add(expression + "\t" + values.value(expression).replaceAll("0x[89a-f]\\w{7}", "X"));
            } catch (DebugException e) {
                String refusal = expression + "\trefused: " + e.reason();
                found.add(refusal.startsWith(row) ? row : refusal);
            }
        }
        assertEquals(
                List.of(), found.stream().filter(row -> !expected.contains(row)).toList());
    }

    @Test
    void localsComeOutermostFirst() throws DebugException {
        List<Variable> locals = values.top().locals();
        assertEquals(
                List.of("count", "copy", "calls", "shadowed", "squares", "shadowed"),
                locals.stream().map(Variable::name).toList());
        assertEquals("2 3", locals.get(3).value() + " " + locals.get(5).value());
        assertEquals("", locals.get(3).expression());
        assertEquals("struct node", locals.get(1).type());
        assertTrue(Subject.text(values.top().globals()).contains("shadowed=1"));
        assertEquals("9", session.frames().get(1).evaluate("before").value());
    }

    @Test
    void childrenCanBeFollowedAndEdited() throws DebugException {
        Variable wide =
                values.top().evaluate("first").children().get(1).children().get(4);
        assertEquals("first.next->wide", wide.expression());
        assertEquals("0x11170", wide.value(Variable.Radix.HEXADECIMAL));
        wide.assign("count + 1");
        assertEquals("4 -2", wide.value() + " " + values.value("second.low"));
        assertEquals("[1]={4, 5, 6}", Subject.text(values.top().evaluate("grid").children(1, 5)));
        assertEquals(0, values.top().evaluate("second.next").childCount());

        Variable gain = values.top().evaluate("gain");
        gain.assign("-0.75");
        assertEquals("-0.75 0xa000", gain.value() + " " + gain.value(Variable.Radix.HEXADECIMAL));
        assertFalse(values.top().evaluate("limit").isEditable());
    }

    @Test
    void theProgramGoesOnWithWhatWasEdited() throws DebugException {
        values.top().locals().get(3).assign("20");
        session.frames().get(1).evaluate("before *= 2");
        assertEquals(20 + 3 + 18, session.resume(Motion.CONTINUE).status());
    }

    @Test
    void inspectingChangesNothingAndOldFramesAreRefused() throws DebugException {
        Frame frame = values.top();
        assertThrows(DebugException.class, () -> frame.inspect("count++"));
        Variable count = frame.inspect("count");
        assertEquals("3", count.value());
        session.resume(Motion.STEP_OVER);
        assertEquals("<the program has moved on>", count.value());
        assertEquals(frame.identity(), values.top().identity());
    }

    @Test
    void registersAndPeripheralsHaveBitFields() throws DebugException {
        Variable psw = named(values.top().registers(), "PSW");
        assertTrue(Subject.text(psw.children()).startsWith("CDC=127 CDE=1 GW=1 IS=0 IO=2"), psw.value());
        List<Variable> callers = session.frames().get(1).registers();
        assertEquals("<not saved>", named(callers, "D4").value());
        assertNotEquals(
                named(values.top().registers(), "A10").value(),
                named(callers, "A10").value());

        Variable request = named(named(session.peripherals(), "STM").children(), "STM_SRC0");
        named(request.children(), "SRPN").assign("9");
        named(request.children(), "SETR").assign("1");
        assertEquals("0x00002009", request.value());
        assertEquals("1", values.value("STM_SRC0.B.SRR"));
    }

    @Test
    void memoryEndsWhereThereIsNone() throws DebugException {
        int address = values.top().evaluate("name").address().orElseThrow();
        session.writeMemory(address, new byte[] {'d'});
        assertEquals("dump", new String(session.readMemory(address, 4), StandardCharsets.US_ASCII));
        assertEquals(0, session.readMemory(0x100, 4).length);
        assertEquals(
                "there is no memory at 0x00000100",
                assertThrows(DebugException.class, () -> session.writeMemory(0x100, new byte[1]))
                        .reason());
    }

    @Test
    void theLongestListingIsCompleteWithOrWithoutMemory() throws DebugException {
        int most = 100_000;
        assertEquals(
                "(no memory)",
                session.disassemble(0x4000_0000, most, most).get(most - 1).text());
        List<CodeLine> code = session.disassemble(values.top().pc(), 0, 3000);
        assertEquals(
                List.of(), code.stream().filter(line -> line.bytes().isEmpty()).toList());
    }

    private static Variable named(List<Variable> variables, String name) {
        return variables.stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
