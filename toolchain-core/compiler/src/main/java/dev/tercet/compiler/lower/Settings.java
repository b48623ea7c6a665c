package dev.tercet.compiler.lower;

import dev.tercet.base.option.BadValueException;
import dev.tercet.base.option.CommandLine;
import dev.tercet.base.options.CodeOptions;
import dev.tercet.base.options.LanguageOptions;
import dev.tercet.base.options.OptimizationOptions;
import dev.tercet.cfront.tree.Attribute;
import dev.tercet.cfront.tree.PragmaState;
import dev.tercet.cfront.tree.PragmaState.Setting;
import dev.tercet.cfront.tree.Symbol;
import dev.tercet.cfront.tree.Variable;
import dev.tercet.compiler.ir.Placement;
import dev.tercet.compiler.ir.Tuning;
import java.util.EnumSet;
import java.util.OptionalLong;
import java.util.Set;

/** Combines the command line with the pragmas and attributes of a symbol. */
record Settings(CommandLine options, boolean mayContract) {
    /** An absolute operand reaches the first 16 kB of each segment. */
    private static final long BEYOND_NEAR = 0x0FFF_C000L;

    /** The optimiser takes floating-point operations to be pure, so it stays away where their environment matters. */
    Tuning tuning(Symbol function) {
        if (function.has(Attribute.FENV_ACCESS)) {
            return new Tuning("", 0, false);
        }
        PragmaState pragmas = function.pragmas();
        String letters = options.get(OptimizationOptions.OPTIMIZE);
        for (String argument : pragmas.optimize()) {
            try {
                letters = OptimizationOptions.FLAGS.parse(argument, letters);
            } catch (BadValueException e) {
                throw new IllegalStateException("the front end passed #pragma optimize " + argument, e);
            }
        }
        return new Tuning(
                letters, pragmas.number(Setting.TRADEOFF, options.get(OptimizationOptions.TRADEOFF)), mayContract);
    }

    Placement placement(Symbol symbol) {
        PragmaState pragmas = symbol.pragmas();
        Set<Placement.Flag> flags = EnumSet.noneOf(Placement.Flag.class);
        for (Placement.Flag flag : Placement.Flag.values()) {
            boolean byOption = flag == Placement.Flag.NOCLEAR && options.get(LanguageOptions.NO_CLEAR);
            boolean byAttribute = flag == Placement.Flag.PROTECT && symbol.has(Attribute.PROTECT);
            if (byAttribute || pragmas.flag(Setting.valueOf(flag.name()), byOption)) {
                flags.add(flag);
            }
        }
        return new Placement(
                symbol instanceof Variable variable ? memory(variable) : Placement.Memory.FAR,
                symbol.attributes().number(Attribute.AT),
                symbol.attributes().text(Attribute.SECTION),
                pragmas.sectionNames(),
                flags,
                core(symbol));
    }

    /** A string may be handed to any core, and a fixed address is not for an option to reinterpret. */
    private String core(Symbol symbol) {
        boolean isData = symbol instanceof Variable;
        boolean isString = symbol instanceof Variable variable && variable.kind() == Variable.Kind.STRING;
        String byOption = options.get(isData ? LanguageOptions.DATA_CORE : LanguageOptions.CODE_CORE);
        String association = symbol.attributes()
                .text(Attribute.CORE)
                .or(() -> symbol.pragmas().text(isData ? Setting.DATA_CORE : Setting.CODE_CORE))
                .orElse(symbol.has(Attribute.AT) ? LanguageOptions.SHARE : byOption);
        return isString || association.equals(LanguageOptions.SHARE) ? "" : association;
    }

    private Placement.Memory memory(Variable variable) {
        if (variable.memory().isPresent()) {
            return Placement.Memory.valueOf(variable.memory().get().name());
        }
        long size = variable.type().size();
        OptionalLong address = variable.attributes().number(Attribute.AT);
        if (address.isPresent()) {
            boolean near = ((address.getAsLong() | (address.getAsLong() + size - 1)) & BEYOND_NEAR) == 0;
            return near ? Placement.Memory.NEAR : Placement.Memory.FAR;
        }
        if (size == 0 || variable.kind() == Variable.Kind.STRING || variable.has(Attribute.SECTION)) {
            return Placement.Memory.FAR;
        }
        // The linker's labels, such as those of the PCP's variables, lie where the script puts them.
        if (Placement.isLinkerLabel(variable.name())) {
            return Placement.Memory.FAR;
        }
        PragmaState pragmas = variable.pragmas();
        int near = pragmas.number(Setting.NEAR_SIZE, options.get(CodeOptions.NEAR_SIZE));
        int small = variable.isReadOnly()
                ? pragmas.number(Setting.A1_SIZE, options.get(CodeOptions.A1_SIZE))
                : pragmas.number(Setting.A0_SIZE, options.get(CodeOptions.A0_SIZE));
        // Of two thresholds that both fit, the lower wins, or it would never apply.
        if (size <= small && (small <= near || size > near)) {
            return variable.isReadOnly() ? Placement.Memory.A1 : Placement.Memory.A0;
        }
        return size <= near ? Placement.Memory.NEAR : Placement.Memory.FAR;
    }
}
