package dev.tercet.misra.rules;

import dev.tercet.base.diag.Position;
import dev.tercet.cfront.tree.Expr;
import dev.tercet.cfront.tree.Function;
import dev.tercet.cfront.tree.Stmt;
import dev.tercet.misra.source.Code;
import dev.tercet.misra.source.Findings;
import dev.tercet.misra.source.Line;
import dev.tercet.misra.source.Node;
import dev.tercet.misra.source.Recording;
import dev.tercet.misra.source.SideEffects;
import dev.tercet.misra.source.Site;
import dev.tercet.preprocessor.Token;
import dev.tercet.preprocessor.TokenKind;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Jumps, braces, and statements that do nothing. */
final class StatementRules extends Topic {
    private static final Set<String> CONTROL_WORDS = Set.of("if", "else", "while", "do", "for", "switch");

    private final SideEffects effects;
    /** Those that have a line to themselves, or that end what looks like a call before preprocessing. */
    private final Set<Position> loneSemicolons = new HashSet<>();

    private final Set<Stmt> loopsWithBreak = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<Function> functionsWithReturn = new HashSet<>();
    private final Map<Function, Boolean> onlyAssembly = new HashMap<>();

    StatementRules(Code code, Findings findings, SideEffects effects) {
        super(code, findings);
        this.effects = effects;
    }

    @Override
    void check() {
        for (Line line : code.recording.lines) {
            if (line.tokens.size() == 1 && line.first().is(";")) {
                loneSemicolons.add(line.first().spelling());
            }
        }
        for (Recording.Comment comment : code.recording.comments) {
            Token token = comment.token();
            // A comment may follow the semicolon after a blank, but may not come before it.
            int index = comment.lineIndex() - (comment.trailing() ? 1 : 0);
            Token neighbour = index < code.recording.lines.size()
                    ? code.recording.lines.get(index).first()
                    : token;
            if (neighbour.line() == token.line() && !(comment.trailing() && token.hasSpaceBefore())) {
                loneSemicolons.remove(neighbour.spelling());
            }
        }
        findSemicolonsAfterMacros();
        code.statements.forEach(this::statement);
    }

    private void findSemicolonsAfterMacros() {
        Deque<Boolean> openCalls = new ArrayDeque<>();
        boolean afterName = false;
        for (Line line : code.recording.lines) {
            for (Token token : line.isSkipped() || line.isDirective() ? List.<Token>of() : line.tokens) {
                if (token.is(";") && afterName) {
                    loneSemicolons.add(token.spelling());
                } else if (token.is("(")) {
                    openCalls.push(afterName);
                }
                afterName = token.is(")")
                        ? Objects.equals(openCalls.poll(), true)
                        : token.kind() == TokenKind.IDENTIFIER && !CONTROL_WORDS.contains(token.text());
            }
        }
    }

    private void statement(Site site) {
        Stmt statement = site.statement();
        Token token = statement.token();
        if (statement instanceof Stmt.Evaluate evaluate) {
            evaluation(evaluate);
        } else if (statement instanceof Stmt.If choice) {
            choice(choice, site);
        } else if (Site.isLoop(statement) || statement instanceof Stmt.Switch) {
            List<Stmt> children = Site.children(statement);
            if (!isBraced(children.get(children.size() - 1))) {
                findings.inText("14.8", token, "the body of this " + quote(token) + " has no braces");
            }
        } else if (statement instanceof Stmt.Goto || statement instanceof Stmt.ComputedGoto) {
            findings.inText("14.4", token, "'goto' is used");
        } else if (statement instanceof Stmt.Continue) {
            findings.inText("14.5", token, "'continue' is used");
        } else if (statement instanceof Stmt.Break) {
            leaveLoop(site);
        } else if (statement instanceof Stmt.Return) {
            leaveFunction(site);
        } else if (statement instanceof Stmt.Labeled labeled && !labeled.label().belongsToSwitch()) {
            findings.inText("55", token, quote(token) + " is a label");
        } else if (statement instanceof Stmt.Asm
                && !onlyAssembly.computeIfAbsent(site.function(), StatementRules::holdsOnlyAssembly)) {
            findings.at("3", token, "this function mixes assembly and C");
            if (token.expansion() == null) {
                findings.at("2.1", token, "this function mixes assembly and C");
            }
        }
    }

    private static boolean holdsOnlyAssembly(Function function) {
        return Code.body(function).statements().stream()
                .allMatch(each ->
                        each instanceof Stmt.Asm || each instanceof Stmt.Declaration || each instanceof Stmt.Return);
    }

    private static boolean isBraced(Stmt statement) {
        return statement instanceof Stmt.Block && statement.token().is("{");
    }

    private void evaluation(Stmt.Evaluate statement) {
        Expr expression = statement.expression();
        if (expression == null) {
            if (statement.token().is(";")
                    && !loneSemicolons.contains(statement.token().spelling())) {
                findings.inText("14.3", statement.token(), "this empty statement does not have its line to itself");
            }
            return;
        }
        Node node = code.node(expression);
        if (!node.contains(part -> part.kind == Node.Kind.CALL || effects.isEffect(part))) {
            findings.at("14.2", statement.token(), "this statement has no effect");
        }
    }

    @SuppressWarnings("ReferenceEquality") // the place in the tree is meant
    private void choice(Stmt.If choice, Site site) {
        Stmt otherwise = choice.whenFalse();
        if (!isBraced(choice.whenTrue())) {
            findings.inText("14.9", choice.token(), "the body of this 'if' has no braces");
        }
        if (otherwise != null && !isBraced(otherwise) && !(otherwise instanceof Stmt.If)) {
            findings.at("14.9", otherwise.token(), "the body of this 'else' has no braces");
        }
        Site parent = site.parent();
        if (otherwise == null
                && parent != null
                && parent.statement() instanceof Stmt.If outer
                && outer.whenFalse() == choice) {
            findings.inText("14.10", choice.token(), "this chain of 'else if' has no final 'else'");
        }
    }

    private void leaveLoop(Site site) {
        Site left = site.breakable();
        if (left != null && Site.isLoop(left.statement())) {
            Token token = site.statement().token();
            findings.inText("58", token, "'break' leaves a loop");
            if (!loopsWithBreak.add(left.statement())) {
                findings.at("14.6", token, "this loop has more than one 'break'");
            }
        }
    }

    @SuppressWarnings("ReferenceEquality") // the place in the tree is meant
    private void leaveFunction(Site site) {
        List<Stmt> body = Code.body(site.function()).statements();
        Token token = site.statement().token();
        boolean early = Site.unlabeled(body.get(body.size() - 1)) != site.statement();
        if (early) {
            findings.at("14.7", token, quote(site.function()) + " returns before its end");
        }
        // A function without a result has a further exit at its closing brace.
        if (!functionsWithReturn.add(site.function())
                || (early && site.function().signature().result().isVoid())) {
            findings.at("82", token, quote(site.function()) + " has more than one exit");
        }
    }
}
