package dev.tercet.debugger.session;

import dev.tercet.debugger.DebugException;
import dev.tercet.debugger.DebugSession;
import dev.tercet.debugger.Place;
import dev.tercet.debugger.SourceLine;
import dev.tercet.debugger.Variable;
import dev.tercet.debugger.backend.Target;
import dev.tercet.debugger.program.Program;
import dev.tercet.debugger.stack.Activation;
import dev.tercet.debugger.value.Debuggee;
import dev.tercet.debugger.value.Expression;
import dev.tercet.debugger.value.Value;
import dev.tercet.debugger.value.ValueText;
import dev.tercet.debugger.value.Viewpoint;
import dev.tercet.simulator.memory.Access;
import dev.tercet.simulator.memory.Watch;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A watchpoint. */
final class DataTrigger extends Trigger {
    private static final int MAX_SIZE = 1 << 24;

    private final Debuggee debuggee;
    private final String name;
    private final Value object;
    private final Watch watch;
    private final @Nullable Expression condition;
    /** Where it was set. */
    private final Viewpoint origin;

    private final boolean isLocal;
    private String lastSeen = "";

    DataTrigger(int id, Place.Data place, String conditionText, int fromHit, OptionalInt core, Viewpoint origin)
            throws DebugException {
        super(id, place, fromHit, core);
        this.debuggee = origin.debuggee();
        this.origin = origin;
        this.name = place.expression();
        Expression expression = Expression.of(name, origin);
        object = expression.evaluate(origin, false);
        if (object.address().isEmpty() || object.size() <= 0 || object.size() > MAX_SIZE) {
            throw new DebugException("'" + name + "' cannot be watched: it is not an object in memory of up to 16 MB");
        } else if (!place.onRead() && !place.onWrite()) {
            throw new DebugException("a watchpoint must stop on reading, on writing or on both");
        }
        watch = new Watch(
                object.address().getAsInt(), (int) object.size(), place.onRead(), place.onWrite(), place.core());
        condition = conditionText.isBlank() ? null : Expression.of(conditionText, origin);
        isLocal = expression.usesLocals() && origin.isInOwnStackFrame(watch.address());
    }

    @Override
    public Optional<SourceLine> line() {
        return Optional.empty();
    }

    @Override
    public List<Integer> addresses() {
        return List.of(watch.address());
    }

    Watch watch() {
        return watch;
    }

    /** A local variable's place is put to other uses once its function has returned. */
    boolean holds() throws DebugException {
        boolean usesFrame = isLocal || (condition != null && condition.usesLocals());
        Target target = debuggee.target();
        return target.on(usesFrame ? watch.core() : target.core(), () -> holds(usesFrame));
    }

    private boolean holds(boolean usesFrame) throws DebugException {
        Viewpoint from = origin;
        if (usesFrame) {
            Program program = debuggee.program();
            Activation then = origin.activation();
            Optional<Activation> now = debuggee.unwinder().unwind(DebugSession.MAX_FRAMES).stream()
                    .filter(each -> each.link() == then.link()
                            && program.nameAt(each.place()).equals(program.nameAt(then.place())))
                    .findFirst();
            if (now.isEmpty()) {
                return false;
            }
            from = new Viewpoint(debuggee, now.get(), origin.call());
        }
        return condition == null || condition.evaluate(from, false).isTrue();
    }

    /** Notes the value, to tell later how it has changed. */
    void look() throws DebugException {
        lastSeen = debuggee.target().on(watch.core(), () -> ValueText.of(object, Variable.Radix.NATURAL, debuggee));
    }

    /** What the access has done since the last {@link #look}. */
    String news(Access access) throws DebugException {
        String before = lastSeen;
        look();
        if (access == Access.READ) {
            return name + " is read: " + lastSeen;
        }
        return name + (before.equals(lastSeen) ? " is written: " : " changes from " + before + " to ") + lastSeen;
    }
}
