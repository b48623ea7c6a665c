package dev.tercet.compiler.opt.calls;

import dev.tercet.base.option.CommandLine;
import dev.tercet.base.option.Option;
import dev.tercet.base.options.OptimizationOptions;
import dev.tercet.compiler.ir.AssemblyNeeds;
import dev.tercet.compiler.ir.Block;
import dev.tercet.compiler.ir.Constant;
import dev.tercet.compiler.ir.Dominators;
import dev.tercet.compiler.ir.Function;
import dev.tercet.compiler.ir.Function.Trait;
import dev.tercet.compiler.ir.Instruction;
import dev.tercet.compiler.ir.Loops;
import dev.tercet.compiler.ir.Op;
import dev.tercet.compiler.ir.Parameter;
import dev.tercet.compiler.ir.Placement;
import dev.tercet.compiler.ir.Signature;
import dev.tercet.compiler.ir.StackSlot;
import dev.tercet.compiler.ir.Symbol;
import dev.tercet.compiler.ir.Tuning;
import dev.tercet.compiler.ir.Type;
import dev.tercet.compiler.ir.Unit;
import dev.tercet.compiler.ir.Value;
import dev.tercet.compiler.opt.flow.Costs;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Chooses the calls to inline. It sees a function after everything that the function calls, so a callee's size is the
 * one that it has when optimised.
 */
public final class Inliner {
    /**
     * Past this size a function takes no more bodies, not even {@code inline} ones, whose nesting can be exponential.
     */
    private static final int HUGE_CALLER = 40_000;

    /** A body past this size is not copied to several places, whatever the source says. */
    private static final int HUGE_CALLEE = 5_000;

    /** Past this size, only what the source demands is inlined: registers are spent by then. */
    private static final int LARGE_CALLER = 2_500;

    /** An instruction remembers each call that it was inlined through, so a chain costs its length squared. */
    private static final int DEEP_NESTING = 40;

    private static final int LARGE_FRAME = 256;
    private static final int IN_LOOP = 30;
    private static final int AGGRESSIVE = 40;
    private static final int AGGRESSIVE_IN_LOOP = 160;

    /** A small module may always grow by as much as one of this size. */
    private static final int SMALL_MODULE = 200;

    private static final int AGGRESSIVE_GROWTH = 5;
    private static final int PERCENT = 100;

    /** Assembly text may define labels or count on its function's frame, so it is inlined only on demand. */
    private record Summary(int size, int frame, boolean inlinable, boolean hasAssembly) {}

    private record Site(Instruction call, Function callee, int depth, int growth) {}

    private final CallGraph graph;
    private final CommandLine options;
    private final Map<Function, Summary> summaries = new HashMap<>();
    private final Map<Function, Integer> allowances = new HashMap<>();
    private final Map<Function, Integer> nestings = new ConcurrentHashMap<>();

    public Inliner(Unit unit, CallGraph graph, CommandLine options) {
        this.graph = graph;
        this.options = options;
        // Each function gets its share of the growth, so that the outcome does not depend on the order of threads.
        List<Function> functions = unit.definedFunctions();
        functions.forEach(function -> allowances.put(function, Costs.of(function)));
        int total = allowances.values().stream().mapToInt(Integer::intValue).sum();
        double rate = (double) limit(OptimizationOptions.INLINE_MAX_INCREMENT) / PERCENT;
        double scale = rate * Math.max(1.0, (double) SMALL_MODULE / Math.max(total, 1));
        allowances.replaceAll((function, size) -> (int) (size * scale));
    }

    /** Notes what a function has become. No thread may be inlining meanwhile. */
    public void finish(Function function) {
        int frame = function.slots().stream().mapToInt(StackSlot::size).sum();
        boolean hasAssembly = AssemblyNeeds.countsOnOwnCall(function);
        boolean inlinable = isInlinable(function) && nestings.getOrDefault(function, 0) < DEEP_NESTING;
        summaries.put(function, new Summary(Costs.of(function), frame, inlinable, hasAssembly));
    }

    /** Tells whether anything was inlined. */
    public boolean inlineInto(Function caller) {
        List<Site> sites = sitesIn(caller);
        if (sites.isEmpty()) {
            return false;
        }
        List<Site> ranked = new ArrayList<>(sites);
        ranked.sort(Comparator.comparingInt((Site site) -> -site.depth()).thenComparingInt(Site::growth));
        Set<Instruction> chosen = new HashSet<>();
        int size = Costs.of(caller);
        int allowance = allowances.getOrDefault(caller, 0) * (caller.tuning().has('u') ? AGGRESSIVE_GROWTH : 1);
        for (Site site : ranked) {
            boolean bounded = size < HUGE_CALLER
                    && (site.growth() < HUGE_CALLEE
                            || graph.callsTo(site.callee()).size() == 1);
            boolean take = site.callee().has(Trait.ALWAYS_INLINE) && (bounded || site.growth() <= 0);
            if (!take && isAutomatic(caller, site) && (size < LARGE_CALLER || site.growth() <= 0)) {
                take = isFree(caller, site);
                if (!take && isWorthGrowth(caller, site) && site.growth() <= allowance) {
                    allowance -= site.growth();
                    take = true;
                }
            }
            if (take) {
                chosen.add(site.call());
                size += site.growth();
                nestings.merge(caller, nestings.getOrDefault(site.callee(), 0) + 1, Math::max);
            }
        }
        Inlining inlining = new Inlining(caller);
        // From the end, so that splitting a block moves each instruction only once.
        for (int i = sites.size() - 1; i >= 0; i--) {
            if (chosen.contains(sites.get(i).call())) {
                inlining.inline(sites.get(i).call(), sites.get(i).callee());
            }
        }
        caller.orderBlocks();
        return !chosen.isEmpty();
    }

