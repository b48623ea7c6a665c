package dev.tercet.compiler.lower;

import dev.tercet.base.option.CommandLine;
import dev.tercet.base.options.DebugOptions;
import dev.tercet.base.options.FloatModel;
import dev.tercet.base.options.OptimizationOptions;
import dev.tercet.base.tool.ToolContext;
import dev.tercet.cfront.tree.Function;
import dev.tercet.cfront.tree.Symbol;
import dev.tercet.cfront.tree.TranslationUnit;
import dev.tercet.cfront.tree.Variable;
import dev.tercet.compiler.ir.Unit;

/** Lowers what a file exports, and whatever that refers to. Unused static functions and data cost nothing. */
public final class Lowering {
    private Lowering() {}

    public static Unit lower(TranslationUnit source, CommandLine options, ToolContext context) {
        if (options.get(OptimizationOptions.CSE_ALL_ADDRESSES)) {
            context.report(LoweringMessages.NEEDLESS_OPTION.of(
                    OptimizationOptions.CSE_ALL_ADDRESSES.flag(),
                    "a __near or __a0 address costs nothing in an access, and -Oc shares all others"));
        }
        Unit unit = new Unit(source.source().name(), DebugOptions.isOn(options));
        unit.forcedReferences().addAll(source.externals());
        unit.comments().addAll(source.comments());
        unit.assembly().addAll(source.assembly());
        Symbols symbols = new Symbols(
                source,
                unit,
                new Settings(
                        options, source.mayContract() && FloatModel.of(options).mayContract()));
        AliasTags tags = new AliasTags(source.strictAliasing() && !options.get(OptimizationOptions.NO_STRICT_ALIASING));
        for (Symbol symbol = symbols.nextToDefine(); symbol != null; symbol = symbols.nextToDefine()) {
            context.checkCancelled();
            if (symbol instanceof Function function) {
                FunctionLowering.lower(function, symbols, tags, context);
            } else {
                symbols.define((Variable) symbol);
            }
        }
        symbols.list();
        if (options.get(OptimizationOptions.SIGNED_WRAPS)) {
            for (var function : unit.functions()) {
                function.blocks().forEach(block -> block.forEach(instruction -> instruction.setNoWrap(false)));
            }
        }
        return unit;
    }
}
