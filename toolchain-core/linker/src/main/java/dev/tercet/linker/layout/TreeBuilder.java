package dev.tercet.linker.layout;

import dev.tercet.base.diag.Abort;
import dev.tercet.base.diag.Diagnostics;
import dev.tercet.base.diag.Position;
import dev.tercet.linker.board.Board;
import dev.tercet.linker.board.Memory;
import dev.tercet.linker.board.Space;
import dev.tercet.linker.layout.Group.Arrangement;
import dev.tercet.linker.script.Properties;
import dev.tercet.linker.script.Property;
import dev.tercet.linker.script.Scope;
import dev.tercet.linker.script.ScriptMessages;
import dev.tercet.linker.script.SectionPattern;
import dev.tercet.linker.script.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;

/** Runs the statements of the layouts, which gives a tree of groups and the sections that scripts make. */
final class TreeBuilder {
    /** A group with both addresses: {@code images} places the ROM copies of what {@code group} holds. */
    private record Twin(Group group, Group images) {}

    private static final int MAX_FIELD_WIDTH = 64 << 10;

    private final Layout layout;
    private final Selector selector;
    private final Diagnostics diagnostics;
    private final Scope scope;
    private final GroupRules rules;
    private final Map<String, Position> placedAreas = new HashMap<>();
    private final Set<String> namedByStatements = new HashSet<>();
    private final List<Twin> twins = new ArrayList<>();

    TreeBuilder(Layout layout, Selector selector, Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
        this.layout = layout;
        this.selector = selector;
        this.scope = layout.earlyScope();
        this.rules = new GroupRules(layout.board(), scope);
    }

    /** Carries out the setups' {@code modify input}, which comes before all else. */
    void modifyInput() {
        for (Board.InSpace setup : layout.board().setups()) {
            for (Statement statement : setup.definition().statements()) {
                if (statement instanceof Statement.Modify modify) {
                    modify(modify, setup.space());
                }
            }
        }
    }

    void build() {
        for (Board.InSpace sectionLayout : layout.board().layouts()) {
            for (Statement statement :
                    Statement.flatten(sectionLayout.definition().statements())) {
                if (statement instanceof Statement.Special special) {
                    namedByStatements.add(special.name());
                }
            }
        }
        for (Board.InSpace setup : layout.board().setups()) {
            run(setup);
        }
        for (Board.InSpace sectionLayout : layout.board().layouts()) {
            run(sectionLayout);
        }
        for (String name : layout.setup().areaNames()) {
            if (!placedAreas.containsKey(name)) {
                layout.add(layout.setup().newArea(name, null, null, false, scope));
            }
        }
    }

    /** Hands ROM copies to the {@code load_addr} of their own groups, innermost group first. */
    void placeOwnCopies() {
        for (Twin twin : twins) {
            for (OutputSection section : twin.group().sections()) {
                OutputSection copy = section.romCopy();
                if (copy != null && copy.group() == null) {
                    copy.join(twin.images(), twin.group().position());
                    twin.images().children().add(copy);
                }
            }
        }
    }

    private void run(Board.InSpace part) {
        Properties properties = part.definition().properties();
        boolean descending = properties.word("direction").equals("high_to_low");
        Group root = new Group(
                "", properties.position(), part.space(), Group.Rules.none(Arrangement.FREE, descending), null);
        layout.roots().add(root);
        run(part.definition().statements(), Surroundings.of(root, false));
    }

    private void run(List<Statement> statements, Surroundings around) {
        for (Statement statement : statements) {
            if (statement instanceof Statement.Group group) {
                group(group, around);
            } else if (statement instanceof Statement.Select select) {
                selectAreas(select, around);
                selector.select(select, around);
            } else if (statement instanceof Statement.Special special) {
                special(special, around);
            } else if (statement instanceof Statement.Struct struct) {
                struct(struct, around);
            } else if (statement instanceof Statement.If choice) {
                List<Statement> taken =
                        choice.condition().evaluate(scope) != 0 ? choice.whenTrue() : choice.whenFalse();
                layout.assignments().addUnconditional(taken);
                run(taken, around);
            }
        }
    }