    private List<Site> sitesIn(Function caller) {
        List<Site> sites = new ArrayList<>();
        Loops loops = null;
        for (Block block : caller.blocks()) {
            for (Instruction call : block) {
                Function callee = call.callee();
                if (callee != null
                        && graph.isBelow(callee, caller)
                        && summary(callee).inlinable()
                        && fits(call, callee)) {
                    loops = loops == null ? new Loops(caller, new Dominators(caller)) : loops;
                    boolean cold = block.isCold() || block.terminator().op() == Op.UNREACHABLE;
                    sites.add(new Site(call, callee, cold ? -1 : loops.depth(block), growth(call, callee)));
                }
            }
        }
        return sites;
    }

    private Summary summary(Function function) {
        return Objects.requireNonNull(summaries.get(function));
    }

    /** The body's size, less the call and less what constant arguments are likely to decide. */
    private int growth(Instruction call, Function callee) {
        int growth = summary(callee).size() - Costs.of(call);
        for (Parameter parameter : callee.parameters()) {
            Value argument = call.operand(parameter.index() + 1);
            if (argument instanceof Constant || argument instanceof StackSlot) {
                growth -= Math.min(parameter.useCount(), 2) - 1;
            }
        }
        return growth;
    }

    /** Whether the compiler is free to inline this call of its own accord. */
    private boolean isAutomatic(Function caller, Site site) {
        Function callee = site.callee();
        Placement here = caller.placement();
        Placement there = callee.placement();
        // Code that was put in a section of its own is usually meant to run from there, as a flash driver from RAM.
        boolean samePlace = here.section().equals(there.section())
                && here.flags().contains(Placement.Flag.CODE_INIT)
                        == there.flags().contains(Placement.Flag.CODE_INIT)
                && Objects.equals(here.renames().get("code"), there.renames().get("code"))
                && Objects.equals(here.renames().get("all"), there.renames().get("all"));
        return caller.tuning().has('i')
                && callee.tuning().has('i')
                && samePlace
                && callee.linkage() != Symbol.Linkage.WEAK
                && !graph.isRecursive(callee)
                && summary(callee).frame() <= LARGE_FRAME
                && !summary(callee).hasAssembly();
    }

    /** Whether it makes the module no larger, or is within the size that the user wants inlined always. */
    private boolean isFree(Function caller, Site site) {
        Function callee = site.callee();
        int size = summary(callee).size();
        boolean bySize = !caller.tuning().favoursSize() || options.has(OptimizationOptions.INLINE_MAX_SIZE);
        if (site.growth() < 0 || (bySize && site.depth() >= 0 && size <= limit(OptimizationOptions.INLINE_MAX_SIZE))) {
            return true;
        }
        int calls = graph.callsTo(callee).size();
        return graph.isPrivate(callee) && (calls == 1 || (long) calls * (size - Costs.of(site.call())) <= size);
    }

    private boolean isWorthGrowth(Function caller, Site site) {
        Tuning tuning = caller.tuning();
        if (tuning.favoursSize() || site.depth() < 0) {
            return false;
        }
        int largest = site.depth() > 0 ? IN_LOOP : 0;
        if (tuning.has('u')) {
            largest = site.depth() > 0 ? AGGRESSIVE_IN_LOOP : AGGRESSIVE;
        }
        return site.growth() <= largest / (1 + tuning.tradeoff());
    }

    /** Later releases of the vendor's tools write -1 for the default. */
    private int limit(Option<Integer> option) {
        return options.get(option) < 0 ? option.byDefault() : options.get(option);
    }

    /** A call without a prototype need not match the definition. */
    private static boolean fits(Instruction call, Function callee) {
        Signature defined = callee.signature();
        return call.signature().arguments().equals(defined.arguments())
                && (call.type() == Type.VOID || call.signature().result().equals(defined.result()));
    }

    private static boolean isInlinable(Function function) {
        boolean special = function.has(Trait.NEVER_INLINE)
                || function.has(Trait.CALLS_SETJMP)
                || function.handler() != null
                || function.systemCall().isPresent()
                || !function.takenLabels().isEmpty();
        Set<Op> frameBound = EnumSet.of(Op.VA_START, Op.RETURN_ADDRESS, Op.STACK_ALLOCATE, Op.INDIRECT_JUMP);
        return !special && !function.contains(each -> frameBound.contains(each.op()));
    }
}
