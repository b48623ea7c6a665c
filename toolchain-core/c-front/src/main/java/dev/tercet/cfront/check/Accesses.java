package dev.tercet.cfront.check;

import static dev.tercet.cfront.diag.DeclarationErrors.INCOMPLETE_TYPE;
import static dev.tercet.cfront.diag.ExpressionErrors.BAD_OPERAND;
import static dev.tercet.cfront.diag.ExpressionErrors.BAD_OPERANDS;
import static dev.tercet.cfront.diag.ExpressionErrors.LVALUE_NEEDED;
import static dev.tercet.cfront.diag.ExpressionErrors.NOT_A_RECORD;
import static dev.tercet.cfront.diag.ExpressionErrors.NO_ADDRESS;
import static dev.tercet.cfront.diag.ExpressionErrors.NO_SUCH_MEMBER;
import static dev.tercet.cfront.diag.ExpressionErrors.UNDECLARED;
import static dev.tercet.cfront.diag.Warnings.DEPRECATED_USE;
import static dev.tercet.cfront.diag.Warnings.INDEX_OUT_OF_BOUNDS;
import static dev.tercet.cfront.diag.Warnings.NOT_CIRCULAR;

import dev.tercet.cfront.tree.Attribute;
import dev.tercet.cfront.tree.Expr;
import dev.tercet.cfront.tree.Function;
import dev.tercet.cfront.tree.Symbol;
import dev.tercet.cfront.tree.Variable;
import dev.tercet.cfront.type.ArrayType;
import dev.tercet.cfront.type.EnumType;
import dev.tercet.cfront.type.Member;
import dev.tercet.cfront.type.PointerType;
import dev.tercet.cfront.type.Qualifier;
import dev.tercet.cfront.type.RecordType;
import dev.tercet.cfront.type.Type;
import dev.tercet.preprocessor.Token;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The expressions that name or reach objects: identifiers, subscripts, members, {@code *} and {@code &}. */
public final class Accesses {
    private final Checker checker;
    private final Set<String> reportedUndeclared = new HashSet<>();

    Accesses(Checker checker) {
        this.checker = checker;
    }

    public Expr identifier(Token name) {
        Scopes.Meaning meaning = checker.scopes.identifiers.find(name.text());
        if (meaning instanceof Scopes.OfSymbol named) {
            return symbol(name, named.symbol());
        } else if (meaning instanceof Scopes.OfEnumerator named) {
            EnumType.Enumerator enumerator = named.enumerator();
            return new Expr.IntegerConstant(name, enumerator.type(), enumerator.value(), enumerator);
        }
        FunctionBody body = checker.body();
        if (name.is("__func__") || name.is("__FUNCTION__") || name.is("__PRETTY_FUNCTION__")) {
            return checker.strings.functionName(
                    name, body == null ? "" : body.function().name());
        }
        if (reportedUndeclared.add(
                name.text() + " " + (body == null ? "" : body.function().name()))) {
            String hint = checker.hint(name.text(), () -> checker.scopes.identifiers.matching(any -> true));
            checker.report(name, UNDECLARED, name.text(), hint);
        }
        return Nodes.error(name);
    }

    Expr symbol(Token name, Symbol symbol) {
        symbol.markReferenced();
        if (symbol.has(Attribute.DEPRECATED)) {
            checker.report(name, DEPRECATED_USE, symbol.name());
        }
        if (symbol instanceof Function function) {
            checker.formats.noteReference(function);
            return new Expr.FunctionRef(name, function.type(), function);
        }
        return checker.placement.reference(name, (Variable) symbol);
    }

    /** {@code first[second]} */
    public Expr subscript(Token token, Expr first, Expr second) {
        Expr left = indexable(first);
        Expr right = indexable(second);
        if (left.type().isError() || right.type().isError()) {
            return Nodes.error(token);
        }
        Expr pointer = left.type().isPointer() ? left : right;
        Expr index = left.type().isPointer() ? right : left;
        if (!pointer.type().isPointer() || !index.type().isInteger()) {
            return checker.fail(token, BAD_OPERANDS, "[]", first.type(), second.type());
        }
        checkBounds(token, first, index);
        return dereference(token, checker.operators.move(token, pointer, index, false));
    }

    /** A subscript of a circular buffer does not wrap. */
    private Expr indexable(Expr operand) {
        return operand.type().isArray()
                ? checker.conversions.decay(
                        operand, Conversions.notCircular(operand.type().target()))
                : checker.conversions.value(operand);
    }

    /** One past the end passes, since its address may be meant. */
    private void checkBounds(Token token, Expr array, Expr index) {
        long position = Nodes.integerValue(index).orElse(0);
        if (array.plain() instanceof Expr.VariableRef
                && array.type().bare() instanceof ArrayType type
                && type.length() > 0
                && (position < 0 || position > type.length())
                && token.expansion() == null
                && checker.isEvaluated()) {
            checker.report(token, INDEX_OUT_OF_BOUNDS, position, array.type());
        }
    }

    /** {@code *operand} */
    public Expr dereference(Token token, Expr operand) {
        Expr pointer = checker.conversions.value(operand);
        if (!pointer.type().isPointer()) {
            return pointer.type().isError() ? pointer : checker.fail(token, BAD_OPERAND, token.text(), pointer.type());
        }
        return new Expr.Dereference(
                token, Conversions.notCircular(pointer.type().target()), pointer);
    }

