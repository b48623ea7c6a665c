package dev.tercet.compiler.backend;

import dev.tercet.base.bypass.SiliconBug;
import dev.tercet.base.option.CommandLine;
import dev.tercet.base.options.CodeOptions;
import dev.tercet.base.options.OptimizationOptions;
import dev.tercet.base.tool.ToolContext;
import dev.tercet.base.tool.Workers;
import dev.tercet.compiler.backend.bypass.Divisions;
import dev.tercet.compiler.backend.bypass.Protection;
import dev.tercet.compiler.backend.debug.DebugSections;
import dev.tercet.compiler.backend.debug.FunctionFacts;
import dev.tercet.compiler.backend.debug.Labels;
import dev.tercet.compiler.backend.debug.Names;
import dev.tercet.compiler.backend.emit.FunctionText;
import dev.tercet.compiler.backend.emit.ModuleText;
import dev.tercet.compiler.backend.emit.SectionNames;
import dev.tercet.compiler.backend.emit.SourceLines;
import dev.tercet.compiler.backend.improve.Outliner;
import dev.tercet.compiler.backend.mir.CodeGoal;
import dev.tercet.compiler.backend.mir.MachineFunction;
import dev.tercet.compiler.backend.select.CallStyle;
import dev.tercet.compiler.backend.select.Selected;
import dev.tercet.compiler.backend.select.Selector;
import dev.tercet.compiler.ir.AssemblyNeeds;
import dev.tercet.compiler.ir.Function;
import dev.tercet.compiler.ir.Placement;
import dev.tercet.compiler.ir.SwitchTable;
import dev.tercet.compiler.ir.Unit;
import dev.tercet.isa.Core;
import dev.tercet.isa.Processor;
import dev.tercet.isa.hazard.Hazards;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns a unit in SSA form into assembly text. Its functions are compiled in parallel. */
public final class Backend {
    public static final List<Class<?>> MESSAGE_CLASSES = List.of(BackendMessages.class);

    private final CommandLine options;
    private final ToolContext context;
    private final Core core;
    private final boolean hasFpu;
    private final Set<SiliconBug> bypasses;
    private final SourceLines sourceLines;

    private record Compiled(Selected selected, @Nullable Names names) {
        Function source() {
            return selected.source();
        }

        MachineFunction code() {
            return selected.code();
        }
    }

    private record Printed(FunctionText text, @Nullable FunctionFacts facts) {}

    private Backend(CommandLine options, ToolContext context) {
        this.options = options;
        this.context = context;
        this.core = Processor.of(options).core();
        this.hasFpu = Processor.of(options).usesFpu();
        this.bypasses = Hazards.bypasses(options);
        this.sourceLines = new SourceLines(context);
    }

    /** Gives byte text. */
    public static String generate(Unit unit, CommandLine options, ToolContext context) {
        Backend backend = new Backend(options, context);
        return Protection.apply(backend.generate(unit), backend.bypasses);
    }

    private String generate(Unit unit) {
        SectionNames names = new SectionNames(unit.sourceName(), options.get(CodeOptions.RENAME_SECTIONS));
        List<Function> sources = unit.definedFunctions();
        List<Compiled> compiled = Workers.map(sources, this::compile);
        Map<Placement, List<MachineFunction>> subroutines = outline(compiled, sources);
        List<Printed> bodies = Workers.map(compiled, this::print);
        ModuleText module = new ModuleText(unit, names, context);
        for (int i = 0; i < sources.size(); i++) {
            module.add(sources.get(i), bodies.get(i).text());
        }
        subroutines.forEach((placement, made) ->
                made.forEach(each -> module.addSubroutine(new FunctionText(each, null, null, false), placement)));
        List<FunctionFacts> facts =
                bodies.stream().map(Printed::facts).filter(Objects::nonNull).toList();
        String folder = context.host().workingDirectory().toString();
        return module.finish(core, hasFpu, unit.hasDebugInformation() ? DebugSections.write(unit, facts, folder) : "");
    }

    /** Only functions that go to the same kind of place share code, as a direct call may not reach further. */
    private Map<Placement, List<MachineFunction>> outline(List<Compiled> compiled, List<Function> sources) {
        List<Compiled> candidates = compiled.stream()
                .filter(each -> mayOutline(each.source(), each.code()))
                .toList();
        Set<Function> countOnChain = candidates.isEmpty() ? Set.of() : ContextChain.dependants(sources);
        Map<Placement, List<MachineFunction>> groups = new LinkedHashMap<>();
        for (Compiled each : candidates) {
            if (!countOnChain.contains(each.source())) {
                groups.computeIfAbsent(each.source().placement(), key -> new ArrayList<>())
                        .add(each.code());
            }
        }
        int number = 0;
        for (Map.Entry<Placement, List<MachineFunction>> group : groups.entrySet()) {
            group.setValue(Outliner.run(
                    group.getValue(), ".shared" + ++number + "_", options.get(OptimizationOptions.COMPACT_MAX_SIZE)));
        }
        return groups;
    }

    private boolean mayOutline(Function source, MachineFunction code) {
        boolean callsFar = options.get(CodeOptions.INDIRECT)
                || source.has(Function.Trait.INDIRECT)
                || source.has(Function.Trait.CALLS_INDIRECTLY);
        return code.goal().tradeoff() == CodeGoal.SMALLEST
                && code.goal().enables(CodeGoal.GENERIC)
                && code.goal().enables(CodeGoal.COMPACT)
                && options.get(OptimizationOptions.MAX_CALL_DEPTH) < 0
                && !AssemblyNeeds.takesControl(source)
                && !code.isHandler()
                && !code.isResumable()
                && !callsFar;
    }

    private Compiled compile(Function source) {
        context.checkCancelled();
        CodeGoal goal = new CodeGoal(
                core,
                hasFpu,
                source.tuning().letters(),
                source.tuning().tradeoff(),
                source.tuning().mayContract() && !bypasses.contains(SiliconBug.CPU_TC076));
        CallStyle style = new CallStyle(options.get(CodeOptions.INDIRECT), options.get(CodeOptions.INDIRECT_RUNTIME));
        Selected selected = Selector.select(source, goal, style, switchMethod());
        Names names = Pipeline.run(source, selected.code());
        if (bypasses.contains(SiliconBug.CPU_TC068)) {
            Divisions.replaceInitialisers(selected.code());
        }
        return new Compiled(selected, names);
    }

    private SwitchTable.Method switchMethod() {
        return switch (options.get(CodeOptions.SWITCH)) {
            case "linear" -> SwitchTable.Method.LINEAR;
            case "jumptab" -> SwitchTable.Method.JUMP_TABLE;
            case "lookup" -> SwitchTable.Method.LOOKUP;
            default -> SwitchTable.Method.AUTO;
        };
    }

    private Printed print(Compiled compiled) {
        boolean showsSource =
                options.get(CodeOptions.SOURCE) || compiled.source().has(Function.Trait.SHOWS_SOURCE);
        Names names = compiled.names();
        FunctionFacts facts = names == null ? null : new FunctionFacts(compiled.selected(), names);
        Labels labels = facts == null ? null : facts.labels();
        return new Printed(
                new FunctionText(
                        compiled.code(),
                        showsSource ? sourceLines : null,
                        labels,
                        options.get(CodeOptions.BRANCH_TARGET_ALIGN)),
                facts);
    }
}
