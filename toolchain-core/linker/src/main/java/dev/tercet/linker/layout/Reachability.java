package dev.tercet.linker.layout;

import dev.tercet.base.diag.Diagnostics;
import dev.tercet.formats.elf.Relocation;
import dev.tercet.linker.input.InputSection;
import dev.tercet.linker.input.Symbol;
import dev.tercet.linker.input.UnresolvedSymbols;
import dev.tercet.linker.script.Expression;
import dev.tercet.linker.script.Statement;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows references from the roots, to find the sections, labels and script symbols that the image needs. */
final class Reachability {
    private final Layout layout;
    private final Deque<InputSection> work = new ArrayDeque<>();
    private final Map<String, Boolean> resolved = new HashMap<>();
    private final Set<OutputSection> pinned = new HashSet<>();
    private final UnresolvedSymbols unresolved;
    private int chain;

    Reachability(Layout layout) {
        this.layout = layout;
        this.unresolved = new UnresolvedSymbols(layout.program());
    }

    /** Keeps a whole output section, and keeps it from being merged with a duplicate. */
    void pin(OutputSection section) {
        if (!pinned.add(section)) {
            return;
        }
        section.setLive(true);
        section.parts().forEach(this::keep);
        if (section.role() instanceof Role.Container container) {
            container.inner().sections().forEach(this::pin);
        } else if (section.role() instanceof Role.Struct struct) {
            struct.fields().forEach(field -> use(field.value()));
        } else if (section.role() instanceof Role.Jump jump) {
            // When only the scripts are checked, there is no program to have the handler.
            if (!layout.program().modules().isEmpty()) {
                require(jump.handler(), jump.position().file());
            }
            followTemplate(jump);
        }
    }

    private void followTemplate(Role.Jump jump) {
        InputSection template = jump.template();
        if (template == null) {
            return;
        }
        for (Relocation relocation : template.elf().relocations()) {
            Symbol symbol = template.symbolOf(relocation);
            if (symbol != null
                    && !symbol.name().equals(jump.placeholder())
                    && !template.equals(template.targetOf(relocation))) {
                follow(symbol);
            }
        }
    }

    boolean isPinned(OutputSection section) {
        return pinned.contains(section);
    }

    void keep(InputSection section) {
        if (section.elf().isAllocated() && layout.linked().keep(section)) {
            work.add(section);
        }
    }

    /** Keeps what a global name stands for, and says whether anything does. */
    boolean use(String name) {
        Boolean known = resolved.putIfAbsent(name, true);
        if (known != null) {
            return known;
        }
        boolean found = resolve(name);
        resolved.put(name, found);
        return found;
    }

    void require(String name, String user) {
        if (!use(name)) {
            unresolved.add(name, user);
        }
    }

    /** Follows all references, and reports those that lead nowhere. */
    void finish(Diagnostics diagnostics) {
        while (!work.isEmpty()) {
            InputSection section = work.remove();
            for (Relocation relocation : section.elf().relocations()) {
                follow(section.symbolOf(relocation));
                String base = relocation.type().baseSymbol().orElse(null);
                if (base != null) {
                    require(base, section.module().toString());
                }
            }
        }
        unresolved.report(diagnostics);
    }

    private void follow(@Nullable Symbol symbol) {
        if (symbol == null) {
            return;
        }
        Symbol definition = symbol.definition();
        if (definition != null) {
            use(definition);
        } else if (!use(symbol.name()) && !symbol.isWeak()) {
            unresolved.add(symbol.name(), symbol.module().toString());
        }
    }

    private void use(Symbol definition) {
        layout.referenced().add(definition);
        InputSection home = definition.section();
        if (home != null) {
            keep(home);
        }
    }

    private void use(Expression expression) {
        for (Expression part : expression.flatten()) {
            if (part instanceof Expression.Symbol symbol) {
                use(symbol.name());
            } else if (part instanceof Expression.Measure measure
                    && measure.target().kind().equals("sect")) {
                use("_lc_ub_" + measure.target().name());
            }
        }
    }

    private boolean resolve(String name) {
        Symbol definition = layout.program().global(name);
        if (definition != null) {
            use(definition);
            return true;
        }
        Statement.Assignment assignment = layout.assignments().find(name);
        Label label = assignment == null ? layout.labels().find(name) : null;
        if (assignment != null) {
            Assignments.checkChain(++chain, assignment);
            use(assignment.value());
            chain--;
        } else if (label != null) {
            label.sections().forEach(this::pin);
        } else if (layout.isSubtable(name)) {
            pin(layout.table());
        } else if (!name.startsWith(Labels.SHARED) || !use(name.substring(Labels.SHARED.length()))) {
            return false;
        }
        layout.linkerSymbols().add(name);
        return true;
    }
}
