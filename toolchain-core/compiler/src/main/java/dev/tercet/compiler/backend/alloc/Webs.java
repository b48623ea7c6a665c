package dev.tercet.compiler.backend.alloc;

import dev.tercet.compiler.backend.mir.Bank;
import dev.tercet.compiler.backend.mir.Insn;
import dev.tercet.compiler.backend.mir.MachineBlock;
import dev.tercet.compiler.backend.mir.MachineFunction;
import dev.tercet.compiler.backend.mir.Opcode;
import dev.tercet.compiler.backend.mir.RegisterSet;
import dev.tercet.compiler.backend.mir.Registers;
import dev.tercet.compiler.backend.mir.ShortForm;
import dev.tercet.compiler.backend.mir.Sizes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The webs of a function, the register that each has so far, and what those choices cost. */
final class Webs {
    private static final int SAVED_BY_SHORT_FORM = 2;
    private static final int NEAR = 16;
    private static final int TYPICAL_SPILL_BYTES = 3;

    private final MachineFunction function;
    private final LiveRanges ranges;
    private final List<Web> all = new ArrayList<>();
    private final Web[] byRegister;
    /** A register that has no place yet stands for itself. */
    private final int[] place;
    /** For D15 and A15, how many instructions before each one would be shorter with that register. */
    private final int[][] wishesBefore;

    private int tally;

    Webs(MachineFunction function, LiveRanges ranges) {
        this.function = function;
        this.ranges = ranges;
        byRegister = new Web[function.registerCount()];
        place = new int[byRegister.length];
        Arrays.setAll(place, register -> register);
        wishesBefore = new int[2][ranges.positions() / 2 + 1];
        RegisterSet marked = ranges.liveness().none();
        for (MachineBlock block : function.blocks()) {
            int index = ranges.start(block) / 2;
            for (Insn insn : block.insns()) {
                note(insn, block, index++);
            }
            RegisterSet out = ranges.liveness().out(block);
            out.forEachNotIn(marked, register -> of(register).spansBlocks = true);
            marked = out;
        }
        all.forEach(this::discountIfRepeatable);
    }

    List<Web> all() {
        return all;
    }

    Web of(int register) {
        if (byRegister[register] == null) {
            boolean pair = function.isPaired(register);
            int first = pair ? register & ~1 : register;
            Web web = pair
                    ? new Web(first, function.bank(first), ranges.of(first), ranges.of(first + 1))
                    : new Web(first, function.bank(first), ranges.of(first));
            Arrays.fill(byRegister, first, first + web.lanes.length, web);
            all.add(web);
        }
        return byRegister[register];
    }

    private void note(Insn insn, MachineBlock block, int index) {
        boolean copy = insn.op() == Opcode.COPY;
        ShortForm form = ShortForm.of(insn);
        double price = copy ? function.goal().cost(2, 1, block.frequency()) : SAVED_BY_SHORT_FORM;
        if (insn.op().kind() == Opcode.Kind.BRANCH) {
            // Of the 16-bit branches, only those that test D15 for zero go backwards or beyond 30 bytes.
            boolean onZero = (insn.op() == Opcode.JEQ || insn.op() == Opcode.JNE) && form == ShortForm.ALWAYS;
            form = onZero ? ShortForm.FIRST_IMPLICIT : form;
            price *= isNear(block, index) == onZero ? (onZero ? 0.3 : 0.15) : 0.8;
        }
        Web.Site site =
                copy || (form != ShortForm.NEVER && form != ShortForm.ALWAYS) ? new Web.Site(insn, form, price) : null;
        // A number that is loaded just for this branch gains more from D15 than the value that it is compared with.
        boolean leftToConstant = insn.op().kind() == Opcode.Kind.BRANCH
                && form == ShortForm.EITHER_IMPLICIT
                && isFreshConstant(insn.input(1), block);
        for (int[] wishes : wishesBefore) {
            wishes[index + 1] = wishes[index];
        }
        for (int i = 0; i < insn.operands(); i++) {
            if (!Registers.isVirtual(insn.register(i))) {
                continue;
            }
            Web web = of(insn.register(i));
            web.spillCost += function.goal().cost(TYPICAL_SPILL_BYTES, 1, block.frequency());
            web.hasPhysicalPartner |= copy && !Registers.isVirtual(insn.register(1 - i));
            if (i < insn.outputs()) {
                web.writes++;
                web.writer = insn;
                web.writeFrequency += block.frequency();
            } else {
                web.reads++;
                web.readFrequency += block.frequency();
            }
            if (site != null
                    && !(leftToConstant && i == 0)
                    && (web.sites.isEmpty() || web.sites.get(web.sites.size() - 1) != site)) {
                web.sites.add(site);
            }
            if (form.wantsImplicit() && price >= 1) {
                wishesFor(web)[index + 1] = wishesFor(web)[index] + 1;
            }
        }
    }

