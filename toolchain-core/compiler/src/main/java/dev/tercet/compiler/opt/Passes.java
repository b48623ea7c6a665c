package dev.tercet.compiler.opt;

import dev.tercet.compiler.ir.CircularSteps;
import dev.tercet.compiler.opt.calls.NoReturn;
import dev.tercet.compiler.opt.debug.BindingRepair;
import dev.tercet.compiler.opt.flow.DeadCode;
import dev.tercet.compiler.opt.flow.EdgeSharing;
import dev.tercet.compiler.opt.flow.FlowSimplification;
import dev.tercet.compiler.opt.flow.IfConversion;
import dev.tercet.compiler.opt.flow.JumpThreading;
import dev.tercet.compiler.opt.flow.Returns;
import dev.tercet.compiler.opt.flow.SwitchTables;
import dev.tercet.compiler.opt.flow.TailRecursion;
import dev.tercet.compiler.opt.flow.TestMerging;
import dev.tercet.compiler.opt.loop.CircularLoops;
import dev.tercet.compiler.opt.loop.CountedLoops;
import dev.tercet.compiler.opt.loop.Increments;
import dev.tercet.compiler.opt.loop.InvariantMotion;
import dev.tercet.compiler.opt.loop.Rotation;
import dev.tercet.compiler.opt.loop.StoreSinking;
import dev.tercet.compiler.opt.loop.StrengthReduction;
import dev.tercet.compiler.opt.loop.Unrolling;
import dev.tercet.compiler.opt.loop.Unswitching;
import dev.tercet.compiler.opt.loop.Vectorizer;
import dev.tercet.compiler.opt.memory.Alignment;
import dev.tercet.compiler.opt.memory.BlockMoves;
import dev.tercet.compiler.opt.memory.ConstantCopies;
import dev.tercet.compiler.opt.memory.LoadElimination;
import dev.tercet.compiler.opt.memory.ScalarReplacement;
import dev.tercet.compiler.opt.memory.SlotSharing;
import dev.tercet.compiler.opt.memory.StoreElimination;
import dev.tercet.compiler.opt.memory.StoreMerging;
import dev.tercet.compiler.opt.scalar.BranchFacts;
import dev.tercet.compiler.opt.scalar.ConstantPropagation;
import dev.tercet.compiler.opt.scalar.Hoisting;
import dev.tercet.compiler.opt.scalar.PhiWebs;
import dev.tercet.compiler.opt.scalar.Sinking;
import dev.tercet.compiler.opt.scalar.ValueNumbering;
import dev.tercet.compiler.opt.simplify.DemandedBits;
import dev.tercet.compiler.opt.simplify.Division;
import dev.tercet.compiler.opt.simplify.IntegerOffsets;
import dev.tercet.compiler.opt.simplify.Simplifier;
import java.util.List;

/** The passes over one function, in their order. */
final class Passes {
    private static final Pass TIDY = new Pass("tidying", Pass.ALWAYS, FlowSimplification::tidy);
    private static final Pass DEAD_CODE = new Pass("dead code", Pass.ALWAYS, DeadCode::run);
    private static final Pass SCALARS = new Pass("scalar replacement", Pass.ALWAYS, ScalarReplacement::run);
    private static final Pass SIMPLIFY = new Pass("simplification", 'e', Simplifier::run);
    private static final Pass FLOW = new Pass("flow", 'f', FlowSimplification::run);
    private static final Pass CONSTANTS = new Pass("constant propagation", 'p', ConstantPropagation::run);
    private static final Pass NUMBERING = new Pass("value numbering", 'c', ValueNumbering::run);
    private static final Pass LOADS = new Pass("load elimination", 'c', LoadElimination::run);
    private static final Pass PHIS = new Pass("phi webs", 'c', PhiWebs::run);
    private static final Pass STORES = new Pass("store elimination", 'o', StoreElimination::run);
    private static final Pass BRANCHES = new Pass("branch facts", 'p', BranchFacts::run);
    private static final Pass THREADING = new Pass("jump threading", 'f', JumpThreading::run);
    private static final Pass SELECTS = new Pass("if-conversion", 'v', IfConversion::run);
    private static final Pass INVARIANTS = new Pass("invariant motion", 'l', InvariantMotion::run);
    private static final Pass BITS = new Pass("demanded bits", 'e', DemandedBits::run);

