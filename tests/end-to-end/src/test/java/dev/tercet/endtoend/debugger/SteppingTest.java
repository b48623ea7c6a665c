package dev.tercet.endtoend.debugger;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tercet.debugger.Breakpoint;
import dev.tercet.debugger.CodeLine;
import dev.tercet.debugger.DebugException;
import dev.tercet.debugger.DebugSession;
import dev.tercet.debugger.Frame;
import dev.tercet.debugger.Motion;
import dev.tercet.debugger.Place;
import dev.tercet.debugger.SourceLine;
import dev.tercet.debugger.Stop;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Breakpoints, watchpoints and forward motions. */
class SteppingTest {
    private static Subject calls;

    @BeforeAll
    static void build() throws IOException {
        calls = new Subject("calls", "-O0");
    }

    @AfterAll
    static void remove() {
        calls.close();
    }

    @Test
    void steppingOverPassesCallsAndFollowsLoops() throws DebugException {
        DebugSession session = calls.start();
        assertEquals("main@first", calls.stack());
        assertEquals("main@inline main@loop main@call main@loop main@call", calls.steps(Motion.STEP_OVER, 5));
        session.runTo(calls.line("print"));
        assertEquals("main@last", calls.steps(Motion.STEP_INTO, 1));
        assertEquals("total 199\n", calls.output());
        assertEquals(9, session.resume(Motion.CONTINUE).status());
        assertEquals(Stop.Reason.EXITED, session.resume(Motion.STEP_INTO).reason());
    }

    @Test
    void steppingIntoAndOutOfARecursion() throws DebugException {
        DebugSession session = calls.start();
        assertEquals("factorial@factorial factorial@recurse factorial@factorial", calls.steps(Motion.STEP_INTO, 3));
        assertEquals("3", calls.value("n"));
        session.runTo(calls.line("base"));
        assertEquals("factorial@base factorial@recurse factorial@recurse factorial@recurse main@first", calls.stack());
        session.stepOut(session.frames().get(1));
        assertEquals("3 2", calls.value("n") + " " + calls.value("$d2"));
        assertEquals("factorial@recurse main@first", calls.steps(Motion.STEP_OUT, 2));
    }

    @Test
    void anInlinedCallIsAFrameOfItsOwn() throws DebugException {
        DebugSession session = calls.start();
        session.runTo(calls.line("inline"));
        assertEquals("main@inline", calls.stack());
        session.resume(Motion.STEP_INTO);
        assertEquals("twice@twice main@inline", calls.stack());
        assertEquals(Frame.Kind.INLINED, calls.top().kind());
        assertEquals("value=24", Subject.text(calls.top().locals()));
        assertEquals("24", session.frames().get(1).evaluate("product").value());
        assertEquals("twice@twice-return", calls.steps(Motion.STEP_OVER, 1));
        assertEquals("main@inline", calls.steps(Motion.STEP_OUT, 1));

        session.restart();
        session.addBreakpoint(new Place.Function("twice"));
        session.resume(Motion.CONTINUE);
        assertEquals("twice@twice main@inline", calls.stack());
    }

    @Test
    void steppingByInstructionFollowsTheListing() throws DebugException {
        DebugSession session = calls.start();
        List<CodeLine> listing = session.disassemble(calls.top().pc(), 0, 4);
        assertTrue(listing.stream().anyMatch(line -> line.text().matches("call(16)? +factorial")), listing::toString);
        for (CodeLine line : listing) {
            assertEquals(line.address(), calls.top().pc());
            assertEquals(line.line(), calls.top().line());
            session.resume(Motion.INSTRUCTION_OVER);
        }
        assertEquals(listing, session.disassemble(calls.top().pc(), -4, 4));
        assertEquals("(no memory)", session.disassemble(0x100, -40, 1).get(0).text());
    }

    @Test
    void conditionsAndCountsChooseTheHit() throws DebugException {
        DebugSession session = calls.start();
        Breakpoint odd = session.addBreakpoint(calls.line("add"), "slot % 2 == 1 && history[slot] > 0", 2);
        assertEquals(List.of(odd), session.resume(Motion.CONTINUE).breakpoints());
        assertEquals("slot=3 value=51", Subject.text(calls.top().locals()));
        assertEquals(2, odd.hits());

        session.restart();
        assertEquals(0, odd.hits());
        session.removeBreakpoint(odd);
        session.addBreakpoint(new Place.Function("record"), "1 / slot", 1);
        assertEquals(
                "the condition cannot be evaluated: division by zero",
                session.resume(Motion.CONTINUE).description());
    }

