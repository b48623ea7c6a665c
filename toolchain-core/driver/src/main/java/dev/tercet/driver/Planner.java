package dev.tercet.driver;

import dev.tercet.base.diag.Abort;
import dev.tercet.base.diag.CommonMessages;
import dev.tercet.base.option.CommandLine;
import dev.tercet.base.options.ControlOptions;
import dev.tercet.base.options.LanguageOptions;
import dev.tercet.base.options.LinkerOptions;
import dev.tercet.base.options.PreprocessorOptions;
import dev.tercet.base.options.ProcessorOptions;
import dev.tercet.base.tool.FileNames;
import dev.tercet.base.tool.ToolContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Turns the control program's command line into steps. */
public final class Planner {
    private final CommandLine line;
    private final ToolContext context;
    private final Goal goal;
    private final Forwarding forwarding;
    private final List<Input> inputs = new ArrayList<>();
    private final Set<Path> namesTaken = new HashSet<>();
    private final List<String> temporaries = new ArrayList<>();

    private Planner(CommandLine given, ToolContext context) {
        this.line = given.get(ControlOptions.DOUBLE_PRECISION) ? withDoublePrecision(given) : given;
        this.context = context;
        this.goal = Goal.of(line);
        this.forwarding = new Forwarding(line);
        for (String operand : line.operands()) {
            inputs.add(Input.of(operand, line.get(ControlOptions.FORCE_C)));
            namesTaken.add(context.resolve(operand));
        }
    }

    private static CommandLine withDoublePrecision(CommandLine given) {
        CommandLine line = given.without(LanguageOptions.SINGLE_PRECISION);
        String model = line.get(LanguageOptions.FP_MODEL);
        return model.contains("f") ? line.with(LanguageOptions.FP_MODEL, model.replace("f", "")) : line;
    }

    /** Throws {@link Abort} if the command line asks for something impossible. */
    public static Plan plan(CommandLine line, ToolContext context) {
        return new Planner(line, context).plan();
    }

    private Plan plan() {
        checkCore();
        checkInputs();
        if (goal.links() && line.has(ControlOptions.OUTPUT)) {
            namesTaken.add(context.resolve(line.get(ControlOptions.OUTPUT)));
        }
        List<List<Step>> chains = new ArrayList<>();
        List<Input> linked = new ArrayList<>();
        for (Input input : inputs) {
            if (!goal.uses(input)) {
                context.report(ControlMessages.UNUSED_INPUT.of(input.name()));
            } else if (input.isSource()) {
                List<Step> chain = chain(input);
                chains.add(chain);
                linked.add(new Input(chain.get(chain.size() - 1).output(), Input.Kind.OBJECT));
            } else {
                linked.add(input);
            }
        }
        if (!goal.links()) {
            return new Plan(chains, List.of(), temporaries);
        }
        List<String> extra = chains.isEmpty() ? forwarding.dependencyWords() : List.of();
        LinkStep link = new LinkStep(line, forwarding, context, goal == Goal.RELOCATABLE);
        return new Plan(chains, List.of(link.plan(firstStem(), linked, extra)), temporaries);
    }

    /** What the compiler does not know as a core has gone to the linker, whose cores have no such names. */
    private void checkCore() {
        String core = line.get(LinkerOptions.CORE);
        if (core.matches("(?i)tc[0-9]+\\..*")) {
            throw new Abort(CommonMessages.BAD_OPTION_VALUE.of(
                    "--core",
                    "'" + core + "' is not one of "
                            + ProcessorOptions.CORE.type().placeholder().replace("|", ", ")));
        }
    }