    private void group(Statement.Group statement, Surroundings around) {
        Properties properties = statement.properties();
        Group outer = around.group();
        boolean hasRunRules = properties.has("run_addr") || properties.has("copy") || properties.has("overlay");
        boolean forCopies = properties.has("load_addr") && !hasRunRules;
        Space space = forCopies ? layout.setup().copySpace() : outer.space();
        Group.Rules own = rules.of(properties, forCopies ? "load_addr" : "run_addr", space, outer.rules());
        Group group = new Group(statement.name(), properties.position(), space, own, outer);
        outer.children().add(group);
        layout.add(group);
        if (own.isOptional() && !Statement.flatten(statement.body()).stream().allMatch(TreeBuilder::mayBeLeftOut)) {
            throw new Abort(ScriptMessages.UNSUPPORTED.at(
                    properties.position(), "an optional group that holds more than struct and reserved"));
        }
        run(statement.body(), around.inside(group, properties, forCopies, scope));
        if (properties.has("load_addr") && hasRunRules) {
            Space copySpace = layout.setup().copySpace();
            Group.Rules load = rules.of(properties, "load_addr", copySpace, Group.Rules.none(Arrangement.FREE, false));
            Group images = new Group("", properties.position(), copySpace, load, null);
            layout.roots().add(images);
            twins.add(new Twin(group, images));
        }
    }

    /** A program cannot do without its own sections. */
    private static boolean mayBeLeftOut(Statement statement) {
        return statement instanceof Statement.Special special
                ? special.keyword().equals("reserved")
                : !(statement instanceof Statement.Select);
    }

    private void modify(Statement.Modify modify, Space space) {
        Properties changes = modify.properties();
        Property destination = changes.find("space");
        if (destination == null && !changes.has("copy")) {
            changes.require("attributes");
        }
        for (Statement statement : modify.body()) {
            if (!(statement instanceof Statement.Select select)) {
                String what = "a statement other than select in 'modify input'";
                throw new Abort(
                        ScriptMessages.UNSUPPORTED.at(modify.properties().position(), what));
            }
            for (OutputSection section : selector.matches(select, space, false)) {
                Traits traits = changes.has("attributes")
                        ? section.traits().changedBy(changes.word("attributes"))
                        : section.traits();
                section.setTraits(changes.has("copy") ? traits.copied() : traits);
                if (destination != null && section.role() instanceof Role.Linked) {
                    section.moveTo(layout.board().space(destination.references().get(0)));
                }
            }
        }
    }

    /** A stack or heap that no statement places can be selected by its full name. */
    private void selectAreas(Statement.Select select, Surroundings around) {
        for (SectionPattern.Prefix prefix : select.pattern().prefixes()) {
            String name = prefix.text();
            boolean isFree =
                    !namedByStatements.contains(name) && !placedAreas.containsKey(name) && !around.placesCopies();
            Space declared = prefix.isWholeName() && isFree ? layout.setup().areaSpace(name) : null;
            if (declared != null
                    && declared.geometry().id() == around.selecting().geometry().id()) {
                Position position = select.properties().position();
                placedAreas.put(name, position);
                place(
                        layout.setup().newArea(name, null, around.selecting(), around.isHemmedIn(), scope),
                        position,
                        around);
            }
        }
    }

    private void special(Statement.Special special, Surroundings around) {
        Properties properties = special.properties();
        Space space = around.group().space();
        switch (special.keyword()) {
            case "stack", "heap" -> {
                placeOnce(special);
                place(
                        layout.setup().newArea(special.name(), properties, space, around.isHemmedIn(), scope),
                        properties.position(),
                        around);
            }
            case "copytable" -> {
                placeOnce(special);
                if (layout.table().group() == null) {
                    around.adopt(layout.table(), properties.position());
                    around.group().children().add(layout.table());
                }
            }
            case "reserved" -> reserved(special, around);
            case "section" -> container(special, around);
            case "memcopy" -> memoryCopy(special, around);
            case "vector_table" -> new VectorTable(layout, selector, special, around, diagnostics).fill();
            default -> throw new IllegalArgumentException(special.keyword());
        }
    }

