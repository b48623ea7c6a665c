package dev.tercet.debugger.session;

import dev.tercet.debugger.Breakpoint;
import dev.tercet.debugger.DebugException;
import dev.tercet.debugger.Place;
import dev.tercet.debugger.Stop;
import dev.tercet.debugger.backend.Halt;
import dev.tercet.debugger.backend.Target;
import dev.tercet.debugger.program.Site;
import dev.tercet.debugger.value.Debuggee;
import dev.tercet.debugger.value.Viewpoint;
import dev.tercet.simulator.memory.Access;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** A session's breakpoints and watchpoints. */
final class Triggers {
    /** A stop, with how many inlined calls at its address have not begun. */
    record Arrival(Stop stop, int hiddenCalls) {
        static Arrival of(Stop.Reason reason, String description) {
            return new Arrival(Stop.of(reason, description), 0);
        }

        static Arrival step(int hiddenCalls) {
            return new Arrival(Stop.of(Stop.Reason.STEP, ""), hiddenCalls);
        }
    }

    private final Debuggee debuggee;
    private final List<CodeTrigger> code = new ArrayList<>();
    private final List<DataTrigger> data = new ArrayList<>();
    /** The addresses that the motion in progress waits for. */
    private Set<Integer> goals = Set.of();

    private Set<Integer> armed = Set.of();
    private int lastId;

    Triggers(Debuggee debuggee) {
        this.debuggee = debuggee;
    }

    Breakpoint addCode(Place place, String condition, int fromHit, OptionalInt core) throws DebugException {
        CodeTrigger trigger = new CodeTrigger(++lastId, place, condition, fromHit, core, debuggee);
        code.add(trigger);
        return armed(trigger);
    }

    Breakpoint addData(Place.Data place, String condition, int fromHit, OptionalInt core, Viewpoint from)
            throws DebugException {
        DataTrigger trigger = new DataTrigger(++lastId, place, condition, fromHit, core, from);
        trigger.look();
        data.add(trigger);
        return armed(trigger);
    }

    void remove(Breakpoint breakpoint) throws DebugException {
        code.removeIf(breakpoint::equals);
        data.removeIf(breakpoint::equals);
        arm();
    }

    void forgetHits() {
        code.forEach(Trigger::forgetHits);
        data.forEach(Trigger::forgetHits);
    }

    void lookAtData() throws DebugException {
        for (DataTrigger trigger : data) {
            trigger.look();
        }
    }

    void setGoals(Set<Integer> addresses) throws DebugException {
        goals = addresses;
        arm();
    }

    boolean isArmed(int address) {
        return armed.contains(address);
    }

    /** The stop that the breakpoints at the next instruction ask for. Going backwards, nothing is counted. */
    Optional<Arrival> atInstruction(boolean counts) throws DebugException {
        int pc = debuggee.target().pc();
        if (!isArmed(pc)) {
            return Optional.empty();
        }
        List<Breakpoint> hit = new ArrayList<>();
        StringJoiner problems = new StringJoiner("; ");
        int hidden = 0;
        for (CodeTrigger trigger : code) {
            Site site = trigger.siteAt(pc);
            if (site != null && stops(trigger, () -> trigger.holds(site, debuggee), counts, problems)) {
                hit.add(trigger);
                hidden = Math.max(hidden, site.hiddenCalls());
            }
        }
        return arrival(Stop.Reason.BREAKPOINT, problems, hit, hidden);
    }

    /** The stop that the watchpoints ask for after an access. */
    Optional<Arrival> afterAccess(Halt halt, boolean counts) throws DebugException {
        List<Breakpoint> hit = new ArrayList<>();
        StringJoiner news = new StringJoiner("; ");
        for (DataTrigger trigger : data) {
            Access access = halt.watches().get(trigger.watch());
            if (access != null) {
                String change = trigger.news(access);
                if (stops(trigger, trigger::holds, counts, news)) {
                    hit.add(trigger);
                    news.add(change);
                }
            }
        }
        return arrival(Stop.Reason.WATCHPOINT, news, hit, 0);
    }

    private static Optional<Arrival> arrival(Stop.Reason reason, StringJoiner text, List<Breakpoint> hit, int hidden) {
        return hit.isEmpty()
                ? Optional.empty()
                : Optional.of(new Arrival(new Stop(reason, text.toString(), hit, 0, 0), hidden));
    }

    /** A condition that cannot be evaluated stops the program, so that no hit is missed. */
    private boolean stops(Trigger trigger, Target.Task<Boolean> condition, boolean counts, StringJoiner problems)
            throws DebugException {
        try {
            return trigger.holdsFor(debuggee.target().core()) && condition.run() && (!counts || trigger.count());
        } catch (DebugException e) {
            if (debuggee.target().isLost()) {
                throw e;
            }
            problems.add("the condition cannot be evaluated: " + e.reason());
            return true;
        }
    }

    private Breakpoint armed(Trigger trigger) throws DebugException {
        try {
            arm();
            return trigger;
        } catch (DebugException refused) {
            remove(trigger);
            throw refused;
        }
    }

    private void arm() throws DebugException {
        Set<Integer> addresses = new HashSet<>(goals);
        code.forEach(trigger -> addresses.addAll(trigger.addresses()));
        armed = addresses;
        if (!debuggee.target().isLost()) {
            debuggee.target().setBreakpoints(addresses);
            debuggee.target().setWatches(data.stream().map(DataTrigger::watch).collect(Collectors.toSet()));
        }
    }
}
