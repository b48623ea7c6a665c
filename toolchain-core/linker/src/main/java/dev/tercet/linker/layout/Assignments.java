package dev.tercet.linker.layout;

import dev.tercet.base.diag.Abort;
import dev.tercet.base.diag.Limits;
import dev.tercet.base.diag.Position;
import dev.tercet.linker.board.Board;
import dev.tercet.linker.input.Program;
import dev.tercet.linker.script.Expression;
import dev.tercet.linker.script.Properties;
import dev.tercet.linker.script.Property;
import dev.tercet.linker.script.Scope;
import dev.tercet.linker.script.ScriptMessages;
import dev.tercet.linker.script.Statement;
import dev.tercet.linker.script.Statement.Assignment;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The symbols that the scripts define. Of several for one name, {@code =} beats {@code :=}; else the first wins. */
public final class Assignments {
    /** A second {@code =} for a symbol, which is harmless only if it gives the same value. */
    public record Repeat(Assignment first, Assignment second) {}

    private static final int MAX_CHAIN = 10_000;

    private final Program program;
    private final Map<String, Assignment> byName = new LinkedHashMap<>();
    private final List<Repeat> repeats = new ArrayList<>();
    private final List<String> usedInContents = new ArrayList<>();
    private final Map<String, Long> values = new HashMap<>();
    private final Set<String> evaluating = new HashSet<>();

    /** Starts with those that are under no {@code if}, since libraries are searched before conditions are known. */
    public Assignments(Board board, Program program) {
        this.program = program;
        for (Board.InSpace layout : board.layouts()) {
            addUnconditional(layout.definition().statements());
        }
        for (List<Board.InSpace> parts : List.of(board.setups(), board.layouts())) {
            for (Board.InSpace part : parts) {
                Statement.flatten(part.definition().statements()).forEach(this::noteContents);
            }
        }
        for (Assignment assignment : byName.values()) {
            if (!assignment.onDemand()) {
                program.defineByScript(assignment.symbol());
            }
        }
    }

    public Collection<Assignment> all() {
        return byName.values();
    }

    public List<Repeat> repeats() {
        return repeats;
    }

    public @Nullable Assignment find(String symbol) {
        return byName.get(program.key(symbol));
    }

    /** Asks libraries for the symbols that structs, vectors and the assignments in force refer to. */
    public void wantOperands() {
        usedInContents.forEach(program::want);
        for (Assignment assignment : byName.values()) {
            if (!assignment.onDemand() || program.isWanted(assignment.symbol())) {
                symbolsIn(assignment.value()).forEach(program::want);
            }
        }
    }

    /** Defines a symbol, if it is used, whose value comes from outside the scripts. */
    public void provide(String symbol, Expression value, Position position) {
        add(new Assignment(symbol, true, value, position));
    }

    public long evaluate(Assignment assignment, Scope scope) {
        String name = assignment.symbol();
        Long known = values.get(name);
        if (known != null) {
            return known;
        }
        if (!evaluating.add(name)) {
            throw new Abort(ScriptMessages.CIRCULAR.at(assignment.position(), "symbol", name));
        }
        checkChain(evaluating.size(), assignment);
        long value = assignment.value().evaluate(scope);
        evaluating.remove(name);
        values.put(name, value);
        return value;
    }

    static void checkChain(int length, Assignment last) {
        Limits.check(length, MAX_CHAIN, "symbols that wait for one another", last.position());
    }

    static List<String> symbolsIn(Expression expression) {
        List<String> names = new ArrayList<>();
        for (Expression part : expression.flatten()) {
            if (part instanceof Expression.Symbol symbol) {
                names.add(symbol.name());
            }
        }
        return names;
    }

    void addUnconditional(List<Statement> statements) {
        for (Statement statement : statements) {
            if (statement instanceof Assignment assignment) {
                add(assignment);
            } else if (statement instanceof Statement.Group group) {
                addUnconditional(group.body());
            } else if (statement instanceof Statement.Special special) {
                addUnconditional(special.body());
            }
        }
    }

    private void noteContents(Statement statement) {
        Properties vector = null;
        if (statement instanceof Statement.Struct struct) {
            struct.fields().forEach(field -> usedInContents.addAll(symbolsIn(field.value())));
        } else if (statement instanceof Statement.Vector own
                && !own.properties().has("optional")) {
            vector = own.properties();
        } else if (statement instanceof Statement.Special table
                && table.keyword().equals("vector_table")) {
            vector = table.properties();
        }
        Property fill = vector == null ? null : vector.find("fill");
        if (fill != null && fill.expression() instanceof Expression.Symbol handler) {
            usedInContents.add(handler.name());
        }
    }

    private void add(Assignment assignment) {
        Assignment earlier = byName.putIfAbsent(program.key(assignment.symbol()), assignment);
        if (earlier == null || assignment.onDemand()) {
            return;
        }
        if (earlier.onDemand()) {
            byName.put(program.key(assignment.symbol()), assignment);
        } else {
            repeats.add(new Repeat(earlier, assignment));
        }
    }
}
