package dev.tercet.cfront.tree;

import dev.tercet.cfront.type.BasicType;
import dev.tercet.cfront.type.Type;
import org.jspecify.annotations.Nullable;

/** Evaluates constant expressions (C99 6.6). */
public final class Constants {
    private Constants() {}

    /** The value of a scalar expression; null if it is not constant. */
    public static @Nullable Constant evaluate(Expr expression) {
        Expr node = expression.plain();
        if (node instanceof Expr.IntegerConstant integer) {
            return new Constant.Bits(integer.value());
        } else if (node instanceof Expr.FloatConstant real) {
            return new Constant.Real(real.value());
        } else if (node.type().isCircularPointer()) {
            return null;
        } else if (node instanceof Expr.Conversion conversion) {
            return conversion(conversion);
        } else if (node instanceof Expr.Binary binary) {
            return binary(binary);
        } else if (node instanceof Expr.Unary unary) {
            return unary(unary);
        } else if (node instanceof Expr.Logical logical) {
            return logical(logical);
        } else if (node instanceof Expr.Conditional choice) {
            Constant.Bits truth = truth(choice.condition());
            return truth == null ? null : evaluate(truth.value() != 0 ? choice.whenTrue() : choice.whenFalse());
        }
        return pointer(node);
    }

    /** The bytes of an initialiser; null if a part of it is not constant. */
    public static @Nullable StaticImage image(Initializer initializer) {
        ImageBuilder builder = new ImageBuilder();
        return builder.add(initializer, 0) == null ? builder.build() : null;
    }

    /** The first value of an initialiser that is not constant. */
    public static @Nullable Expr firstNonConstant(Initializer initializer) {
        return new ImageBuilder().add(initializer, 0);
    }

    /** The address of an lvalue or a function; null if it is not constant. */
    public static @Nullable Constant address(Expr lvalue) {
        Expr node = lvalue.plain();
        if (node instanceof Expr.VariableRef reference && reference.variable().isStatic()) {
            return new Constant.Address(reference.variable(), 0);
        } else if (node instanceof Expr.CompoundLiteral literal
                && literal.object().isStatic()) {
            return new Constant.Address(literal.object(), 0);
        } else if (node instanceof Expr.FunctionRef reference) {
            Function function = reference.function();
            return new Constant.Address(function, function.signature().stackParameters() ? 1 : 0);
        } else if (node instanceof Expr.Dereference dereference) {
            return evaluate(dereference.pointer());
        } else if (node instanceof Expr.MemberAccess access) {
            return moved(address(access.record()), access.member().offset());
        }
        return null;
    }

    private static @Nullable Constant pointer(Expr node) {
        if (node instanceof Expr.AddressOf address) {
            return address(address.operand());
        } else if (node instanceof Expr.LabelAddress address) {
            return new Constant.LabelAddress(address.label());
        } else if (node instanceof Expr.PointerAdd add
                && evaluate(add.index()) instanceof Constant.Bits index
                && evaluate(add.stride()) instanceof Constant.Bits stride) {
            return moved(evaluate(add.pointer()), index.value() * stride.value() * (add.subtract() ? -1 : 1));
        } else if (node instanceof Expr.PointerDifference difference
                && evaluate(difference.stride()) instanceof Constant.Bits stride
                && stride.value() != 0) {
            Constant bytes = distance(evaluate(difference.left()), evaluate(difference.right()));
            if (bytes instanceof Constant.Bits known) {
                return new Constant.Bits(known.value() / stride.value());
            }
            return stride.value() == 1 ? bytes : null;
        }
        return null;
    }

    private static @Nullable Constant moved(@Nullable Constant base, long bytes) {
        if (base instanceof Constant.Address address) {
            return new Constant.Address(address.symbol(), (int) (address.addend() + bytes));
        }
        return base instanceof Constant.Bits bits
                ? new Constant.Bits(BasicType.UNSIGNED_INT.wrap(bits.value() + bytes))
                : null;
    }

    private static @Nullable Constant distance(@Nullable Constant left, @Nullable Constant right) {
        if (left instanceof Constant.Bits a && right instanceof Constant.Bits b) {
            return new Constant.Bits((int) (a.value() - b.value()));
        } else if (left instanceof Constant.Address a && right instanceof Constant.Address b) {
            return a.symbol().equals(b.symbol()) ? new Constant.Bits(a.addend() - b.addend()) : null;
        } else if (left instanceof Constant.LabelAddress a && right instanceof Constant.LabelAddress b) {
            return new Constant.LabelDifference(a.label(), b.label());
        }
        return null;
    }