    private static boolean isFreshConstant(int register, MachineBlock block) {
        Insn before = block.insns().get(Math.max(0, block.insns().size() - 2));
        return before.op() == Opcode.CONSTANT && before.output() == register;
    }

    /** Whether both ways of a branch, past blocks that only copy, lead a short distance forward. */
    private boolean isNear(MachineBlock block, int index) {
        for (MachineBlock successor : block.successors()) {
            boolean passed = successor.endsInJump() && successor.insns().size() <= 2;
            int distance = ranges.start(passed ? successor.successor(0) : successor) / 2 - index;
            if (distance < 0 || distance > NEAR) {
                return false;
            }
        }
        return true;
    }

    private int[] wishesFor(Web web) {
        return wishesBefore[web.bank == Bank.DATA ? 0 : 1];
    }

    private void discountIfRepeatable(Web web) {
        Insn recipe = web.recipe();
        if (recipe != null) {
            web.spillCost *= Sizes.ofInvariant(recipe, web.bank) / 8.0;
        }
    }

    /** How many instructions that do not use the web would lose a 16-bit form if it took D15 or A15. */
    int wishesOfOthers(Web web) {
        int[] before = wishesFor(web);
        Ranges lane = web.lanes[web.lanes.length - 1];
        int count = 0;
        for (int i = 0; i < lane.count(); i++) {
            count += before[lane.end(i) / 2] - before[lane.start(i) / 2];
        }
        for (Web.Site site : web.sites) {
            count -= site.form.wantsImplicit() && site.price >= 1 ? 1 : 0;
        }
        return Math.max(count, 0);
    }

    int placeOf(int register) {
        return place[register];
    }

    boolean isPlaced(Web web) {
        return place[web.first] != web.first;
    }

    void setPlace(Web web, int register) {
        for (int lane = 0; lane < web.lanes.length; lane++) {
            place[web.first + lane] = register + lane;
        }
    }

    /** The price of the copies and long forms that the web takes part in. */
    double cost(Web web) {
        double cost = 0;
        for (Web.Site site : web.sites) {
            cost += isMet(site) ? 0 : site.price;
        }
        return cost;
    }

    /** As for one web; what several share counts once. */
    double cost(List<Web> group) {
        tally++;
        double cost = 0;
        for (Web web : group) {
            for (Web.Site site : web.sites) {
                cost += site.countedIn == tally || isMet(site) ? 0 : site.price;
                site.countedIn = tally;
            }
        }
        return cost;
    }

    boolean isMet(Web.Site site) {
        Insn insn = site.insn;
        if (insn.op() == Opcode.COPY) {
            return placeAt(insn, 0) == placeAt(insn, 1);
        }
        return site.form.holds(placeAt(insn, 0), placeAt(insn, 1), placeAt(insn, 2), placeAt(insn, 3));
    }

    private int placeAt(Insn insn, int operand) {
        return operand < insn.operands() ? place[insn.register(operand)] : -1 - operand;
    }

    /** The registers in which the web might be cheaper than in just any. */
    long attractive(Web web) {
        long set = 0;
        for (Web.Site site : web.sites) {
            for (int i = 0; i < site.insn.operands(); i++) {
                int partner = place[site.insn.register(i)];
                set |= Registers.isVirtual(partner) ? 0 : Registers.bit(web.isPair() ? partner & ~1 : partner);
            }
        }
        int lane = web.lanes.length - 1;
        return (set | Registers.bit(Registers.D15 - lane) | Registers.bit(Registers.A15 - lane)) & web.allowed;
    }
}