    /** Simplifying can decide a branch, and that can leave more to simplify. */
    private static final Pass[] CLEAN_UP = {SIMPLIFY, FLOW.then(SIMPLIFY.then(FLOW))};

    private static final Pass UNROLLING = new Pass("unrolling", 'l', Unrolling::whole);
    private static final Pass[] AFTER_UNROLLING = {
        FLOW, SIMPLIFY, SCALARS.then(SIMPLIFY), FLOW, NUMBERING, LOADS.then(CLEAN_UP), DEAD_CODE
    };

    /** Enough to show what a function refers to. */
    static final List<Pass> FIRST = List.of(TIDY, SCALARS, DEAD_CODE, CONSTANTS.then(TIDY));

    /** What follows inlining, and so shapes a function before its own callers take it. */
    static final List<Pass> MIDDLE = List.of(
            new Pass("calls that do not return", 'f', NoReturn::cut),
            new Pass("one return", 'f', Returns::unify),
            TIDY,
            SCALARS,
            SIMPLIFY,
            SCALARS.then(SIMPLIFY, SCALARS.then(SIMPLIFY)),
            new Pass("constant copies", 'p', ConstantCopies::run),
            CONSTANTS,
            FLOW,
            NUMBERING,
            LOADS.then(SIMPLIFY, SCALARS, PHIS, NUMBERING.then(LOADS)),
            SIMPLIFY,
            new Pass("tail recursion", 'l', TailRecursion::run),
            BRANCHES.then(SIMPLIFY),
            FLOW,
            THREADING.then(SIMPLIFY, FLOW, THREADING.then(CLEAN_UP)),
            new Pass("hoisting", 'c', Hoisting::run),
            SELECTS.then(SIMPLIFY, FLOW, SELECTS.then(CLEAN_UP)),
            new Pass("rotation", 'l', Rotation::run).then(SIMPLIFY),
            FLOW,
            UNROLLING.then(AFTER_UNROLLING).then(UNROLLING.then(AFTER_UNROLLING)),
            STORES,
            DEAD_CODE,
            FLOW);

    /** What only makes sense once a function's body is final. */
    static final List<Pass> LAST = List.of(
            SIMPLIFY,
            new Pass("integer offsets", 'e', IntegerOffsets::run).then(SIMPLIFY, SCALARS.then(SIMPLIFY)),
            BRANCHES.then(CLEAN_UP),
            new Pass("switch tables", 'f', SwitchTables::run),
            new Pass("test merging", 'f', TestMerging::run).then(CLEAN_UP),
            new Pass("division", 'e', Division::run).then(SIMPLIFY),
            new Pass("alignment", Pass.ALWAYS, Alignment::run),
            INVARIANTS,
            new Pass("unswitching", 'u', Unswitching::run).then(SIMPLIFY, FLOW, INVARIANTS),
            NUMBERING,
            LOADS.then(SIMPLIFY, INVARIANTS),
            PHIS.then(NUMBERING),
            new Pass("store sinking", 'o', StoreSinking::run).then(STORES),
            BITS,
            SIMPLIFY,
            FLOW,
            new Pass("vectorizing", 'm', Vectorizer::run).then(DEAD_CODE, SIMPLIFY),
            new Pass("partial unrolling", 'l', Unrolling::partial).then(FLOW, SIMPLIFY, NUMBERING),
            new Pass("strength reduction", 's', StrengthReduction::run).then(SIMPLIFY, NUMBERING),
            DEAD_CODE,
            new Pass("counted loops", 'l', CountedLoops::run).then(SIMPLIFY),
            new Pass("store merging", 'o', StoreMerging::run),
            new Pass("block moves", Pass.ALWAYS, BlockMoves::run),
            new Pass("alignment", Pass.ALWAYS, Alignment::run),
            DEAD_CODE,
            new Pass("sinking", 'c', Sinking::run),
            new Pass("increments", 's', Increments::run),
            new Pass("circular loops", 's', CircularLoops::run).then(DEAD_CODE),
            new Pass("circular steps", Pass.ALWAYS, CircularSteps::expandAll).then(SIMPLIFY, INVARIANTS),
            DEAD_CODE,
            FLOW,
            new Pass("slot sharing", 'a', SlotSharing::run),
            new Pass("returns", 'f', Returns::spread),
            new Pass("edge sharing", 'f', EdgeSharing::run),
            TIDY,
            new Pass("bindings", Pass.ALWAYS, BindingRepair::run));

    private Passes() {}
}
