package dev.tercet.debugserver;

import dev.tercet.debugger.Breakpoint;
import dev.tercet.debugger.DebugException;
import dev.tercet.debugger.DebugSession;
import dev.tercet.debugger.Place;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.lsp4j.debug.DataBreakpoint;
import org.eclipse.lsp4j.debug.DataBreakpointAccessType;
import org.eclipse.lsp4j.debug.InstructionBreakpoint;
import org.eclipse.lsp4j.debug.SetBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetDataBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetDataBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetFunctionBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetFunctionBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetInstructionBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetInstructionBreakpointsResponse;
import org.eclipse.lsp4j.debug.Source;
import org.eclipse.lsp4j.debug.SourceBreakpoint;
import org.jspecify.annotations.Nullable;

/** The client always sends a whole set of breakpoints. One that it has sent before stays, with its hits. */
final class BreakpointSets {
    private static final Pattern HIT_CONDITION = Pattern.compile("\\s*(>=?)?\\s*(\\d{1,9})\\s*");

    /** A breakpoint as the client describes it. */
    record Wish(
            Place place,
            @Nullable String condition,
            @Nullable String hitCondition) {}

    private final DebugSession session;
    private final Notation notation;
    private final Map<String, Map<Wish, Breakpoint>> sets = new HashMap<>();

    BreakpointSets(DebugSession session, Notation notation) {
        this.session = session;
        this.notation = notation;
    }

    SetBreakpointsResponse onLines(SetBreakpointsArguments arguments) throws DebugException {
        Source source = arguments.getSource();
        String name = source.getPath() != null ? source.getPath() : source.getName();
        if (name == null) {
            throw new DebugException("the source needs a path");
        }
        List<Wish> wishes = new ArrayList<>();
        for (SourceBreakpoint each : Objects.requireNonNullElse(arguments.getBreakpoints(), new SourceBreakpoint[0])) {
            Place line = new Place.Line(LaunchSettings.path(name), notation.lineFrom(each.getLine()));
            wishes.add(new Wish(line, each.getCondition(), each.getHitCondition()));
        }
        SetBreakpointsResponse response = new SetBreakpointsResponse();
        response.setBreakpoints(replace("file " + name, wishes));
        return response;
    }

    SetFunctionBreakpointsResponse onFunctions(SetFunctionBreakpointsArguments arguments) throws DebugException {
        List<Wish> wishes = Stream.of(arguments.getBreakpoints())
                .map(each -> new Wish(new Place.Function(each.getName()), each.getCondition(), each.getHitCondition()))
                .toList();
        SetFunctionBreakpointsResponse response = new SetFunctionBreakpointsResponse();
        response.setBreakpoints(replace("functions", wishes));
        return response;
    }

    SetInstructionBreakpointsResponse onInstructions(SetInstructionBreakpointsArguments arguments)
            throws DebugException {
        List<Wish> wishes = new ArrayList<>();
        for (InstructionBreakpoint each : arguments.getBreakpoints()) {
            Place address = new Place.Address(Notation.addressFrom(each.getInstructionReference(), each.getOffset()));
            wishes.add(new Wish(address, each.getCondition(), each.getHitCondition()));
        }
        SetInstructionBreakpointsResponse response = new SetInstructionBreakpointsResponse();
        response.setBreakpoints(replace("instructions", wishes));
        return response;
    }

    /** An identifier of data is a frame's number less one, a blank and an expression. */
    static String dataId(int frame, String expression) {
        return frame + " " + expression;
    }

    SetDataBreakpointsResponse onData(SetDataBreakpointsArguments arguments) throws DebugException {
        List<Wish> wishes = new ArrayList<>();
        for (DataBreakpoint each : arguments.getBreakpoints()) {
            String[] parts = (each.getDataId().matches("\\d{1,5} .*") ? each.getDataId() : dataId(0, each.getDataId()))
                    .split(" ", 2);
            DataBreakpointAccessType access =
                    Objects.requireNonNullElse(each.getAccessType(), DataBreakpointAccessType.WRITE);
            Place data = new Place.Data(
                    parts[1],
                    Integer.parseInt(parts[0]) / DebugSession.MAX_FRAMES,
                    Integer.parseInt(parts[0]) % DebugSession.MAX_FRAMES,
                    access != DataBreakpointAccessType.WRITE,
                    access != DataBreakpointAccessType.READ);
            wishes.add(new Wish(data, each.getCondition(), each.getHitCondition()));
        }
        SetDataBreakpointsResponse response = new SetDataBreakpointsResponse();
        response.setBreakpoints(replace("data", wishes));
        return response;
    }

    private org.eclipse.lsp4j.debug.Breakpoint[] replace(String set, List<Wish> wishes) throws DebugException {
        Map<Wish, Breakpoint> current = sets.computeIfAbsent(set, key -> new HashMap<>());
        for (Map.Entry<Wish, Breakpoint> old : Map.copyOf(current).entrySet()) {
            if (!wishes.contains(old.getKey())) {
                session.removeBreakpoint(old.getValue());
                current.remove(old.getKey());
            }
        }
        return wishes.stream().map(wish -> fulfil(wish, current)).toArray(org.eclipse.lsp4j.debug.Breakpoint[]::new);
    }

    private org.eclipse.lsp4j.debug.Breakpoint fulfil(Wish wish, Map<Wish, Breakpoint> current) {
        org.eclipse.lsp4j.debug.Breakpoint answer = new org.eclipse.lsp4j.debug.Breakpoint();
        try {
            Breakpoint breakpoint = current.get(wish);
            if (breakpoint == null) {
                String condition = Objects.requireNonNullElse(wish.condition(), "");
                breakpoint = session.addBreakpoint(wish.place(), condition, firstHit(wish.hitCondition()));
                current.put(wish, breakpoint);
            }
            answer.setVerified(true);
            answer.setId(breakpoint.id());
            breakpoint.line().ifPresent(line -> {
                answer.setSource(Notation.sourceOf(line));
                answer.setLine(notation.lineOf(line));
            });
        } catch (DebugException e) {
            answer.setMessage(e.reason());
        }
        return answer;
    }

    private static int firstHit(@Nullable String condition) throws DebugException {
        if (condition == null || condition.isBlank()) {
            return 1;
        }
        Matcher parts = HIT_CONDITION.matcher(condition);
        if (!parts.matches()) {
            throw new DebugException("a hit count must be a number, after >= or > if you like");
        }
        return Integer.parseInt(parts.group(2)) + (">".equals(parts.group(1)) ? 1 : 0);
    }
}