    private void placeOnce(Statement.Special special) {
        Position position = special.properties().position();
        Position earlier = placedAreas.put(special.name(), position);
        if (earlier != null) {
            throw new Abort(ScriptMessages.REDEFINED.at(position, "the place of", special.name(), earlier));
        }
    }

    private void place(OutputSection section, Position rule, Surroundings around) {
        layout.add(section);
        around.adopt(section, rule);
        around.group().children().add(section);
    }

    private void reserved(Statement.Special special, Surroundings around) {
        Properties properties = special.properties();
        OptionalLong fill =
                properties.has("fill") ? OptionalLong.of(properties.number("fill", scope, 0)) : OptionalLong.empty();
        Traits traits = fill.isPresent() ? Traits.CONSTANT : Traits.SCRATCH;
        if (properties.has("attributes")) {
            traits = traits.changedBy(properties.word("attributes"));
        }
        Space space = around.group().space();
        Role role = new Role.Reserved(fill, properties.word("alloc_allowed"));
        OutputSection section = new OutputSection(special.name(), role, space, traits);
        section.resize(properties.size("size", scope, 0) * space.unit());
        section.setLive(true);
        place(section, properties.position(), around);
    }

    private void memoryCopy(Statement.Special special, Surroundings around) {
        Properties properties = special.properties();
        Memory memory =
                layout.board().memory(properties.require("memory").references().get(0));
        Role role = new Role.MemoryCopy(memory, properties.number("fill", scope, 0));
        OutputSection section =
                new OutputSection(special.name(), role, around.group().space(), Traits.CONSTANT);
        section.resize(memory.size());
        section.alignTo(Integer.BYTES);
        section.setLive(true);
        place(section, properties.position(), around);
    }

    private void container(Statement.Special special, Surroundings around) {
        Properties properties = special.properties();
        Space space = around.group().space();
        Group inner =
                new Group("", properties.position(), space, Group.Rules.none(Arrangement.CONTIGUOUS, false), null);
        Role role = new Role.Container(inner, properties.number("fill", scope, 0));
        OutputSection section = new OutputSection(special.name(), role, space, Traits.CONSTANT);
        place(section, properties.position(), around);
        run(special.body(), around.swallowedBy(inner));
        warnOfAddressesIn(special.body());
        Map<String, Container> containers = layout.containers();
        // Names may repeat; an overflow goes to the first of its name.
        String key = containers.containsKey(special.name()) ? special.name() + " " + containers.size() : special.name();
        containers.put(key, new Container(section, inner, properties, around, scope));
    }

    private void warnOfAddressesIn(List<Statement> body) {
        for (Statement statement : Statement.flatten(body)) {
            if (statement instanceof Statement.Group group) {
                for (String name : List.of("run_addr", "load_addr")) {
                    Property address = group.properties().find(name);
                    if (address != null && !address.isBare()) {
                        diagnostics.report(ScriptMessages.ADDRESS_IN_SECTION.at(address.position(), name));
                    }
                }
            }
        }
    }

    private void struct(Statement.Struct struct, Surroundings around) {
        List<Integer> widths = new ArrayList<>();
        long size = 0;
        for (Statement.Struct.Field field : struct.fields()) {
            long width = field.bytes().evaluate(scope);
            if (width < 1 || width > MAX_FIELD_WIDTH) {
                throw new Abort(ScriptMessages.BAD_VALUE.at(field.position(), "the width", width, "from 1 to 64k"));
            }
            widths.add((int) width);
            size += width;
        }
        Role role = new Role.Struct(struct.fields(), widths);
        OutputSection section =
                new OutputSection(struct.name(), role, around.group().space(), Traits.CONSTANT);
        section.resize(size);
        section.setLive(true);
        place(section, struct.position(), around);
    }
}