    /** {@code &operand} */
    public Expr addressOf(Token token, Expr operand) {
        Variable root = Nodes.rootVariable(operand);
        if (operand.type().isError()) {
            return operand;
        } else if (!Nodes.isLvalue(operand) && !operand.type().isFunction()) {
            return checker.fail(token, LVALUE_NEEDED, "'&'");
        } else if (Nodes.bitField(operand) != null) {
            return checker.fail(
                    token, NO_ADDRESS, Placement.isBitAlias(operand) ? "an __atbit variable" : "a bit-field");
        } else if (root != null && root.isRegister()) {
            return checker.fail(token, NO_ADDRESS, "register variable '" + root.name() + "'");
        } else if (operand.plain() instanceof Expr.Dereference inner
                && inner.pointer().type().isCircularPointer()) {
            Expr pointer = inner.pointer();
            return Nodes.sugar(token, checker.conversions.cast(token, pointer.type(), pointer), operand);
        }
        return address(token, operand);
    }

    Expr address(Token token, Expr lvalue) {
        Variable root = Nodes.rootVariable(lvalue);
        if (root != null) {
            root.markAddressTaken();
        }
        return new Expr.AddressOf(token, new PointerType(Conversions.notCircular(lvalue.type())), lvalue);
    }

    /** Finds an lvalue's place now, and gives an lvalue for it that may be used any number of times. */
    Expr pin(Sequence steps, Expr lvalue) {
        Expr plain = lvalue.plain();
        if (plain instanceof Expr.MemberAccess access) {
            return new Expr.MemberAccess(access.token(), access.type(), pin(steps, access.record()), access.member());
        }
        return plain instanceof Expr.VariableRef
                ? plain
                : dereference(plain.token(), steps.keep(address(plain.token(), plain)));
    }

    /** A plain pointer where a circular one is needed. Only {@code &buffer[i]} knows its buffer. */
    Expr asCircular(Expr pointer) {
        if (pointer.plain() instanceof Expr.AddressOf address
                && address.operand().plain() instanceof Expr.Dereference element
                && element.pointer() instanceof Expr.PointerAdd add
                && add.pointer() instanceof Expr.Conversion decay
                && decay.operand().type().has(Qualifier.CIRCULAR)) {
            return checker.operators.move(add.token(), checker.conversions.value(decay.operand()), add.index(), false);
        }
        checker.report(pointer.token(), NOT_CIRCULAR);
        return pointer;
    }

    /** {@code operand.name} or {@code operand->name} */
    public Expr member(Token operator, Expr operand, Token name) {
        Expr record = operand;
        Type type = operand.type();
        boolean indirect = type.isPointer() || type.isArray();
        if (operator.is("->") && indirect) {
            record = dereference(operator, operand);
        }
        if (record.type().isError()) {
            return record;
        } else if (operator.is("->") != indirect
                || !record.type().isRecord()
                || record.type().isComplex()) {
            boolean otherWouldDo = (indirect ? type.target() : type).isRecord() && !type.isComplex();
            String hint = otherWouldDo ? "; did you mean '" + (indirect ? "->" : ".") + "'?" : "";
            return checker.fail(operator, NOT_A_RECORD, operator.text(), type, hint);
        }
        while (true) {
            Member member = find(record.type(), name);
            if (member == null) {
                return Nodes.error(name);
            }
            record = select(name, record, member);
            if (!member.isAnonymous()) {
                return record;
            }
        }
    }

    /** The member of this name or the anonymous one that holds it; null after a message. */
    @Nullable
    Member find(Type type, Token name) {
        RecordType record = (RecordType) type.bare();
        Member member = record.find(name.text());
        if (!record.isComplete()) {
            checker.report(name, INCOMPLETE_TYPE, "the owner of '" + name.text() + "'", type);
        } else if (member == null && !checker.tags.isDamaged(record)) {
            checker.report(name, NO_SUCH_MEMBER, type, name.text(), checker.hint(name.text(), record::memberNames));
        }
        return member;
    }

    Expr select(Token token, Expr record, Member member) {
        int qualifiers = record.type().qualifiers() & ~Qualifier.UNALIGNED.bit();
        Member.BitField field = member.bitField();
        int needed = field == null ? member.type().alignment() : field.unitSize();
        if (member.type().isArithmetic()) {
            // Data registers of any width are loaded from half-word boundaries.
            needed = Math.min(needed, 2);
        }
        if (Long.lowestOneBit(member.offset() | record.type().alignment()) < needed) {
            qualifiers |= Qualifier.UNALIGNED.bit();
        }
        return new Expr.MemberAccess(token, member.type().qualified(qualifiers), record, member);
    }

    /** {@code (type){...}} */
    public Expr compoundLiteral(Token open, Type type, WrittenInitializer written) {
        checker.reporter.requireC99(open, "a compound literal");
        Variable object = checker.body() == null
                ? checker.unit.unnamed(Variable.Kind.STATIC_LITERAL, "lit", open, type)
                : checker.temporary(open, type);
        checker.declarations.initialize(object, written);
        return new Expr.CompoundLiteral(written.token(), object.type(), object);
    }
}