    @Test
    void aBreakpointEndsAStepOverItsFunction() throws DebugException {
        DebugSession session = calls.start();
        Breakpoint base = session.addBreakpoint(calls.line("base"));
        assertEquals(List.of(base), session.resume(Motion.STEP_OVER).breakpoints());
    }

    @Test
    void aBreakpointMovesOnToCodeOrIsRefused() throws DebugException {
        DebugSession session = calls.start();
        Breakpoint moved = session.addBreakpoint(new Place.Line(Path.of("calls.c"), calls.number("record") - 2));
        assertEquals(Optional.of(new SourceLine(calls.source, calls.number("record"))), moved.line());
        assertEquals(
                "there is no code at or after line 99 of calls.c",
                refusal(session, new Place.Line(calls.source, 99), ""));
        assertEquals(
                "the program has no code with debug information from x.c",
                refusal(session, new Place.Line(Path.of("x.c"), 1), ""));
        assertEquals("the program has no function 'total'", refusal(session, new Place.Function("total"), ""));
        assertTrue(refusal(session, calls.line("add"), "product > 1").contains("'product'"));
        assertTrue(refusal(session, new Place.Data("total + 1", 0, false, true), "")
                .contains("cannot be watched"));
    }

    @Test
    void watchpointsStopAfterTheAccess() throws DebugException {
        DebugSession session = calls.start();
        Breakpoint written = session.addBreakpoint(new Place.Data("history[2]", 0, false, true));
        assertEquals(
                "history[2] changes from 0 to 50",
                session.resume(Motion.CONTINUE).description());
        assertEquals("record@add main@call", calls.stack());
        session.removeBreakpoint(written);
        session.addBreakpoint(new Place.Data("total", 0, true, false), "total > 190", 1);
        assertEquals("total is read: 199", session.resume(Motion.CONTINUE).description());
        assertEquals("main@print", calls.stack());
    }

    @Test
    void oneAccessHitsEveryWatchpointThatItTouches() throws IOException, DebugException {
        try (Subject halves = new Subject("halves", "-O0")) {
            DebugSession session = halves.start();
            session.addBreakpoint(new Place.Data("pair.half[0]", 0, false, true));
            session.addBreakpoint(new Place.Data("pair.half[1]", 0, false, true));
            assertEquals(
                    "pair.half[0] changes from 0 to 1; pair.half[1] changes from 0 to 2",
                    session.resume(Motion.CONTINUE).description());
        }
    }

    @Test
    void theWatchpointOnALocalIsSilentOutsideItsFunction() throws DebugException {
        DebugSession session = calls.start();
        session.runTo(calls.line("base"));
        session.addBreakpoint(new Place.Data("n", 3, false, true));
        assertEquals(Stop.Reason.EXITED, session.resume(Motion.CONTINUE).reason());
    }

    @Test
    void optimisedCodeStopsOncePerPassAndNeverShowsAWrongValue() throws IOException, DebugException {
        try (Subject optimised = new Subject("calls", "-O2")) {
            DebugSession session = optimised.start();
            session.addBreakpoint(optimised.line("add"));
            for (int slot = 0; slot < 4; slot++) {
                assertEquals(
                        Stop.Reason.BREAKPOINT, session.resume(Motion.CONTINUE).reason());
                assertEquals(Integer.toString(48 + slot), optimised.value("value"));
                String locals = Subject.text(session.frames().get(1).locals()).replaceAll("\\w+=<optimised out>", "");
                assertTrue(locals.matches("(product=24)? (doubled=48)? (i=" + slot + ")?"), locals);
            }
            assertEquals(Stop.Reason.EXITED, session.resume(Motion.CONTINUE).reason());
        }
    }

    private static String refusal(DebugSession session, Place place, String condition) {
        return assertThrows(DebugException.class, () -> session.addBreakpoint(place, condition, 1))
                .reason();
    }
}
