package dev.tercet.misra.rules;

import dev.tercet.cfront.tree.Stmt;
import dev.tercet.misra.source.Code;
import dev.tercet.misra.source.Findings;
import dev.tercet.misra.source.Site;
import dev.tercet.misra.source.UnderlyingTypes;
import dev.tercet.preprocessor.Token;
import java.util.List;

/** The form of a {@code switch}. */
final class SwitchRules extends Topic {
    SwitchRules(Code code, Findings findings) {
        super(code, findings);
    }

    @Override
    void check() {
        for (Site site : code.statements) {
            if (site.statement() instanceof Stmt.Switch choice) {
                header(choice);
                clauses(choice);
            } else if (isClause(site.statement())) {
                Site block = site.holder();
                Site owner = block == null || block.statement() instanceof Stmt.Switch ? block : block.parent();
                boolean direct = block != null
                        && (block.statement() instanceof Stmt.Switch || block.statement() instanceof Stmt.Block);
                if (!direct || owner == null || !(owner.statement() instanceof Stmt.Switch)) {
                    findings.at(
                            "15.1", site.statement().token(), "this label is not directly in the block of its switch");
                }
            }
        }
    }

    private static boolean isClause(Stmt statement) {
        return statement instanceof Stmt.Labeled labeled && labeled.label().belongsToSwitch();
    }

    private void header(Stmt.Switch choice) {
        if (UnderlyingTypes.isBoolean(code.node(choice.selector()))) {
            findings.at("15.4", choice.token(), "this switch selects by a truth value");
        }
        if (choice.cases().isEmpty()) {
            findings.at("15.5", choice.token(), "this switch has no case");
        }
        if (choice.defaultLabel() == null) {
            findings.at("15.3", choice.token(), "this switch has no default");
        }
    }

    private void clauses(Stmt.Switch choice) {
        if (!(choice.body() instanceof Stmt.Block block)) {
            findings.at("15.0", choice.token(), "the body of this switch is not a block");
            return;
        }
        List<Stmt> statements = block.statements();
        Token clause = null;
        Token defaultLabel = null;
        for (int i = 0; i < statements.size(); i++) {
            Stmt statement = statements.get(i);
            if (isClause(statement)) {
                if (defaultLabel != null) {
                    findings.at("15.3", defaultLabel, "default is not the last clause of its switch");
                }
                clause = statement.token();
                for (Stmt at = statement; at instanceof Stmt.Labeled labeled; at = labeled.statement()) {
                    defaultLabel = at.token().is("default") ? at.token() : defaultLabel;
                }
            } else if (clause == null || statement instanceof Stmt.Declaration) {
                findings.at(
                        "15.0",
                        statement.token(),
                        clause == null
                                ? "this comes before the first case of its switch"
                                : "this declaration is directly in the block of a switch");
            }
            boolean ends = i + 1 == statements.size() || isClause(statements.get(i + 1));
            if (clause != null && ends && !endsWithBreak(statement)) {
                findings.at("15.2", clause, "this clause does not end with 'break'");
            }
        }
    }

    private static boolean endsWithBreak(Stmt statement) {
        Stmt plain = Site.unlabeled(statement);
        if (plain instanceof Stmt.Block block && !block.statements().isEmpty()) {
            return endsWithBreak(block.statements().get(block.statements().size() - 1));
        }
        return plain instanceof Stmt.Break;
    }
}