    private static Constant.@Nullable Bits truth(Expr condition) {
        Constant value = evaluate(condition);
        if (value instanceof Constant.Bits bits) {
            return ConstantArithmetic.truth(bits.value() != 0);
        } else if (value instanceof Constant.Real real) {
            return ConstantArithmetic.truth(real.value() != 0);
        }
        return isNeverNull(value) ? ConstantArithmetic.truth(true) : null;
    }

    private static boolean isNeverNull(@Nullable Constant value) {
        return value instanceof Constant.Address address
                && !address.symbol().has(Attribute.WEAK)
                && !address.symbol().has(Attribute.AT);
    }

    private static @Nullable Constant logical(Expr.Logical node) {
        Constant.Bits left = truth(node.left());
        if (left == null) {
            return null;
        }
        return (left.value() != 0) == node.isAnd() ? truth(node.right()) : left;
    }

    private static @Nullable Constant conversion(Expr.Conversion node) {
        return switch (node.kind()) {
            case ARRAY_TO_POINTER, FUNCTION_TO_POINTER -> address(node.operand());
            case TO_VOID -> null;
            case TO_BOOLEAN -> truth(node.operand());
            case VALUE, REINTERPRET -> {
                Constant value = evaluate(node.operand());
                if (value == null || value instanceof Constant.Relocatable) {
                    boolean keepsWord = node.type().isPointer() || node.type().isInteger();
                    yield keepsWord && node.type().size() == 4 ? value : null;
                }
                BasicType from = arithmetic(node.operand().type());
                yield node.kind() == Expr.ConversionKind.VALUE
                        ? ConstantArithmetic.convert(value, from, arithmetic(node.type()))
                        : ConstantArithmetic.fromBits(ConstantArithmetic.bits(value, from), arithmetic(node.type()));
            }
        };
    }

    private static @Nullable Constant unary(Expr.Unary node) {
        if (node.operator() == Expr.UnaryOperator.NOT) {
            Constant.Bits truth = truth(node.operand());
            return truth == null ? null : ConstantArithmetic.truth(truth.value() == 0);
        }
        Constant value = evaluate(node.operand());
        BasicType type = arithmetic(node.type());
        if (node.operator() == Expr.UnaryOperator.PLUS) {
            return value;
        } else if (value instanceof Constant.Real real) {
            return new Constant.Real(-real.value());
        } else if (value instanceof Constant.Bits bits) {
            return node.operator() == Expr.UnaryOperator.COMPLEMENT
                    ? new Constant.Bits(type.wrap(~bits.value()))
                    : ConstantArithmetic.onBits(BinaryOperator.SUBTRACT, type, 0, bits.value(), type);
        }
        return null;
    }

    private static @Nullable Constant binary(Expr.Binary node) {
        Constant right = evaluate(node.right());
        Constant left = right == null ? null : evaluate(node.left());
        BinaryOperator operator = node.operator();
        BasicType type = arithmetic(node.left().type());
        if (left instanceof Constant.Bits a && right instanceof Constant.Bits b) {
            return ConstantArithmetic.onBits(
                    operator,
                    type,
                    a.value(),
                    b.value(),
                    arithmetic(node.right().type()));
        } else if (left instanceof Constant.Real a && right instanceof Constant.Real b) {
            return ConstantArithmetic.onReals(operator, type, a.value(), b.value());
        } else if (operator == BinaryOperator.ADD && left instanceof Constant.Bits a) {
            return moved(right, a.value());
        } else if (operator == BinaryOperator.ADD && right instanceof Constant.Bits b) {
            return moved(left, b.value());
        } else if (operator == BinaryOperator.SUBTRACT && right instanceof Constant.Bits b) {
            return moved(left, -b.value());
        } else if (operator == BinaryOperator.SUBTRACT) {
            Constant apart = distance(left, right);
            return apart instanceof Constant.Bits bytes ? new Constant.Bits(type.wrap(bytes.value())) : apart;
        } else if (operator.isComparison() && distance(left, right) instanceof Constant.Bits apart) {
            return ConstantArithmetic.onBits(operator, BasicType.INT, apart.value(), 0, BasicType.INT);
        } else if (operator.isComparison() && isNeverNull(left) && new Constant.Bits(0).equals(right)) {
            return ConstantArithmetic.onBits(operator, BasicType.INT, 1, 0, BasicType.INT);
        }
        return null;
    }

    /** A pointer counts as an unsigned word. */
    static BasicType arithmetic(Type type) {
        BasicType basic = type.basic();
        return basic == null ? BasicType.UNSIGNED_INT : basic;
    }
}