    private void checkInputs() {
        if (inputs.isEmpty()) {
            throw new Abort(CommonMessages.NO_INPUT.of());
        }
        for (Input input : inputs) {
            if (input.kind() == Input.Kind.C && line.get(ControlOptions.FORCE_CPLUSPLUS)) {
                throw new Abort(ControlMessages.CPLUSPLUS.of("--force-c++ with " + input.name()));
            }
        }
        if (!line.has(ControlOptions.OUTPUT)) {
            return;
        }
        String output = line.get(ControlOptions.OUTPUT);
        if (namesTaken.contains(context.resolve(output))) {
            throw new Abort(CommonMessages.OUTPUT_IS_INPUT.of(output));
        }
        long outputs = inputs.stream().filter(goal::uses).count();
        if (!goal.links() && goal != Goal.CHECK && outputs > 1) {
            throw new Abort(ControlMessages.ONE_OUTPUT.of(outputs));
        }
    }

    private String firstStem() {
        Input first = inputs.stream()
                .filter(input -> input.kind() != Input.Kind.SCRIPT)
                .findFirst()
                .orElse(inputs.get(0));
        return FileNames.stem(first.name());
    }

    private List<Step> chain(Input source) {
        boolean isC = source.kind() == Input.Kind.C;
        if (goal == Goal.CHECK) {
            List<String> words = new ArrayList<>(isC ? forwarding.toCompiler() : assemblerOptions(source));
            words.addAll(List.of(ControlOptions.CHECK.flag(), source.name()));
            return List.of(new Step(isC ? "ctc" : assemblerOf(source), words, ""));
        }
        if (goal == Goal.PREPROCESS || goal == Goal.ASSEMBLY) {
            String output = result(source, goal == Goal.PREPROCESS ? ".pre" : ".src");
            return List.of(step("ctc", forwarding.toCompiler(), source.name(), output));
        }
        String object = goal == Goal.OBJECT ? result(source, ".o") : temporary(FileNames.stem(source.name()), ".o");
        if (!isC) {
            return List.of(step(assemblerOf(source), assemblerOptions(source), source.name(), object));
        }
        String assembly = temporary(FileNames.withExtension(object, ""), ".src");
        List<String> options = new ArrayList<>(forwarding.toCompiler());
        if (line.has(PreprocessorOptions.DEPENDENCY_FILE) && !line.has(PreprocessorOptions.MAKE_TARGET)) {
            options.add(PreprocessorOptions.MAKE_TARGET.spell(object));
        }
        return List.of(
                step("ctc", options, source.name(), assembly),
                step("astc", forwarding.toAssembler(false), assembly, object));
    }

    private static String assemblerOf(Input source) {
        return source.kind() == Input.Kind.PCP_ASSEMBLY ? "aspcp" : "astc";
    }

    private List<String> assemblerOptions(Input source) {
        List<String> words = new ArrayList<>(
                source.kind() == Input.Kind.PCP_ASSEMBLY
                        ? forwarding.toPcpAssembler()
                        : forwarding.toAssembler(source.kind() == Input.Kind.ASSEMBLY));
        words.addAll(forwarding.dependencyWords());
        return words;
    }

    private static Step step(String tool, List<String> options, String input, String output) {
        List<String> words = new ArrayList<>(List.of("-o", output));
        words.addAll(options);
        words.add(input);
        return new Step(tool, words, output);
    }

    private String result(Input source, String extension) {
        String name = line.has(ControlOptions.OUTPUT)
                ? line.get(ControlOptions.OUTPUT)
                : FileNames.stem(source.name()) + extension;
        if (!namesTaken.add(context.resolve(name))) {
            throw new Abort(ControlMessages.SAME_OUTPUT.of(name));
        }
        return name;
    }

    /** A name that no input and no other step has. */
    private String temporary(String given, String extension) {
        // The next tool must not take it for an option.
        String stem = given.startsWith("-") ? "./" + given : given;
        String name = stem + extension;
        for (int number = 2; !namesTaken.add(context.resolve(name)); number++) {
            name = stem + "_" + number + extension;
        }
        if (!line.get(ControlOptions.KEEP_TEMPORARY)) {
            temporaries.add(name);
        }
        return name;
    }
}
